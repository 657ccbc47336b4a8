package qmcheck.internal.experiment;

import java.util.function.ToDoubleFunction;
import qmcheck.api.Integrand;
import qmcheck.api.PointStream;
import qmcheck.integration.Estimator;
import qmcheck.integration.Integrands;
import qmcheck.integration.Samplers;
import qmcheck.internal.integrand.Arcsine;

/** The four estimators that Caflisch and Moskowitz (1994) compare on their Example 2. */
public enum Sampling {
  CRUDE("crude"),
  REJECTION("rejection"),
  SMOOTHED_REJECTION("smoothed rejection"),
  WEIGHTED_UNIFORM("weighted uniform");

  /** The widest ramp that fits: the least h/γ is e⁻³, and half the ramp must lie below it. */
  private static final double RAMP = 2 * Math.exp(-3);

  private final String label;

  Sampling(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public static Integrand integrand() {
    return Integrands.builtIn("arcsine");
  }

  public static double exact() {
    return integrand().integral(integrand().minDimension());
  }

  /** Returns the estimator whose size is the number of trial points. */
  public Estimator byTrials() {
    ToDoubleFunction<double[]> f = integrand()::value;
    int s = integrand().minDimension();
    return switch (this) {
      case CRUDE -> Samplers.crude(s, f);
      case REJECTION -> Samplers.rejection(s, f, Arcsine::density, Arcsine.densityBound());
      case SMOOTHED_REJECTION ->
          Samplers.smoothedRejection(s, f, Arcsine::density, Arcsine.densityBound(), RAMP);
      case WEIGHTED_UNIFORM -> Samplers.weightedUniform(s, f, Arcsine::density);
    };
  }

  /** Returns the estimator whose size is, as in the paper, the mean weight that it accepts. */
  public Estimator byAccepted() {
    return this == REJECTION || this == SMOOTHED_REJECTION
        ? new Oversampled(byTrials(), Arcsine.densityBound())
        : byTrials();
  }

  private record Oversampled(Estimator trials, double factor) implements Estimator {
    @Override
    public int dimension() {
      return trials.dimension();
    }

    @Override
    public long points(int n) {
      return Math.round(n * factor);
    }

    @Override
    public double estimate(PointStream points, int n) {
      return trials.estimate(points, Math.toIntExact(points(n)));
    }
  }
}
