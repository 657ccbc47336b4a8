package qmcheck.internal.check.structure;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.Departure;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.source.Sample;

/** Finds points that stand before a sequence and are no part of it. */
final class Strays {
  /** Where nothing else tells, so few stray points assume less than a skip of thousands. */
  private static final int FEW = 16;

  /** Where no construction shows their number, so many are tried in turn. */
  private static final int TRIED = 8;

  /** A stray value comes this near to where it should be once in 32 times. */
  private static final double NEAR = 1.0 / 64;

  private Strays() {}

  /**
   * Returns how many points must be dropped for the rest to follow a construction from its start.
   */
  static OptionalInt count(CheckContext context) {
    Sample sample = context.sample();
    Recognition recognition = context.recognition();
    Structure structure = recognition.structure();
    if (sample.invalid() > 0) {
      // Dropping the points up to an invalid one would mend the rest, and that one is no stray.
      return OptionalInt.empty();
    }
    int misfits = misfits(sample, recognition);
    if (misfits == 0 && structure.netBase() > 0 && structure.offset() == 0) {
      // A net that is aligned, and whose first points fit, has nothing before it.
      return OptionalInt.empty();
    }
    long lastWrong = recognition.departures().mapToLong(Departure::index).max().orElse(-1);
    boolean explained =
        recognition.recognised() && recognition.unexplainedAxes().length == 0 && lastWrong < 0;
    long block = block(sample, Math.max(2, structure.netBase()));
    long beforeBlock =
        structure.needsAlignedStart() ? Math.floorMod(-structure.offset(), block) : 0;
    LongStream counts =
        explained
            ? LongStream.of(
                misfits == 0 || (misfits < 0 && beforeBlock > FEW) ? 0 : beforeBlock, misfits)
            : LongStream.concat(
                LongStream.of(lastWrong + 1, beforeBlock, misfits, origin(sample)),
                LongStream.rangeClosed(
                    1,
                    recognition.recognised() && lastWrong >= 0 && structure.offset() == 0
                        ? 0
                        : TRIED));
    return counts
        .filter(k -> k > 0 && k <= sample.size() / 8)
        .distinct()
        .sorted()
        .mapToInt(k -> (int) k)
        .filter(
            k ->
                Excerpt.recognize(context, n -> n + k, sample.size() - k)
                    // One block of a shuffled lattice shows no order.
                    .filter(
                        rest ->
                            isAtStart(rest)
                                || (explained && k == beforeBlock && k <= FEW && !rest.ordered()))
                    // A looser rule that hides its start fits wrong points too, wherever it is
                    // begun.
                    .filter(
                        found ->
                            lastWrong < k || found.structure().start() != Structure.Start.UNKNOWN)
                    .isPresent())
        // The first axes may be sound, and the fault elsewhere.
        .filter(
            k ->
                explained
                    || Excerpt.recognize(context, n -> n, sample.size())
                        .filter(Strays::isAtStart)
                        .isEmpty())
        .findFirst();
  }

  private static boolean isAtStart(Recognition found) {
    return found.ordered()
        && found.structure().underlying().offset() == 0
        && found.structure().underlying().start() != Structure.Start.PER_AXIS;
  }

  /** Returns the greatest power of the base that the sample holds several times. */
  private static int block(Sample sample, int base) {
    return (int) TValues.size(base, TValues.digits(base, sample.size() / (base == 2 ? 4 : 3)));
  }

  private static int origin(Sample sample) {
    return IntStream.range(0, sample.size())
        .filter(n -> Arrays.stream(sample.axes()).allMatch(axis -> axis[n] == 0))
        .findFirst()
        .orElse(0);
  }

  /**
   * Holds the first points against later ones. On an axis that is a radical inverse, under any
   * scramble or shift, points b^k apart share their first k digits, wherever the sequence starts.
   * Returns how many first points break that, or −1 if no axis is of that kind.
   */
  private static int misfits(Sample sample, Recognition recognition) {
    int misfits = -1;
    for (int j = 0; j < sample.dimension(); j++) {
      double[] x = sample.axis(j);
      int lag = block(sample, Math.max(2, recognition.base(j)));
      IntPredicate apart = n -> Math.abs(PointSets.wrappedDifference(x[n], x[n + lag])) > NEAR;
      if (lag * NEAR >= 1 && IntStream.range(lag / 2, x.length - lag).noneMatch(apart)) {
        int[] far = IntStream.range(0, lag / 2).filter(apart).toArray();
        int end = far.length == 0 ? 0 : far[far.length - 1] + 1;
        misfits = Math.max(misfits, 2 * far.length > end ? end : 0);
      }
    }
    return misfits;
  }
}
