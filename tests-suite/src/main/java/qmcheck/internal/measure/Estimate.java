package qmcheck.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A value with its 95% confidence interval. From one observation the interval is the value. */
public record Estimate(double value, double low, double high) {
  private static final double TAIL = 0.025;
  private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

  public static Estimate exact(double value) {
    return new Estimate(value, value, value);
  }

  /** Returns the mean of independent values, with Student's interval. */
  public static Estimate mean(double... values) {
    double mean = StatUtils.mean(values);
    double margin = margin(values);
    return new Estimate(mean, mean - margin, mean + margin);
  }

  /**
   * Returns a positive statistic of independent observations, with the jackknife interval of its
   * logarithm, which stays positive.
   */
  public static <T> Estimate jackknife(List<T> observations, ToDoubleFunction<List<T>> statistic) {
    double value = statistic.applyAsDouble(observations);
    int n = observations.size();
    double[] logs = new double[n];
    for (int i = 0; n > 1 && i < n; i++) {
      List<T> others = new ArrayList<>(observations);
      others.remove(i);
      logs[i] = Math.log(Math.max(statistic.applyAsDouble(others), 1e-3 * value));
    }
    double factor = value > 0 ? Math.exp((n - 1) * margin(logs)) : 1;
    return new Estimate(value, value / factor, value * factor);
  }

  /** Returns the root mean square of independent values. */
  public static Estimate rootMeanSquare(List<Double> values) {
    return jackknife(
        values, some -> Math.sqrt(some.stream().mapToDouble(v -> v * v).sum() / some.size()));
  }

  /** Returns a share of independent trials, with the exact interval of Clopper and Pearson. */
  public static Estimate share(int successes, int trials) {
    int failures = trials - successes;
    return new Estimate(
        (double) successes / trials,
        successes == 0 ? 0 : betaQuantile(successes, failures + 1, TAIL),
        failures == 0 ? 1 : betaQuantile(successes + 1, failures, 1 - TAIL));
  }

  public boolean hasInterval() {
    return low < high;
  }

  public boolean contains(double x) {
    return low <= x && x <= high;
  }

  /** Returns half the width of Student's interval for the mean. */
  private static double margin(double[] values) {
    int n = values.length;
    if (n < 2) {
      return 0;
    }
    double quantile =
        STUDENT.computeIfAbsent(
            n - 1, df -> new TDistribution(df).inverseCumulativeProbability(1 - TAIL));
    return quantile * Math.sqrt(StatUtils.variance(values) / n);
  }

  private static double betaQuantile(int a, int b, double probability) {
    return new BetaDistribution(a, b).inverseCumulativeProbability(probability);
  }
}
