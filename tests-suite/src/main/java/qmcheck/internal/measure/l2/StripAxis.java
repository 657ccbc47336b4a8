package qmcheck.internal.measure.l2;

import java.util.Arrays;
import qmcheck.internal.measure.SortedAxis;

/**
 * One axis of a point set, cut into strips of about √N consecutive ranks. Strips lie side by side
 * in groups of 8, so that a vector lane takes one strip.
 *
 * <p>A point's key is the bit pattern of 2 + x, with its strip in the exponent's nine free bits
 * above {@link #LATER}. Keys order as the coordinates do.
 */
final class StripAxis {
  static final int LANES = 8;

  /** Puts a key above all others of its strip. */
  static final long LATER = 1L << 52;

  /** Leaves the bit pattern of 2 + x of a key. */
  static final long VALUE = ~(0x3FFL << 52);

  private static final int STRIP_SHIFT = 53;
  private static final int STRIP_BITS = 9;

  final int size;

  /** The points in a strip: a power of two, and at least 4. */
  private final int length;

  /** [group][position][lane]. Unused places come last and have x = 1, so they add nothing. */
  final double[] values;

  // Laid out as the values. Unused places have the point after the last, which lies at 0.
  private final int[] points;
  private final long[] keys;

  StripAxis(SortedAxis sorted) {
    size = sorted.size();
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    length = 1 << Math.max(2, Math.max(bits / 2, bits - STRIP_BITS));
    values = new double[((size - 1) / groupSize() + 1) * groupSize()];
    points = new int[values.length];
    keys = new long[size + 1];
    Arrays.fill(values, 1);
    Arrays.fill(points, size);
    keys[size] = Double.doubleToRawLongBits(2);
    for (int rank = 0; rank < size; rank++) {
      int strip = rank / length;
      int place = strip / LANES * groupSize() + rank % length * LANES + strip % LANES;
      long key = Double.doubleToRawLongBits(2 + sorted.values()[rank]);
      points[place] = sorted.order()[rank];
      keys[points[place]] = key | (long) strip << STRIP_SHIFT;
      values[place] = value(key);
    }
  }

  int groupSize() {
    return length * LANES;
  }

  int strips() {
    return values.length / length;
  }

  /** Writes the keys that another axis gives the points of the group at {@code start}. */
  void gather(int start, StripAxis other, long[] into) {
    for (int place = 0; place < into.length; place++) {
      into[place] = other.keys[points[start + place]];
    }
  }

  /** Returns the coordinate in a key, which is within 2^−52 of the point's. */
  static double value(long key) {
    return Double.longBitsToDouble(key & VALUE) - 2;
  }

  static int strip(long key) {
    return (int) (key >>> STRIP_SHIFT) & (1 << STRIP_BITS) - 1;
  }
}
