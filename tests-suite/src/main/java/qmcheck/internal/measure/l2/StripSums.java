package qmcheck.internal.measure.l2;

import static qmcheck.internal.measure.l2.StripAxis.LANES;

import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.simd.Simd;

/**
 * Σ (1 − x_i)·x_j·(min(y_i, y_j) − y_i·y_j) over the pairs j < i within each strip of x, a group of
 * strips at a time. With the flag {@link StripAxis#LATER}, y_j counts as the minimum wherever the
 * two points share a strip of y too.
 */
final class StripSums {
  // A lambda, since a method reference would load a vector class where the module is absent.
  private static final Simd VECTOR = new Simd(() -> VectorStripSums.warmUp());

  // [position][lane]: Σ x_j·(2 + min(y_i, y_j)) over j < i.
  private final double[] minima;
  private final double[] sums = new double[LANES];

  StripSums(int groupSize) {
    this.minima = new double[groupSize];
  }

  /** Announces so many pairs of axes, and returns whether the vector kernel is ready. */
  static boolean expect(double pairs, long size) {
    if (!VECTOR.ready()) {
      VECTOR.expect(2e-9 * pairs * size * Math.sqrt((double) size));
    }
    return VECTOR.ready();
  }

  /** Adds the sums of the group at {@code x[start]}, whose points have the given keys in y. */
  void add(double[] x, int start, long[] keys, long flag, boolean vector, CompensatedSum total) {
    if (vector) {
      VectorStripSums.sum(x, start, keys, flag, minima, sums);
    } else {
      for (int lane = 0; lane < LANES; lane++) {
        sums[lane] = sum(x, start, keys, flag, lane);
      }
    }
    for (double sum : sums) {
      total.add(sum);
    }
  }

  /** The scalar twin of {@link VectorStripSums#sum}. */
  private static double sum(double[] x, int start, long[] keys, long flag, int lane) {
    double sum = 0;
    double weights = 0;
    double products = 0;
    for (int i = lane; i < keys.length; i += LANES) {
      double minimum = 0;
      for (int j = lane; j < i; j += LANES) {
        long least = Math.min(keys[i] | flag, keys[j]) & StripAxis.VALUE;
        minimum = Math.fma(x[start + j], Double.longBitsToDouble(least), minimum);
      }
      double y = StripAxis.value(keys[i]);
      sum += (1 - x[start + i]) * (minimum - 2 * weights - y * products);
      weights += x[start + i];
      products += x[start + i] * y;
    }
    return sum;
  }
}
