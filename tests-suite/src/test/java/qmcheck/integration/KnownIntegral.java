package qmcheck.integration;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Functions whose mean, variance and total indices have closed forms. */
enum KnownIntegral {
  /** Ishigami and Homma (1990), with a = 7 and b = 0.1. */
  ISHIGAMI(KnownIntegral::ishigami, 3.5, 13.844588, 0.557589, 0.442411, 0.243684),
  /** Sobol's g-function. */
  G(KnownIntegral::g, 1, 0.465327, 0.787257, 0.242233, 0.034322, 0.010462, 0.000105, 0.000105),
  MINIMUM(KnownIntegral::minimum, 1.0 / 6, 5.0 / 252, 0.3, 0.3, 0.3, 0.3, 0.3),
  /** Given y, the variance is p(1 − p) with p = √(1 − y²), whose mean is π/4 − 2/3. */
  QUARTER_DISC(
      x -> x[0] * x[0] + x[1] * x[1] < 1 ? 1 : 0, Math.PI / 4, 0.168548, 0.704437, 0.704437),
  RARE_EVENT(x -> x[0] > 0.9999 ? 1 : 0, 1e-4, 0.9999e-4, 1);

  private static final double[] G_WEIGHTS = {0, 1, 4.5, 9, 99, 99};

  @SuppressWarnings("ImmutableEnumChecker")
  final ToDoubleFunction<double[]> function;

  final double mean;
  final double variance;

  @SuppressWarnings("ImmutableEnumChecker")
  final double[] indices;

  KnownIntegral(
      ToDoubleFunction<double[]> function, double mean, double variance, double... indices) {
    this.function = function;
    this.mean = mean;
    this.variance = variance;
    this.indices = indices;
  }

  IntegrationStudy study() {
    return IntegrationStudy.of(indices.length, function);
  }

  double meanDimension() {
    return Arrays.stream(indices).sum();
  }

  private static double ishigami(double[] x) {
    double second = Math.sin(2 * Math.PI * x[1] - Math.PI);
    double third = 2 * Math.PI * x[2] - Math.PI;
    return Math.sin(2 * Math.PI * x[0] - Math.PI) * (1 + 0.1 * third * third * third * third)
        + 7 * second * second;
  }

  private static double g(double[] x) {
    double product = 1;
    for (int j = 0; j < G_WEIGHTS.length; j++) {
      product *= (Math.abs(4 * x[j] - 2) + G_WEIGHTS[j]) / (1 + G_WEIGHTS[j]);
    }
    return product;
  }

  private static double minimum(double[] x) {
    double least = 1;
    for (double value : x) {
      least = Math.min(least, value);
    }
    return least;
  }
}
