package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.stream.Radix;

/**
 * An axis on which each aligned block of b^k points has one point in each cell of width b^−k. This
 * is all that a nested scramble leaves of a net's or a Halton sequence's axis.
 */
record StratifiedAxis(int base, long offset, int block, List<Departure> departures)
    implements AxisModel {

  /** Blocks this long tell a net from a Kronecker sequence, and place a wrong point closely. */
  private static final int LONGEST_BLOCK = 512;

  static Optional<StratifiedAxis> fit(int base, long offset, double[] values, double tolerance) {
    int longest = Math.max(base, Math.min(LONGEST_BLOCK, values.length / 3));
    int block = (int) Radix.within(base, longest).scale();
    int blocks = (int) ((values.length - Math.floorMod(-offset, (long) block)) / block);
    if (blocks < 2 || block < 5) {
      return Optional.empty();
    }
    List<Departure> departures =
        new StratifiedAxis(base, offset, block, List.of()).verify(0, values, tolerance, blocks / 8);
    return departures.size() > blocks / 8
        ? Optional.empty()
        : Optional.of(new StratifiedAxis(base, offset, block, List.copyOf(departures)));
  }

  /** An offset, which is known only modulo the longest block that it was found to align. */
  record Alignment(long offset, long modulus) {}

  /** Returns the least offset, digit by digit, at which the blocks of all these axes are filled. */
  static Alignment alignment(int base, double[][] axes, double tolerance) {
    long offset = 0;
    int weight = 1;
    for (; 3L * weight * base <= axes[0].length; weight *= base) {
      int digit = 0;
      while (digit < base
          && !filled(axes, offset + (long) digit * weight, weight * base, tolerance)) {
        digit++;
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
    for (int from = start; from + block <= values.length; from += block) {
      if (misplaced(values, from, block, tolerance) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean filled(double[][] axes, long offset, int block, double tolerance) {
    int start = (int) Math.floorMod(-offset, (long) block);
    int blocks = (axes[0].length - start) / block;
    // Late blocks, since faults that depend on the index crowd near the start.
    int first = Math.max(0, blocks - 16);
    for (double[] values : axes) {
      int allowed = (blocks - first) / 8;
      for (int i = first; i < blocks; i++) {
        if (misplaced(values, start + i * block, block, tolerance) >= 0 && allowed-- == 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    return verify(start, values, tolerance, values.length);
  }

  private List<Departure> verify(long start, double[] values, double tolerance, int maxDepartures) {
    List<Departure> found = new ArrayList<>();
    int from = (int) Math.floorMod(-(start + offset), (long) block);
    for (; from + block <= values.length && found.size() <= maxDepartures; from += block) {
      int wrong = misplaced(values, from, block, tolerance);
      if (wrong >= 0) {
        found.add(new Departure(start + wrong, values[wrong], Double.NaN));
      }
    }
    return found;
  }

  /** Returns the position of a value that shares its cell, or −1 if each cell has one. */
  private static int misplaced(double[] values, int from, int block, double tolerance) {
    int[] holder = new int[block];
    for (int i = from; i < from + block; i++) {
      int cell = Math.min(block - 1, (int) ((values[i] + 1e-13) * block));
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
