package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The offset at which the blocks of some axes are stratified, which is known only modulo the
 * longest block that it was found to align.
 */
record Alignment(long offset, long modulus) {
  /**
   * Five digits in a row may be undecided, as on an axis of degree 6, with one doubtful before
   * them.
   */
  private static final int MOST_CANDIDATES = 64;

  /** The last so many blocks decide an offset, since faults of the index crowd near the start. */
  private static final int ALIGNING_BLOCKS = 16;

  /** An offset, with the number of axes that it stratifies, summed over the lengths of block. */
  private record Candidate(long offset, long score) {}

  /** Takes the least digits at which all axes are stratified, and then those at which most are. */
  static Alignment of(int base, double[][] axes, double tolerance) {
    Alignment known = new Alignment(0, 1);
    while (fitsIn(known.modulus * base, axes)) {
      OptionalLong next = known.nextOffset(base, axes, tolerance);
      if (next.isEmpty()) {
        return known.byMostAxes(base, axes, tolerance);
      }
      known = new Alignment(next.getAsLong(), known.modulus * base);
    }
    return known;
  }

  private static boolean fitsIn(long block, double[][] axes) {
    return CarryPhase.FEWEST_RUNS * block <= axes[0].length;
  }

  /** Two halves of neighbouring blocks often fill the cells too, so an exact fit comes first. */
  private OptionalLong nextOffset(int base, double[][] axes, double tolerance) {
    int block = (int) modulus * base;
    return Stream.of(false, true)
        .flatMapToLong(
            lenient ->
                LongStream.iterate(offset, next -> next < block, next -> next + modulus)
                    .filter(
                        next ->
                            Arrays.stream(axes)
                                .allMatch(
                                    x -> lastBlocksAreFilled(x, next, block, tolerance, lenient))))
        .findFirst();
  }

  private static boolean lastBlocksAreFilled(
      double[] values, long offset, int block, double tolerance, boolean lenient) {
    int start = Math.floorMod(-offset, block);
    int blocks = (values.length - start) / block;
    int skipped = Math.max(0, blocks - ALIGNING_BLOCKS);
    int allowed = lenient ? (blocks - skipped) / StratifiedAxis.BLOCKS_PER_DEPARTURE : 0;
    return StratifiedAxis.misplaced(block, start + skipped * block, values, tolerance)
        .skip(allowed)
        .findAny()
        .isEmpty();
  }

  /**
   * Where an axis is not stratified, a wrong offset may fill its blocks by chance, so those that
   * are one behind the best are followed too.
   */
  private Alignment byMostAxes(int base, double[][] axes, double tolerance) {
    List<Candidate> candidates = List.of(new Candidate(offset, 0));
    long weight = modulus;
    for (;
        fitsIn(weight * base, axes) && candidates.size() * base <= 2 * MOST_CANDIDATES;
        weight *= base) {
      List<Candidate> longer = new ArrayList<>();
      int block = (int) weight * base;
      for (Candidate one : candidates) {
        for (long next = one.offset; next < block; next += weight) {
          longer.add(new Candidate(next, one.score + stratifiedAxes(block, next, axes, tolerance)));
        }
      }
      candidates = nearBest(longer, 1);
    }
    List<Candidate> best = nearBest(candidates, 0);
    long first = best.get(0).offset;
    long agreed =
        best.stream().mapToLong(one -> one.offset - first).reduce(weight, ArithmeticUtils::gcd);
    return new Alignment(first % agreed, agreed);
  }

  private static List<Candidate> nearBest(List<Candidate> all, int slack) {
    long best = all.stream().mapToLong(Candidate::score).max().orElseThrow();
    return all.stream().filter(one -> one.score >= best - slack).toList();
  }

  private static long stratifiedAxes(int block, long offset, double[][] axes, double tolerance) {
    return Arrays.stream(axes)
        .filter(x -> StratifiedAxis.isStratified(block, offset, x, tolerance))
        .count();
  }
}
