package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An axis on which each aligned block of b^k points has one point in each cell of width b^−k. This
 * is all that a nested scramble leaves of a net's or a Halton sequence's axis.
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

  /** An offset, which is known only modulo the longest block that it was found to align. */
  record Alignment(long offset, long modulus) {}

  /** Returns the least offset, digit by digit, at which the blocks of all these axes are filled. */
  static Alignment alignment(int base, double[][] axes, double tolerance) {
    long offset = 0;
    int weight = 1;
    for (; (long) CarryPhase.FEWEST_RUNS * weight * base <= axes[0].length; weight *= base) {

      // Two halves of neighbouring blocks often fill the cells too, so an exact fit comes first.
      int digit = nextDigit(base, axes, offset, weight, tolerance, false);
      if (digit == base) {
        digit = nextDigit(base, axes, offset, weight, tolerance, true);
      }
      if (digit == base) {
        break;
      }
      offset += (long) digit * weight;
    }
    return new Alignment(offset, weight);
  }

  /** Returns whether every block of values from {@code start} on has one value in each cell. */
  static boolean fills(int block, int start, double[] values, double tolerance) {
    return misplaced(block, start, values, tolerance).findAny().isEmpty();
  }

  /** Returns the least next digit of the offset at which the blocks are filled, or the base. */
  private static int nextDigit(
      int base, double[][] axes, long offset, int weight, double tolerance, boolean lenient) {
    int digit = 0;
    while (digit < base
        && !filled(axes, offset + (long) digit * weight, weight * base, tolerance, lenient)) {
      digit++;
    }
    return digit;
  }

  private static boolean filled(
      double[][] axes, long offset, int block, double tolerance, boolean lenient) {

    int start = Math.floorMod(-offset, block);
    int blocks = (axes[0].length - start) / block;
    int skipped = Math.max(0, blocks - ALIGNING_BLOCKS);

    int allowed = lenient ? (blocks - skipped) / BLOCKS_PER_DEPARTURE : 0;

    return Arrays.stream(axes)
        .allMatch(
            x ->
                misplaced(block, start + skipped * block, x, tolerance)
                    .skip(allowed)
                    .findAny()
                    .isEmpty());
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    return departures(block, offset, start, values, tolerance).toList();
  }

  private static Stream<Departure> departures(
      int block, long offset, long start, double[] values, double tolerance) {
    return misplaced(block, Math.floorMod(-(start + offset), block), values, tolerance)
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
