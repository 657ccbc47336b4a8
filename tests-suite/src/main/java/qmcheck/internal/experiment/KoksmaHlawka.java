package qmcheck.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.integration.Integrands;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/**
 * Both sides of |error| ≤ V(f)·D* for one point set, on the examples of Morokoff and Caflisch
 * (1995).
 */
public record KoksmaHlawka(int dimension, int size, Supremum star, List<Example> examples) {
  public static final List<Integrand> FUNCTIONS =
      Stream.of(
              "product-kink", "product-root", "product-linear", "product-rising", "product-falling")
          .map(Integrands::builtIn)
          .toList();

  /** Nominal seconds for D*; beyond them its proven upper bound is used. */
  private static final double BUDGET = 0.5;

  /**
   * One function's error, and the bound V·D*.
   *
   * @param farthest the greatest distance of a value from the integral
   */
  public record Example(
      Integrand function, double error, double farthest, double variation, double bound) {}

  public static KoksmaHlawka of(double[][] points, ParallelRunner runner) {
    int s = points[0].length;
    Supremum star = StarDiscrepancy.of(points, BUDGET, runner.quiet());
    List<Example> examples = new ArrayList<>();
    for (Integrand f : FUNCTIONS) {
      double integral = f.integral(s);
      DoubleSummaryStatistics errors =
          Arrays.stream(points).mapToDouble(x -> f.value(x) - integral).summaryStatistics();
      double farthest = Math.max(errors.getMax(), -errors.getMin());
      double variation = f.variation(s).orElseThrow();
      examples.add(
          new Example(
              f, Math.abs(errors.getAverage()), farthest, variation, variation * star.upper()));
    }
    return new KoksmaHlawka(s, points.length, star, examples);
  }

  /** Returns the greatest share of its bound that any error takes up. */
  public double greatestShare() {
    return examples.stream().mapToDouble(e -> e.error / e.bound).max().orElseThrow();
  }

  public static Evidence.Table table(List<KoksmaHlawka> sets) {
    return new Evidence.Table(
        "The Koksma–Hlawka inequality",
        "No error can exceed its bound V·D*. The bound is seldom near, and it tells Πx from Π(1 − x) where the errors do not. A sign ≤ marks a proven upper bound on D*.",
        List.of("Function", "s", "N", "Error", "σ/√N", "Variation V", "D*", "Bound V·D*"),
        sets.stream().flatMap(set -> set.examples.stream().map(set::row)).toList());
  }

  private List<String> row(Example example) {
    return List.of(
        example.function.description(),
        Integer.toString(dimension),
        Text.format("%,d", size),
        Text.number(example.error),
        Text.number(Math.sqrt(example.function.variance(dimension).orElseThrow() / size)),
        Text.number(example.variation),
        (star.exact() ? "" : "≤ ") + Text.number(star.upper()),
        Text.number(example.bound));
  }
}
