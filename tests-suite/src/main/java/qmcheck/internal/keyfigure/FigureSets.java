package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.count;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.check.Usage;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The points of a source or of built-in Sobol', with the one procedure by which each figure is
 * taken from them. It looks at the points alone, so the route by which they came does not matter.
 */
record FigureSets(ReplicateSets drawn, Randomizer randomizer, Usage usage) {
  /** A figure's spread is taken from so many leading axes, which bounds its cost. */
  private static final int SPREAD_AXES = 32;

  /** A value, with what its interval is over. */
  record Measured(Estimate estimate, String over) {
    static Measured exact(double value) {
      return new Measured(Estimate.exact(value), "");
    }
  }

  static FigureSets of(CheckContext context) {
    ReplicateSets drawn = ReplicateSets.of(context);
    return new FigureSets(
        drawn,
        Randomizer.suiting(drawn.sets().get(0), context.recognition().netBase()),
        context.usage());
  }

  /** Returns Sobol's points on the same axes. */
  FigureSets sobol(int size, int dimension) {
    return new FigureSets(
        new ReplicateSets(List.<double[][]>of(ReferenceSobol.sobol(size, dimension, usage))),
        Randomizer.BINARY_NET,
        usage);
  }

  int size() {
    return drawn.size();
  }

  int dimension() {
    return drawn.dimension();
  }

  /**
   * Returns an unbiased replicate with at least so many axes. A scrambled net is scrambled again
   * even if it has seeds. A linear scramble has the variance of Owen's, but holds most of it in
   * errors so rare that a few seeds would miss them.
   */
  double[][] replicate(int number, int width) {
    double[][] set = drawn.sets().get(number % drawn.sets().size());
    return usesSeeds() ? set : randomizer.replicate(set, width, number);
  }

  /** Returns the noun for one of those replicates. */
  String noun() {
    return usesSeeds() ? "seed" : randomizer.noun();
  }

  /** Returns a discrepancy of the leading axes, from at most so many sets. */
  Measured measure(
      int width, int most, ToDoubleFunction<double[][]> measure, ParallelRunner runner) {
    List<double[][]> sets = drawn.first(most);
    return summarize(
        runner.map("figures", sets.size(), r -> measure.applyAsDouble(cut(sets.get(r), width))),
        width,
        most,
        measure,
        runner);
  }

  /**
   * Returns the root mean square of the seeds' values, or the one set's own value. If that set may
   * be a draw, the interval is the spread of its replicates: where another draw would fall.
   */
  Measured summarize(
      List<Double> values,
      int width,
      int most,
      ToDoubleFunction<double[][]> measure,
      ParallelRunner runner) {
    if (drawn.overSeeds()) {
      return new Measured(Estimate.rootMeanSquare(values), count(values.size(), "seed"));
    }
    double value = values.get(0);
    if (!mayBeDraw()) {
      return Measured.exact(value);
    }
    int count = Math.min(most, drawn.randomizations());
    int axes = Math.min(width, SPREAD_AXES);
    double[] logs =
        runner.map("figures", count, r -> measure.applyAsDouble(replicate(r, axes))).stream()
            .mapToDouble(Math::log)
            .toArray();
    // One draw varies √count times as much as the mean of all.
    Estimate mean = Estimate.mean(logs);
    double factor = Math.exp(Math.sqrt(count) * (mean.high() - mean.value()));
    return new Measured(
        new Estimate(value, value / factor, value * factor), count(count, randomizer.noun()));
  }

  static double[][] cut(double[][] points, int width) {
    return width == points[0].length ? points : PointSets.project(points, TValues.firstAxes(width));
  }

  private boolean usesSeeds() {
    return drawn.overSeeds() && !randomizer.scrambles();
  }

  /** Every unbiased randomization moves the origin, so a plain set that holds it is no draw. */
  private boolean mayBeDraw() {
    return randomizer.scrambles()
        || Arrays.stream(drawn.sets().get(0))
            .noneMatch(point -> Arrays.stream(point).allMatch(x -> x == 0));
  }
}
