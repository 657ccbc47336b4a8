package qmcheck.internal.experiment;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.api.Generator;
import qmcheck.integration.Convergence;
import qmcheck.integration.Convergence.Level;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Series;

/** An L2 discrepancy as a curve over N, in one dimension and at increasing sizes. */
public record DiscrepancyCurves(
    L2Metric metric, int dimension, int[] sizes, ParallelRunner runner) {

  /** Returns the curve of a sequence's prefixes. */
  public ErrorCurve ofPrefixes(String name, Generator generator) {
    double[][] points = PointSets.first(generator, dimension, sizes[sizes.length - 1], 0);
    return curve(name, L2Discrepancy.at(metric, points, sizes, runner.quiet()));
  }

  /** Returns the curve of a set that depends on its size, with a new set at each. */
  public ErrorCurve ofSets(String name, Generator generator) {
    Stream<double[][]> sets =
        IntStream.of(sizes).mapToObj(n -> PointSets.first(generator, dimension, n, n));
    return curve(name, sets.map(set -> L2Discrepancy.of(metric, set, runner.quiet())).toList());
  }

  public double ratioToRandom(Level level) {
    return level.error() / metric.random(dimension, level.size());
  }

  /** Plots curves with the expectation for random points and with 1/N. */
  public Evidence.Curves plot(String title, String caption, List<ErrorCurve> curves) {
    double[] ends = {sizes[0], sizes[sizes.length - 1]};
    Series random =
        Plots.formula("random, expected", ends, n -> metric.random(dimension, (long) n));
    Series inverse = Plots.formula("1/N", ends, n -> 1 / n);
    return Plots.curves(
        title, caption, metric == L2Metric.STAR ? "T*" : "T", curves, random, inverse);
  }

  private ErrorCurve curve(String name, List<L2Value> values) {
    IntFunction<Level> level = i -> new Level(sizes[i], values.get(i).value());
    return new ErrorCurve(
        name, new Convergence(IntStream.range(0, sizes.length).mapToObj(level).toList()));
  }
}
