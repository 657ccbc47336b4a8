package qmcheck.internal.measure.l2;

import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.simd.Simd;

/**
 * Σ (1 − x_i)·x_j·(min(y_i, y_j) − y_i·y_j) over the pairs j < i within each strip of consecutive
 * ranks in x. Strips lie side by side in groups of 8, so that a vector lane takes one strip.
 */
final class StripSums {
  static final int LANES = 8;

  /** One position in a group of strips holds 8 values of x and then 8 of y. */
  static final int ROW = 2 * LANES;

  // A lambda, since a method reference would load a vector class where the module is absent.
  private static final Simd VECTOR = new Simd(() -> VectorStripSums.warmUp());

  private final int size;
  private final int shift;

  // [group][position][x or y][lane]. Unused places come last and have y = 0, so they add nothing.
  private final double[] points;

  // [position][lane]: Σ x_j·min(y_i, y_j) over j < i, in the current group.
  private final double[] minima;
  private final double[] sums = new double[LANES];

  StripSums(int size) {
    this.size = size;
    this.shift = Math.max(2, (Integer.SIZE - Integer.numberOfLeadingZeros(size - 1)) / 2);
    this.points = new double[(strip(size - 1) / LANES + 1) * length() * ROW];
    this.minima = new double[length() * LANES];
  }

  /** Returns the number of points in a strip: a power of two near √N, and at least 4. */
  int length() {
    return 1 << shift;
  }

  int strip(int rank) {
    return rank >> shift;
  }

  /** Sets x, the increasing coordinate that the strips are cut from. */
  void putOwn(double[] byRank) {
    put(byRank, 0);
  }

  /** Sets y, by the rank in x. */
  void putOther(double[] byRank) {
    put(byRank, LANES);
  }

  private void put(double[] byRank, int offset) {
    for (int first = 0; first < size; first += length()) {
      int strip = strip(first);
      int at = strip / LANES * length() * ROW + strip % LANES + offset;
      int count = Math.min(length(), size - first);
      for (int position = 0; position < count; position++) {
        points[at + position * ROW] = byRank[first + position];
      }
    }
  }

  /** Announces so many seconds of scalar work, which may start the vector kernel's warm-up. */
  static void expect(double seconds) {
    VECTOR.expect(seconds);
  }

  void addTo(CompensatedSum total) {
    if (!VECTOR.ready()) {
      expect(1e-9 * size * length());
    }
    addTo(total, VECTOR.ready());
  }

  void addTo(CompensatedSum total, boolean vector) {
    for (int start = 0; start < points.length; start += length() * ROW) {
      if (vector) {
        VectorStripSums.sum(points, start, length(), minima, sums);
      } else {
        sum(start);
      }
      for (double sum : sums) {
        total.add(sum);
      }
    }
  }

  /** The scalar twin of {@link VectorStripSums#sum}. */
  private void sum(int start) {
    int end = start + length() * ROW;
    for (int lane = 0; lane < LANES; lane++) {
      double sum = 0;
      double products = 0;
      for (int i = start + lane; i < end; i += ROW) {
        double y = points[i + LANES];
        long bits = Double.doubleToRawLongBits(y);
        double minimum = 0;
        for (int j = start + lane; j < i; j += ROW) {
          long least = Math.min(bits, Double.doubleToRawLongBits(points[j + LANES]));
          minimum = Math.fma(points[j], Double.longBitsToDouble(least), minimum);
        }
        sum += (1 - points[i]) * (minimum - y * products);
        products += points[i] * y;
      }
      sums[lane] = sum;
    }
  }
}
