package qmcheck.internal.measure.l2;

import qmcheck.internal.measure.ScaledDoubleDouble;

/** Puts the three terms of a squared L2 discrepancy together, whichever algorithm summed them. */
final class L2Formula {
  private static final double ROUNDOFF = 0x1p-53;

  private final L2Kernel kernel;
  private final ScaledDoubleDouble scale;
  private final int dimension;
  private final ScaledDoubleDouble constant;
  private final ScaledDoubleDouble randomSquare;
  private final ScaledDoubleDouble twelves;

  L2Formula(L2Kernel kernel) {
    this.kernel = kernel;
    this.scale = kernel.scale();
    this.dimension = kernel.dimension;
    this.constant = kernel.constant();
    this.randomSquare = kernel.randomSquare();
    this.twelves = ScaledDoubleDouble.of(12).pow(dimension);
  }

  /**
   * Returns Π 12·h(x) over the coordinates of one point. The rounding errors are kept, since the
   * last bits of the squares of binary fractions are lopsided and would not average out.
   */
  ScaledDoubleDouble single(double[] point) {
    double high = 1;
    double low = 0;
    int exponent = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double factor = kernel.twelveH(axis, point[axis]);
      double product = high * factor;
      low = low * factor + Math.fma(high, factor, -product);
      high = product;
      if (high < 0x1p-100 || high > 0x1p100) {
        int shift = Math.getExponent(high);
        high = Math.scalb(high, -shift);
        low = Math.scalb(low, -shift);
        exponent += shift;
      }
    }
    return ScaledDoubleDouble.of(high, low, exponent);
  }

  /** Returns the discrepancy from ΣΣ Π k and the sum of {@link #single} over the points. */
  L2Value value(ScaledDoubleDouble pairs, ScaledDoubleDouble singles, int size) {
    ScaledDoubleDouble positive = pairs.times(scale).dividedBy(size).dividedBy(size).plus(constant);
    ScaledDoubleDouble negative = singles.dividedBy(twelves).dividedBy(size).scaled(1);
    // The sums are compensated, so what remains is each point's own rounding: a random walk of a
    // few steps for each axis, averaged over the points, and taken at four standard deviations.

    double roundings = 4 * Math.sqrt((dimension + 2.0) / size) + kernel.commonRoundings();
    ScaledDoubleDouble noise = positive.plus(negative).times(roundings * ROUNDOFF);
    ScaledDoubleDouble square = positive.minus(negative);
    return root(square, noise.plus(square.times((dimension + 4) * ROUNDOFF)), size);
  }

  L2Value root(ScaledDoubleDouble square, ScaledDoubleDouble error, int size) {
    return L2Value.of(square, error, randomSquare.dividedBy(size));
  }
}
