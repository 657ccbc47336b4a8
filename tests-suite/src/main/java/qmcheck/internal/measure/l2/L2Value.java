package qmcheck.internal.measure.l2;

import qmcheck.internal.measure.ScaledDoubleDouble;

/**
 * An L2 discrepancy: a root, never a square.
 *
 * @param value is 0 or infinite only where the true value lies outside the doubles
 * @param log10 is always finite
 * @param ratioToRandom the value over the root mean square for random points
 * @param log10Ratio is always finite
 * @param relativeError an estimate of the rounding error, on the safe side
 */
public record L2Value(
    double value, double log10, double ratioToRandom, double log10Ratio, double relativeError) {

  /** A square that rounding has swamped gives way to its error, since 0 would read as perfect. */
  static L2Value of(
      ScaledDoubleDouble square, ScaledDoubleDouble error, ScaledDoubleDouble randomSquare) {
    boolean swamped = !square.exceeds(error);
    ScaledDoubleDouble kept = swamped ? error : square;
    ScaledDoubleDouble root = kept.sqrt();
    ScaledDoubleDouble ratio = kept.dividedBy(randomSquare).sqrt();
    double relativeError = swamped ? 1 : error.dividedBy(square).toDouble() / 2;
    return new L2Value(
        root.toDouble(), root.log10(), ratio.toDouble(), ratio.log10(), relativeError);
  }

  /** Returns whether six digits or more can be trusted. */
  public boolean precise() {
    return relativeError <= 1e-6;
  }
}
