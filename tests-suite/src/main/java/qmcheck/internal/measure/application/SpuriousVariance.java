package qmcheck.internal.measure.application;

import java.util.Arrays;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.NormalQuantile;
import qmcheck.internal.measure.PointSets;

/**
 * V = (1/s)·Σ mean(z_i·z_j) over i ≠ j, with z = Φ⁻¹(x). It is the error that correlation between
 * the axes causes in the variance of a Brownian path's end, which should be 1.
 *
 * @param byDimension element d − 1 is V of the first d axes
 * @param diagonal the mean of z² over all axes, which should be 1
 * @param size the number of points that were averaged
 */
public record SpuriousVariance(double[] byDimension, double diagonal, int size) {
  /** Many generators move the origin this little way in, to keep Φ⁻¹ finite. */
  private static final double NEAR_ZERO = 0x1p-19;

  /** Computes V in O(Ns). A point at the origin is left out, since Φ⁻¹(0) is infinite. */
  public static SpuriousVariance of(double[][] points) {
    int dimension = PointSets.check(points);
    // Element j sums z_j times the coordinates before it.
    double[] products = new double[dimension];
    double squares = 0;
    int size = 0;
    for (double[] point : points) {
      if (!Arrays.stream(point).allMatch(x -> x == point[0] && x <= NEAR_ZERO)) {
        size++;
        double sum = 0;
        for (int j = 0; j < dimension; j++) {
          double z = NormalQuantile.of(point[j]);
          products[j] += z * sum;
          squares += z * z;
          sum += z;
        }
      }
    }
    if (size == 0) {
      throw new InputException("The spurious variance needs a point other than the origin");
    }
    double[] byDimension = new double[dimension];
    double total = 0;
    for (int j = 0; j < dimension; j++) {
      total += products[j];
      byDimension[j] = 2 * total / size / (j + 1);
    }
    return new SpuriousVariance(byDimension, squares / size / dimension, size);
  }

  /** Returns V of all the axes. */
  public double value() {
    return byDimension[byDimension.length - 1];
  }

  /** Returns the mean square of the path's end: V, and the terms with i = j. */
  public double endVariance() {
    return diagonal + value();
  }

  /** Returns the standard deviation of V for random points, whose mean is 0. */
  public static double randomDeviation(int dimension, int size) {
    return Math.sqrt(2 * (1 - 1.0 / dimension) / size);
  }
}
