package qmcheck.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.api.Generator;
import qmcheck.integration.Convergence;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;

/** An L2 discrepancy as a curve over N, in one dimension and at increasing sizes. */
public record Discrepancies(L2Metric metric, int dimension, int[] sizes) {

  /** Returns the curve of a sequence's prefixes. */
  public ErrorCurve ofPrefixes(String name, Generator generator, ParallelRunner runner) {
    double[][] points = Points.first(generator, dimension, sizes[sizes.length - 1], 0);
    return curve(name, L2Discrepancy.at(metric, points, sizes, runner.quiet()));
  }

  /** Returns the curve of a set that depends on its size, with a new set at each. */
  public ErrorCurve ofSets(String name, Generator generator, ParallelRunner runner) {
    return curve(
        name,
        IntStream.of(sizes)
            .mapToObj(
                n ->
                    L2Discrepancy.of(
                        metric, Points.first(generator, dimension, n, n), runner.quiet()))
            .toList());
  }

  public double ratioToRandom(Convergence.Level level) {
    return level.error() / metric.random(dimension, level.size());
  }

  /** Plots curves with the expectation for random points and with 1/N. */
  public Evidence.Curves plot(String title, String caption, List<ErrorCurve> curves) {
    double[] ends = {sizes[0], sizes[sizes.length - 1]};
    List<Evidence.Series> lines = new ArrayList<>();
    curves.forEach(curve -> lines.add(curve.series(Evidence.Role.SUBJECT)));
    lines.add(Plots.formula("random, expected", ends, n -> metric.random(dimension, (long) n)));
    lines.add(Plots.formula("1/N", ends, n -> 1 / n));
    return Plots.logLog(title, caption, metric == L2Metric.STAR ? "T*" : "T", lines);
  }

  private ErrorCurve curve(String name, List<L2Value> values) {
    return new ErrorCurve(
        name,
        new Convergence(
            IntStream.range(0, sizes.length)
                .mapToObj(i -> new Convergence.Level(sizes[i], values.get(i).value()))
                .toList()));
  }
}
