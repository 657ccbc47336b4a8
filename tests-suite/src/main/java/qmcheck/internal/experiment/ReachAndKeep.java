package qmcheck.internal.experiment;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.api.Integrand;
import qmcheck.api.PointStream;
import qmcheck.internal.result.Evidence;

/**
 * The relative error after every number of points, from which Papageorgiou and Traub (1997) read
 * how many it takes to reach an accuracy and keep it to the end.
 */
public final class ReachAndKeep {
  /** Element i is the error of the first i + 1 points. */
  private final double[] errors;

  private ReachAndKeep(double[] errors) {
    this.errors = errors;
  }

  public static ReachAndKeep run(PointStream points, Integrand f, int dimension, int size) {
    double integral = f.integral(dimension);
    double[] x = new double[dimension];
    double[] errors = new double[size];
    double sum = 0;
    for (int i = 0; i < size; i++) {
      points.next(x);
      sum += f.value(x) / integral - 1;
      errors[i] = Math.abs(sum) / (i + 1);
    }
    return new ReachAndKeep(errors);
  }

  public int size() {
    return errors.length;
  }

  /** Returns the least N from which the error stays within the accuracy, if it ends within it. */
  public OptionalInt points(double accuracy) {
    int kept = errors.length;
    while (kept > 0 && errors[kept - 1] <= accuracy) {
      kept--;
    }
    return kept == errors.length ? OptionalInt.empty() : OptionalInt.of(kept + 1);
  }

  /** Returns the least c for which the error is at most c/N throughout. */
  public double constant() {
    return IntStream.range(0, errors.length).mapToDouble(i -> errors[i] * (i + 1)).max().orElse(0);
  }

  /** Returns the greatest error in each half doubling of N, since the peaks decide the accuracy. */
  public Evidence.Series envelope(String name, Evidence.Role role) {
    int[] ends =
        IntStream.concat(
                IntStream.of(Plots.sizes(0, 30, 2)).filter(n -> n < size()), IntStream.of(size()))
            .toArray();
    double[] worst = new double[ends.length];
    for (int k = 0; k < ends.length; k++) {
      worst[k] = Arrays.stream(errors, k == 0 ? 0 : ends[k - 1], ends[k]).max().orElseThrow();
    }
    return Plots.line(name, role, IntStream.of(ends).asDoubleStream().toArray(), worst);
  }
}
