package qmcheck.internal.estimation;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import qmcheck.internal.result.Ratio;

/**
 * One generator's replicates on the integrand, and how their error falls with their size.
 *
 * @param bySize the replicates' means at increasing sizes, of which the last gives the estimate
 * @param values the integrand's values in the replicates of the last size
 */
record Trial(List<ReplicateMeans> bySize, RunningMoments values) {
  /** The chance that the interval of an estimate, a gain or a tolerance misses. */
  static final double MISS = 0.05;

  /**
   * The chance that one of two equally good generators is said to be better. At this level two
   * differ about when the 95% intervals of their gains no longer overlap.
   */
  static final double FALSE_PREFERENCE = 0.01;

  private static final double RANDOM_RATE = 0.5;

  /** The last sizes, whose mean kurtosis tells a heavy tail. */
  private static final int TAIL_SIZES = 3;

  /** Three standard errors above that mean for 32 normal replicates, which is 2.8 ± 0.4. */
  private static final double HEAVY_KURTOSIS = 4;

  /** Returns the replicates that give the estimate. */
  ReplicateMeans full() {
    return bySize.get(bySize.size() - 1);
  }

  /** Returns the sizes at which the replicates differ, so that an error shows. */
  List<ReplicateMeans> measured() {
    return bySize.stream().filter(means -> means.shape() != ReplicateMeans.Shape.EQUAL).toList();
  }

  /** Returns α in the least-squares fit of the error to c·N^−α. */
  OptionalDouble rate() {
    SimpleRegression line = line();
    return line.getN() < 2 ? OptionalDouble.empty() : OptionalDouble.of(-line.getSlope());
  }

  /**
   * Returns the rate by which to leave the measured sizes: the fitted one if it is above ½ by more
   * than three standard errors, and otherwise ½. Far out, the noise of a fit would be magnified.
   */
  double trustedRate() {
    // The logarithm of a standard deviation has the variance 1/(2ν).
    double standardError = Math.sqrt(0.5 / full().freedom() / line().getXSumSquares());
    double fitted = rate().orElse(RANDOM_RATE);
    return fitted > RANDOM_RATE + 3 * standardError ? fitted : RANDOM_RATE;
  }

  /** Returns the error over that of as many random points, whose values have this variance. */
  Ratio overRandom(double variance, double miss) {
    double square = (double) full().size() * full().variance() / variance;
    return new Ratio(
        Math.sqrt(square),
        Math.sqrt(square / full().varianceQuantile(1 - miss / 2)),
        Math.sqrt(square / full().varianceQuantile(miss / 2)));
  }

  /**
   * Returns the error over another trial's at one size, the greatest that both have measured if
   * there is one. It depends on these two alone, so a tie holds whoever else is in the study. This
   * trial's error is taken with {@link #caution}, since the question is whether it is lower.
   */
  Ratio over(Trial other) {
    long size =
        Math.max(
            Math.min(full().size(), other.full().size()),
            Math.max(measured().get(0).size(), other.measured().get(0).size()));
    double square = caution() * varianceAt(size) / other.varianceAt(size);
    FDistribution law =
        new FDistribution(null, full().freedom(), other.full().freedom(), Double.MIN_NORMAL);
    return new Ratio(
        Math.sqrt(square),
        Math.sqrt(square / law.inverseCumulativeProbability(1 - FALSE_PREFERENCE / 2)),
        Math.sqrt(square / law.inverseCumulativeProbability(FALSE_PREFERENCE / 2)));
  }

  /**
   * Returns the factor by which the variance may exceed that measured. Under a linear scramble most
   * of it lies in draws too rare to be seen, and the rarer the greater N is. So replicates with a
   * heavy tail are credited with no faster fall than 1/N in the error, from any smaller size.
   */
  double caution() {
    List<ReplicateMeans> measured = measured();
    double kurtosis =
        measured.stream()
            .skip(Math.max(0, measured.size() - TAIL_SIZES))
            .mapToDouble(ReplicateMeans::kurtosis)
            .average()
            .orElse(0);
    if (full().shape() == ReplicateMeans.Shape.REGULAR && kurtosis <= HEAVY_KURTOSIS) {
      return 1;
    }
    return measured.stream()
        .mapToDouble(
            means ->
                means.variance()
                    / full().variance()
                    * Math.pow((double) means.size() / (double) full().size(), 2))
        .max()
        .orElse(1);
  }

  /**
   * Returns the size from which the 95% interval is within a tolerance. It is interpolated between
   * the measured sizes, extrapolated above them, and never below the least.
   */
  double sizeFor(double tolerance) {
    double wanted = Math.pow(tolerance / full().margin(1, MISS), 2);
    if (full().variance() > wanted) {
      return (double) full().size() * Math.pow(full().variance() / wanted, 0.5 / trustedRate());
    }
    List<ReplicateMeans> measured = measured();
    for (int i = measured.size() - 1; i > 0; i--) {
      ReplicateMeans below = measured.get(i - 1);
      ReplicateMeans above = measured.get(i);
      if (below.variance() > wanted) {
        return logLinear(
            wanted,
            below.variance(),
            above.variance(),
            (double) below.size(),
            (double) above.size());
      }
    }
    return (double) measured.get(0).size();
  }

  /** Interpolates the variance between the generator's own good sizes, or extrapolates it. */
  private double varianceAt(long size) {
    List<ReplicateMeans> measured = measured();
    for (int i = 1; i < measured.size(); i++) {
      ReplicateMeans below = measured.get(i - 1);
      ReplicateMeans above = measured.get(i);
      if (size <= above.size()) {
        return logLinear(
            (double) size,
            (double) below.size(),
            (double) above.size(),
            below.variance(),
            above.variance());
      }
    }
    return full().variance() * Math.pow((double) full().size() / (double) size, 2 * trustedRate());
  }

  /** Returns y at x on the line through (x0, y0) and (x1, y1), on logarithmic axes. */
  private static double logLinear(double x, double x0, double x1, double y0, double y1) {
    return y0 * Math.pow(y1 / y0, Math.log(x / x0) / Math.log(x1 / x0));
  }

  private SimpleRegression line() {
    SimpleRegression line = new SimpleRegression();
    for (ReplicateMeans means : measured()) {
      line.addData(Math.log((double) means.size()), Math.log(means.variance()) / 2);
    }
    return line;
  }
}
