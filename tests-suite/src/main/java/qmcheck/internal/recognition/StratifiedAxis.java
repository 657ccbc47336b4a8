package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An axis on which each aligned block of b^k points has one point in each cell of width b^−k. This
 * is all that a nested scramble leaves of a net's or a Halton sequence's axis.
 *
 * <p>In base 2 the cells may be shifted modulo 1, which keeps a net sound.
 */
record StratifiedAxis(int base, long offset, int block, List<Departure> departures)
    implements AxisModel {

  /** Blocks this long tell a net from a Kronecker sequence, and place a wrong point closely. */
  private static final int LONGEST_BLOCK = 512;

  /** Random points fill a block of four cells once in 11 times, which is too often. */
  private static final int LEAST_BLOCK = 5;

  /** One block in so many may hold a wrong point. */
  private static final int BLOCKS_PER_DEPARTURE = 8;

  /** The last so many blocks decide an offset, since faults of the index crowd near the start. */
  private static final int ALIGNING_BLOCKS = 16;

  /** Five digits in a row may be undecided, as on an axis of degree 6. */
  private static final int MOST_CANDIDATES = 32;

  static Optional<StratifiedAxis> fit(int base, long offset, double[] values, double tolerance) {
    int longest = Math.min(LONGEST_BLOCK, values.length / CarryPhase.FEWEST_RUNS);
    int block = Digits.floorPower(base, Math.max(base, longest));
    int blocks = (values.length - Math.floorMod(-offset, block)) / block;
    if (blocks < 2 || block < LEAST_BLOCK) {
      return Optional.empty();
    }
    int allowed = blocks / BLOCKS_PER_DEPARTURE;
    List<Departure> departures =
        departures(block, offset, 0, values, tolerance).limit(allowed + 1L).toList();
    return Optional.of(new StratifiedAxis(base, offset, block, departures))
        .filter(axis -> departures.size() <= allowed);
  }

  /**
   * Takes blocks of any length that have no exception. An axis of Niederreiter's sequence is
   * stratified only where the degree of its polynomial divides the number of digits.
   */
  static Optional<StratifiedAxis> fitSomeBlock(long offset, double[] values, double tolerance) {
    return IntStream.iterate(
            ShiftedCells.SHORTEST_BLOCK,
            block -> block <= values.length / CarryPhase.FEWEST_RUNS,
            block -> 2 * block)
        .filter(block -> isStratified(block, offset, values, tolerance))
        .mapToObj(block -> new StratifiedAxis(2, offset, block, List.of()))
        .findFirst();
  }

  /** An offset, which is known only modulo the longest block that it was found to align. */
  record Alignment(long offset, long modulus) {}

  /** Returns the offset, digit by digit, at which the blocks of most of these axes are filled. */
  static Alignment alignment(int base, double[][] axes, double tolerance) {
    Alignment known = new Alignment(0, 1);
    long[] candidates = {0};
    for (int block = base;
        (long) CarryPhase.FEWEST_RUNS * block <= axes[0].length
            && candidates.length <= MOST_CANDIDATES;
        block *= base) {
      long weight = block / base;
      long[] shorter = candidates;
      candidates =
          bestAligned(
              LongStream.range(0, base)
                  .flatMap(digit -> Arrays.stream(shorter).map(offset -> offset + digit * weight))
                  .toArray(),
              axes,
              block,
              tolerance);
      known = candidates.length == 1 ? new Alignment(candidates[0], block) : known;
    }
    // At a length where an axis is not stratified, a wrong offset may fill its blocks by chance.
    return known.offset > 0
            && stratifiedLengths(base, 0, axes, tolerance)
                > stratifiedLengths(base, known.offset, axes, tolerance)
        ? new Alignment(0, known.modulus)
        : known;
  }

  /** Counts the lengths of block at which an axis is stratified, over all axes. */
  private static long stratifiedLengths(int base, long offset, double[][] axes, double tolerance) {
    return LongStream.iterate(
            base, block -> CarryPhase.FEWEST_RUNS * block <= axes[0].length, block -> block * base)
        .map(block -> stratifiedAxes((int) block, offset, axes, tolerance))
        .sum();
  }

  private static long stratifiedAxes(int block, long offset, double[][] axes, double tolerance) {
    return Arrays.stream(axes).filter(x -> isStratified(block, offset, x, tolerance)).count();
  }

  /** Returns whether every block of values from {@code start} on has one value in each cell. */
  static boolean fills(int block, int start, double[] values, double tolerance) {
    return misplaced(block, start, values, tolerance).findAny().isEmpty();
  }

  /** Returns the first offset at which all axes are filled, or else those at which most are. */
  private static long[] bestAligned(long[] offsets, double[][] axes, int block, double tolerance) {
    // Two halves of neighbouring blocks often fill the cells too, so an exact fit comes first.
    for (boolean lenient : new boolean[] {false, true}) {
      for (long offset : offsets) {
        if (Arrays.stream(axes).allMatch(x -> filled(x, offset, block, tolerance, lenient))) {
          return new long[] {offset};
        }
      }
    }
    long[] counts =
        Arrays.stream(offsets)
            .map(offset -> stratifiedAxes(block, offset, axes, tolerance))
            .toArray();
    long most = Arrays.stream(counts).max().orElseThrow();
    return IntStream.range(0, offsets.length)
        .filter(i -> counts[i] == most)
        .mapToLong(i -> offsets[i])
        .toArray();
  }

  private static boolean filled(
      double[] values, long offset, int block, double tolerance, boolean lenient) {
    int start = Math.floorMod(-offset, block);
    int blocks = (values.length - start) / block;
    int skipped = Math.max(0, blocks - ALIGNING_BLOCKS);
    int allowed = lenient ? (blocks - skipped) / BLOCKS_PER_DEPARTURE : 0;
    return misplaced(block, start + skipped * block, values, tolerance)
        .skip(allowed)
        .findAny()
        .isEmpty();
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {

    return departures(block, offset, start, values, tolerance).toList();
  }

  private static boolean isStratified(int block, long offset, double[] values, double tolerance) {
    return departures(block, offset, 0, values, tolerance).findAny().isEmpty();
  }

  private static Stream<Departure> departures(
      int block, long offset, long start, double[] values, double tolerance) {

    int first = Math.floorMod(-(start + offset), block);

    boolean shifted =
        Integer.bitCount(block) == 1
            && block >= ShiftedCells.SHORTEST_BLOCK
            && !fills(block, first, values, tolerance)
            && ShiftedCells.areFilled(block, first, values, tolerance);
    return (shifted ? IntStream.empty() : misplaced(block, first, values, tolerance))
        .mapToObj(n -> new Departure(start + n, values[n], Double.NaN));
  }

  /** Returns the position of one wrong value in each block that has one, from {@code start} on. */
  private static IntStream misplaced(int block, int start, double[] values, double tolerance) {
    return IntStream.range(0, (values.length - start) / block)
        .map(i -> sharingCell(values, start + i * block, block, tolerance))
        .filter(n -> n >= 0);
  }

  /** Returns the position of a value that shares its cell, or −1 if each cell has one. */
  private static int sharingCell(double[] values, int from, int block, double tolerance) {
    int[] holder = new int[block];
    for (int i = from; i < from + block; i++) {
      int cell = Math.min(block - 1, (int) ((values[i] + AxisSample.EDGE) * block));
      if (holder[cell] != 0) {
        return filledWithin(values, from, block, tolerance) ? -1 : holder[cell] - 1;
      }
      holder[cell] = i + 1;
    }
    return -1;
  }

  /** Sorting gives each value its cell without deciding on which side of an edge it lies. */
  private static boolean filledWithin(double[] values, int from, int block, double tolerance) {
    double[] sorted = Arrays.copyOfRange(values, from, from + block);
    Arrays.sort(sorted);
    for (int cell = 0; cell < block; cell++) {
      if (sorted[cell] < (double) cell / block - tolerance
          || sorted[cell] > (cell + 1.0) / block + tolerance) {
        return false;
      }
    }
    return true;
  }
}
