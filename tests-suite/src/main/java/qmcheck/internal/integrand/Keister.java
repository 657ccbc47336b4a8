package qmcheck.internal.integrand;

import java.math.BigDecimal;
import java.math.MathContext;
import qmcheck.integration.InverseNormal;

/**
 * Keister's integral of cos‖x‖·exp(−‖x‖²) over all of space, carried to the unit cube as
 * Papageorgiou and Traub (1997) do.
 */
public final class Keister extends BuiltIn {
  /** The factor π^(s/2) overflows a double soon after. */
  private static final int MAX_DIMENSION = 1200;

  private final DimensionCache<Double> scale =
      new DimensionCache<>(MAX_DIMENSION, s -> Math.pow(Math.PI, s / 2.0));

  public Keister() {
    super("keister", "π^(s/2)·cos √(ΣΦ⁻¹(x)²/2)", Smoothness.CONTINUOUS, 1, MAX_DIMENSION);
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      double z = InverseNormal.of(coordinate);
      sum += z * z;
    }
    return scale.get(x.length) * Math.cos(Math.sqrt(sum / 2));
  }

  @Override
  public double integral(int dimension) {
    return scale.get(dimension) * meanCosine(dimension, 1);
  }

  @Override
  double meanSquare(int dimension) {
    return Math.pow(Math.PI, dimension) * (1 + meanCosine(dimension, 2)) / 2;
  }

  /**
   * Returns the mean of cos(k‖x‖), which is ₁F₁(s/2; ½; −k²/4). The terms alternate and reach 1e21,
   * so they are summed with 50 digits.
   */
  private static double meanCosine(int s, int k) {
    MathContext digits = new MathContext(50);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (long n = 0; Math.abs(term.doubleValue()) > 1e-25; n++) {
      sum = sum.add(term, digits);
      term =
          term.multiply(BigDecimal.valueOf(-(s + 2 * n) * k * k))
              .divide(BigDecimal.valueOf(4 * (2 * n + 1) * (n + 1)), digits);
    }
    return sum.doubleValue();
  }
}
