package qmcheck.internal.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The means of independent replicates of one size, and what their scatter says. */
final class ReplicateMeans {
  /** Means within four units in the last place differ by rounding alone. */
  private static final double ROUNDING = 0x1p-50;

  /** The skewness and kurtosis of the exponential distribution. */
  private static final double GREAT_SKEWNESS = 2;

  private static final double GREAT_KURTOSIS = 9;

  /** How far Student's interval can be trusted. */
  enum Shape {
    REGULAR,
    EQUAL,
    /** At least half have one value, as must be so if they take only two. */
    MOSTLY_EQUAL,
    /** A few lie far from the rest, on one side or on both. */
    SKEWED
  }

  private final long size;
  private final double[] sorted;
  private final double mean;
  private final double variance;
  private final double rounding;

  /** Takes the means of {@code size} values each, whose standard deviation is {@code spread}. */
  ReplicateMeans(long size, double[] means, double spread) {
    this.size = size;
    this.sorted = Arrays.stream(means).sorted().toArray();
    this.mean = StatUtils.mean(means);
    this.variance = StatUtils.variance(means, mean);
    this.rounding = ROUNDING * Math.max(Math.abs(mean), spread);
  }

  long size() {
    return size;
  }

  int count() {
    return sorted.length;
  }

  double mean() {
    return mean;
  }

  /** Returns the variance of one replicate's mean. */
  double variance() {
    return variance;
  }

  double rounding() {
    return rounding;
  }

  /** Returns the half-width of Student's interval, which misses with the given probability. */
  double margin(double miss) {
    return margin(variance, miss);
  }

  /** Returns the same for as many replicates of another variance. */
  double margin(double variance, double miss) {
    return new TDistribution(null, count() - 1.0).inverseCumulativeProbability(1 - miss / 2)
        * Math.sqrt(variance / count());
  }

  Shape shape() {
    if (sorted[count() - 1] - sorted[0] <= rounding) {
      return Shape.EQUAL;
    }
    int span = Math.max(1, (count() - 1) / 2);
    if (IntStream.range(span, count()).anyMatch(i -> sorted[i] - sorted[i - span] <= rounding)) {
      return Shape.MOSTLY_EQUAL;
    }
    boolean skewed = Math.abs(skewness()) > greatestSkewness() || kurtosis() > greatestKurtosis();
    return skewed ? Shape.SKEWED : Shape.REGULAR;
  }

  /** Many replicates make up for their skewness g, once there are 25·g² (Cochran's rule). */
  double greatestSkewness() {
    return Math.max(GREAT_SKEWNESS, Math.sqrt(count() / 25.0));
  }

  /** A kurtosis of R/4 is that of one replicate which makes up half of the variance. */
  double greatestKurtosis() {
    return Math.max(GREAT_KURTOSIS, count() / 4.0);
  }

  double skewness() {
    return standardMoment(3);
  }

  double kurtosis() {
    return standardMoment(4);
  }

  /**
   * Returns the degrees of freedom of the χ² law that has the variance of the sample variance,
   * 2R/(κ − (R − 3)/(R − 1)). That is R − 1 for normal replicates, and less for heavy tails.
   */
  double freedom() {
    return 2.0 * count() / (Math.max(3, kurtosis()) - (count() - 3.0) / (count() - 1));
  }

  /** Returns the quantile of the sample variance over the true one. */
  double varianceQuantile(double probability) {
    // Few degrees of freedom give tiny quantiles, which the default accuracy would round to 0.
    return new ChiSquaredDistribution(null, freedom(), Double.MIN_NORMAL)
            .inverseCumulativeProbability(probability)
        / freedom();
  }

  private double standardMoment(int order) {
    double deviation = Math.sqrt(variance * (count() - 1) / count());
    return Arrays.stream(sorted).map(x -> Math.pow((x - mean) / deviation, order)).sum() / count();
  }
}
