package qmcheck.internal.measure;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution function Φ, to within 2e-15. A battery needs it for hundreds of
 * millions of values, so it sums Taylor's series about the nearest of a table of nodes.
 */
public final class NormalProbability {
  private static final int NODES_PER_UNIT = 64;

  /** Φ(−9) is 1e-19, which is lost beside 1. */
  private static final int REACH = 9;

  /** Half a step to the seventh power, over 7!, is below 1e-18. */
  private static final int TERMS = 7;

  private static final double[][] SERIES =
      IntStream.rangeClosed(0, REACH * NODES_PER_UNIT)
          .mapToObj(node -> series(-(double) node / NODES_PER_UNIT))
          .toArray(double[][]::new);

  private NormalProbability() {}

  public static double of(double z) {
    double depth = Math.min(Math.abs(z), REACH);
    int node = (int) (depth * NODES_PER_UNIT + 0.5);
    double step = (double) node / NODES_PER_UNIT - depth;
    double tail = 0;
    for (int n = TERMS - 1; n >= 0 && depth != REACH; n--) {
      tail = tail * step + SERIES[node][n];
    }
    return z <= 0 ? tail : 1 - tail;
  }

  /** The derivatives of the density φ obey φ⁽ⁿ⁺¹⁾ = −z φ⁽ⁿ⁾ − n φ⁽ⁿ⁻¹⁾. */
  private static double[] series(double z) {
    double[] c = new double[TERMS];
    c[0] = Erf.erfc(-z / Math.sqrt(2)) / 2;
    c[1] = StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    for (int n = 2; n < TERMS; n++) {
      c[n] = -(z * c[n - 1] + (n - 2.0) / (n - 1) * c[n - 2]) / n;
    }
    return c;
  }
}
