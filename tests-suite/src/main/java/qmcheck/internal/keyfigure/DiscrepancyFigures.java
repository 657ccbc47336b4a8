package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.count;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Kernel;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.KeyFigure;
import qmcheck.measures.Weights;

/** The discrepancies, each in the dimensions where it tells good points from random ones. */
final class DiscrepancyFigures {
  /** T_N is that of random points until N nears 6^s, and the origin swamps T_N* soon after. */
  private static final int L2_AXES = 4;

  /** The nominal seconds for one figure. Only a large set that cannot be cut exceeds them. */
  private static final double SECONDS = 2;

  private static final int MOST_STAR_POINTS = 1 << 17;

  /**
   * The root mean square of √N·D_N* for random points. On a line it is Kolmogorov's π/√12. In the
   * plane it was measured: 1.22 at N = 64, 1.24 at 1,024 and 1.25 at 4,096.
   */
  static final double[] RANDOM_STAR = {Math.PI / Math.sqrt(12), 1.25};

  private final ReplicateSets replicates;
  private final ParallelRunner runner;
  private final int size;

  DiscrepancyFigures(ReplicateSets replicates, ParallelRunner runner) {
    this.replicates = replicates;
    this.runner = runner;
    this.size = replicates.size();
  }

  /** The centered discrepancy with weights j^−2, which is free of the origin's pull. */
  Optional<KeyFigure> weighted() {
    int s = replicates.dimension();
    if (L2Discrepancy.seconds(L2Metric.CENTERED, s, size) > SECONDS) {
      return Optional.empty();
    }
    L2Kernel kernel = L2Kernel.weighted(L2Metric.CENTERED, Weights.decaying(2).values(s));
    return Optional.of(l2(Figure.WEIGHTED, kernel, s));
  }

  Optional<KeyFigure> leading(Figure figure, L2Metric metric) {
    return IntStream.of(
            Math.min(L2_AXES, replicates.dimension()), Math.min(2, replicates.dimension()))
        .filter(s -> L2Discrepancy.seconds(metric, s, size) <= SECONDS)
        .mapToObj(s -> l2(figure, L2Kernel.of(metric, s), s))
        .findFirst();
  }

  Optional<KeyFigure> star() {
    int s = Math.min(size > MOST_STAR_POINTS ? 1 : 2, replicates.dimension());
    double random = RANDOM_STAR[s - 1] / Math.sqrt(size);
    return Optional.of(
        measure(
            Figure.STAR,
            s,
            random,
            points -> StarDiscrepancy.of(points, ParallelRunner.SERIAL).value()));
  }

  private KeyFigure l2(Figure figure, L2Kernel kernel, int s) {
    return measure(
        figure,
        s,
        kernel.random(size),
        points -> L2Discrepancy.of(kernel, points, ParallelRunner.SERIAL).value());
  }

  private KeyFigure measure(
      Figure figure, int s, double random, ToDoubleFunction<double[][]> measure) {
    List<double[][]> sets = replicates.sets();
    int[] axes = TValues.firstAxes(s);
    // The last block is built-in Sobol'.
    List<Double> values =
        runner.map(
            figure.id,
            sets.size() + 1,
            r ->
                measure.applyAsDouble(
                    r < sets.size()
                        ? PointSets.project(sets.get(r), axes)
                        : ReferenceSobol.sobol(size, s)));
    Estimate subject = Estimate.rootMeanSquare(values.subList(0, sets.size()));
    Figure.Values found =
        new Figure.Values(subject, count(sets.size(), "seed"), random, values.get(sets.size()));
    return figure.of(KeyFigures.scope(s, size), found, null);
  }
}
