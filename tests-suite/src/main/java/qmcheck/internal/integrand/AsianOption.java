package qmcheck.internal.integrand;

import java.util.function.IntFunction;
import org.apache.commons.math3.special.Erf;
import qmcheck.integration.BrownianPath;

/**
 * The discounted payoff of a call on the geometric mean of s equally spaced prices over one year,
 * under Black and Scholes's model. That mean is lognormal, so both moments have closed forms.
 */
public abstract class AsianOption extends BuiltIn {
  private static final double SPOT = 100;
  private static final double STRIKE = 100;
  private static final double INTEREST = 0.05;
  private static final double VOLATILITY = 0.2;
  private static final double DISCOUNT = Math.exp(-INTEREST);
  private static final int MAX_DIMENSION = 4096;

  private final DimensionCache<BrownianPath> paths;

  private AsianOption(String id, String path, IntFunction<BrownianPath> construction) {
    super(id, "A geometric Asian call, by " + path, Smoothness.CONTINUOUS, 1, MAX_DIMENSION);
    this.paths = new DimensionCache<>(MAX_DIMENSION, construction);
  }

  /** Each coordinate gives one time step. */
  public static final class Standard extends AsianOption {
    public Standard() {
      super("asian-option", "the standard path", s -> BrownianPath.standard(s, 1));
    }
  }

  /** The first coordinates give the coarse shape of the path. */
  public static final class Bridge extends AsianOption {
    public Bridge() {
      super("asian-option-bridge", "the Brownian bridge", s -> BrownianPath.bridge(s, 1));
    }
  }

  @Override
  public final double value(double[] x) {
    double[] path = new double[x.length + 1];
    paths.get(x.length).fill(x, path);
    double sum = 0;
    for (double w : path) {
      sum += w;
    }
    double mean = SPOT * Math.exp(drift(x.length) + VOLATILITY * sum / x.length);
    return DISCOUNT * Math.max(0, mean - STRIKE);
  }

  @Override
  public final double integral(int s) {
    return DISCOUNT * (partialMoment(s, 1) - STRIKE * partialMoment(s, 0));
  }

  @Override
  final double meanSquare(int s) {
    return DISCOUNT
        * DISCOUNT
        * (partialMoment(s, 2)
            - 2 * STRIKE * partialMoment(s, 1)
            + STRIKE * STRIKE * partialMoment(s, 0));
  }

  private static double drift(int s) {
    return (INTEREST - VOLATILITY * VOLATILITY / 2) * (s + 1) / (2.0 * s);
  }

  /** Returns E[G^k; G > K] for the geometric mean G. */
  private static double partialMoment(int s, int k) {
    double mean = Math.log(SPOT) + drift(s);
    double variance = VOLATILITY * VOLATILITY * (s + 1) * (2 * s + 1) / (6.0 * s * s);
    double z = (mean + k * variance - Math.log(STRIKE)) / Math.sqrt(2 * variance);
    return Math.exp(k * mean + k * k * variance / 2) * Erf.erfc(-z) / 2;
  }
}
