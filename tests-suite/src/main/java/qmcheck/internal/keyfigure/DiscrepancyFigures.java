package qmcheck.internal.keyfigure;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.check.discrepancy.StarCheck;
import qmcheck.internal.keyfigure.FigureSets.Measured;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Kernel;
import qmcheck.internal.measure.l2.L2Metric;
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

  private final FigureSets sets;
  private final ParallelRunner runner;
  private final int size;

  DiscrepancyFigures(FigureSets sets, ParallelRunner runner) {
    this.sets = sets;
    this.runner = runner;
    this.size = sets.size();
  }

  /** The centered discrepancy with weights j^−2, which is free of the origin's pull. */
  Optional<KeyFigure> weighted() {
    int s = sets.dimension();
    if (L2Discrepancy.seconds(L2Metric.CENTERED, s, size) > SECONDS) {
      return Optional.empty();
    }
    IntFunction<L2Kernel> kernel =
        d -> L2Kernel.weighted(L2Metric.CENTERED, Weights.decaying(2).values(d));
    return Optional.of(l2(Figure.WEIGHTED, kernel, s));
  }

  Optional<KeyFigure> leading(Figure figure, L2Metric metric) {
    return IntStream.of(Math.min(L2_AXES, sets.dimension()), Math.min(2, sets.dimension()))
        .filter(s -> L2Discrepancy.seconds(metric, s, size) <= SECONDS)
        .mapToObj(s -> l2(figure, d -> L2Kernel.of(metric, d), s))
        .findFirst();
  }

  KeyFigure star() {
    int s = Math.min(size > MOST_STAR_POINTS ? 1 : 2, sets.dimension());
    return measure(
        Figure.STAR,
        s,
        ReplicateSets.SEEDS,
        StarCheck.random(s, size),
        points -> StarDiscrepancy.of(points, ParallelRunner.SERIAL).value());
  }

  /** The kernel is given for each dimension, since a spread may be taken from fewer axes. */
  private KeyFigure l2(Figure figure, IntFunction<L2Kernel> kernel, int s) {
    return measure(
        figure,
        s,
        ReplicateSets.FEWEST_SEEDS,
        kernel.apply(s).random(size),
        points ->
            L2Discrepancy.of(kernel.apply(points[0].length), points, ParallelRunner.SERIAL)
                .value());
  }

  private KeyFigure measure(
      Figure figure, int s, int seeds, double random, ToDoubleFunction<double[][]> measure) {
    Measured subject = sets.measure(s, seeds, measure, runner);
    double sobol =
        ReferenceSobol.at(
            size, n -> measure.applyAsDouble(ReferenceSobol.sobol(n, s, sets.usage())));
    return figure.of(size, s, new Figure.Values(subject, random, Measured.exact(sobol)), null);
  }
}
