package qmcheck.integration;

import qmcheck.internal.measure.NormalQuantile;

/** The quantile function Φ⁻¹ of the standard normal distribution, good to about 16 digits. */
public final class InverseNormal {
  private InverseNormal() {}

  /**
   * Returns Φ⁻¹(u). Zero is a legal coordinate, so the tails are cut at probability
   * 2<sup>−53</sup>: the value at 0 is about −8.21 and the value at 1 is its opposite.
   */
  public static double of(double u) {
    return NormalQuantile.of(u);
  }
}
