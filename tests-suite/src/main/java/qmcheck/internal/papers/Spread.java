package qmcheck.internal.papers;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Independent draws of a positive quantity, and where one more would fall if it is log-normal. */
final class Spread {
  private final DescriptiveStatistics logs;

  Spread(double[] draws) {
    logs = new DescriptiveStatistics(Arrays.stream(draws).map(Math::log).toArray());
  }

  double least() {
    return Math.exp(logs.getMin());
  }

  double greatest() {
    return Math.exp(logs.getMax());
  }

  double low() {
    return Math.exp(logs.getMean() - margin());
  }

  double high() {
    return Math.exp(logs.getMean() + margin());
  }

  boolean admits(double value) {
    return value >= low() && value <= high();
  }

  private double margin() {
    double student =
        new TDistribution(logs.getN() - 1.0).inverseCumulativeProbability((1 + Row.CONFIDENCE) / 2);
    return student * logs.getStandardDeviation() * Math.sqrt(1 + 1.0 / logs.getN());
  }
}
