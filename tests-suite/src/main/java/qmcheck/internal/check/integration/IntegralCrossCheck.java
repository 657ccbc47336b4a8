package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.result.Text;

/**
 * A plugin's stated integral, compared with replicates of built-in scrambled Sobol' points. The
 * generator under test has no part in it.
 *
 * @param margin how far the true integral can lie from the estimate
 * @param farthest the greatest distance of a value from the mean
 * @param conclusive whether the values are spread enough for the margin to be trusted
 */
record IntegralCrossCheck(
    double estimate, double margin, double variance, double farthest, boolean conclusive) {
  static final Generator TRUSTED = Generators.builtIn("sobol-lms");

  private static final int REPLICATES = 16;

  /** An integral may be stated in single precision. */
  private static final double ROUNDING = 1e-6;

  /** Past this share for one value, values that were never drawn may outweigh all that were. */
  private static final double GREATEST_SHARE = 0.005;

  /** Uses so many points in each replicate, and throws if the stated integral is refuted. */
  static IntegralCrossCheck of(PluginIntegrand f, int size) {
    probeSpecialPoints(f);
    // A pilot gives the centre, since the stated integral is what is in doubt.
    MomentEstimator mean = f.mean(replicate(f.mean(0), size, REPLICATES));
    SummaryStatistics replicates = new SummaryStatistics();
    for (int seed = 0; seed < REPLICATES; seed++) {
      replicates.addValue(replicate(mean, size, seed));
    }
    IntegralCrossCheck crossCheck =
        new IntegralCrossCheck(
            replicates.getMean(),
            margin(f, mean, replicates, size),
            mean.variance(),
            mean.farthest(),
            conclusive(mean));
    if (crossCheck.conclusive
        && !(Math.abs(crossCheck.estimate - f.integral()) <= crossCheck.margin)) {
      throw new IntegrandFaultException(
          format(
              "states the integral %s in %s, and scrambled Sobol' points give %s",
              Text.number(f.integral(), 8),
              Text.count(f.dimension(), "dimension"),
              crossCheck.interval()));
    }
    return crossCheck;
  }

  String interval() {
    return Text.number(estimate, 8) + " ± " + Text.number(margin, 2);
  }

  /** The squares must also fit a double, or the margin would lose its terms. */
  private static boolean conclusive(MomentEstimator mean) {
    return mean.farthest() == 0
        || (mean.farthestShare() <= GREATEST_SHARE
            && mean.variance() > 0
            && Double.isFinite(mean.variance()));
  }

  /** Many sequences start at the origin and the centre, and scrambled points never meet them. */
  private static void probeSpecialPoints(PluginIntegrand f) {
    double[][] points = new double[2][f.dimension()];
    Arrays.fill(points[1], 0.5);
    f.values(points);
  }

  private static double replicate(MomentEstimator mean, int size, long seed) {
    return mean.estimate(TRUSTED.open(mean.dimension(), size, seed), size);
  }

  /**
   * Student's interval misses what no replicate drew. A region that all n points missed has volume
   * at most L/n. It is given values as extreme as any seen, with the weight 7/3 of the empirical
   * Bernstein bound, and by Cauchy and Schwarz whatever a stated variance says is still unseen.
   */
  private static double margin(
      PluginIntegrand f, MomentEstimator mean, SummaryStatistics replicates, int size) {
    double student =
        new TDistribution(REPLICATES - 1)
            .inverseCumulativeProbability(1 - FalseAlarms.PER_CHECK / 2);
    double missed = BernsteinBound.level(1) / ((double) REPLICATES * size);
    // Nothing but zeros is taken for the indicator of a rare event.
    double extreme = mean.farthest() == 0 && replicates.getMean() == 0 ? 1 : mean.farthest();
    double unseen = f.statement().variance().orElse(0) - mean.variance();
    return student * replicates.getStandardDeviation() / Math.sqrt(REPLICATES)
        + 7.0 / 3 * missed * extreme
        + (unseen > 0 && Double.isFinite(unseen) ? Math.sqrt(missed * unseen) : 0)
        + ROUNDING * Math.abs(replicates.getMean());
  }
}
