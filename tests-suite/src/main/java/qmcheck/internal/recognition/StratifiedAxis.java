package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
  static final int BLOCKS_PER_DEPARTURE = 8;

  static Optional<StratifiedAxis> fit(int base, long offset, double[] values, double tolerance) {
    int longest = Math.min(LONGEST_BLOCK, values.length / CarryPhase.FEWEST_RUNS);
    int block = Digits.floorPower(base, Math.max(base, longest));
    int blocks = (values.length - Math.floorMod(-offset, block)) / block;
    if (blocks < 2 || block < LEAST_BLOCK) {
      return Optional.empty();
    }
    int allowed = blocks / BLOCKS_PER_DEPARTURE;

    if (isStratified(block, offset, values, tolerance)) {
      return Optional.of(new StratifiedAxis(base, offset, block, List.of()));
    }
    List<Departure> departures =
        departures(block, offset, 0, values, tolerance).limit(allowed + 1L).toList();
    // A value is not called wrong if a shift could explain it, even one that is not proven.
    return Optional.of(new StratifiedAxis(base, offset, block, departures))
        .filter(
            axis ->
                departures.size() <= allowed
                    && shiftedCells(block, offset, values, tolerance).isEmpty());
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

  /** Returns whether every block of values from {@code start} on has one value in each cell. */
  static boolean fills(int block, int start, double[] values, double tolerance) {
    return misplaced(block, start, values, tolerance).findAny().isEmpty();
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    List<Departure> wrong = departures(block, offset, start, values, tolerance).toList();
    return wrong.isEmpty() || shiftedCells(block, start + offset, values, tolerance).isPresent()
        ? List.of()
        : wrong;
  }

  static boolean isStratified(int block, long offset, double[] values, double tolerance) {
    return fills(block, Math.floorMod(-offset, block), values, tolerance)
        || shiftedCells(block, offset, values, tolerance)
            .filter(ShiftedCells::areTelling)
            .isPresent();
  }

  private static Optional<ShiftedCells> shiftedCells(
      int block, long offset, double[] values, double tolerance) {
    return Integer.bitCount(block) == 1 && block >= ShiftedCells.SHORTEST_BLOCK
        ? ShiftedCells.fit(block, Math.floorMod(-offset, block), values, tolerance)
        : Optional.empty();
  }

  private static Stream<Departure> departures(
      int block, long offset, long start, double[] values, double tolerance) {
    return misplaced(block, Math.floorMod(-(start + offset), block), values, tolerance)
        .mapToObj(n -> new Departure(start + n, values[n], Double.NaN));
  }

  /** Returns the position of one wrong value in each block that has one, from {@code start} on. */
  static IntStream misplaced(int block, int start, double[] values, double tolerance) {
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
