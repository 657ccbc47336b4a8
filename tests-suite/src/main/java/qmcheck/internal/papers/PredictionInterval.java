package qmcheck.internal.papers;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The range in which one more draw of a log-normal quantity would fall, given some draws. */
final class PredictionInterval {
  private final DescriptiveStatistics logs;

  PredictionInterval(List<Double> draws) {
    logs = new DescriptiveStatistics(draws.stream().mapToDouble(Math::log).toArray());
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

  boolean contains(double value) {
    return value >= low() && value <= high();
  }

  private double margin() {
    double student =
        new TDistribution(logs.getN() - 1.0).inverseCumulativeProbability((1 + Row.CONFIDENCE) / 2);
    return student * logs.getStandardDeviation() * Math.sqrt(1 + 1.0 / logs.getN());
  }
}
