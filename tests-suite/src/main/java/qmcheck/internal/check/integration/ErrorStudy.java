package qmcheck.internal.check.integration;

import qmcheck.api.Generator;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Estimator;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.SuitedSizes;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.Plots;

/**
 * Measures integration errors. The error that is judged is that of the largest set, at a size that
 * suits the source. The curve takes successive blocks of a sequence, and otherwise the one set of
 * each size on offer.
 */
final class ErrorStudy {
  static final Size<Integer> POINTS =
      new Size<>(
          "Points on which integrands and simulations are judged", 1 << 14, 1 << 14, 1 << 18);

  private static final int RUNS = 8;
  private static final int LEAST_BLOCK_BITS = 4;

  /** Four sizes of blocks, the fewest that are worth a fit, take this many points. */
  private static final int FEWEST_FOR_BLOCKS = (16 * RUNS) << LEAST_BLOCK_BITS;

  private final SampleGenerator points;
  private final Generator sobol;
  private final int size;
  private final ConvergenceStudy study;

  /** One generator's errors on one problem. */
  record Outcome(ErrorCurve curve, double error) {}

  /** The problems may have up to {@code width} dimensions. */
  ErrorStudy(CheckContext context, int width) {
    points = new SampleGenerator(context, width);
    sobol = ReferenceSobol.generator(context.usage());
    size = SuitedSizes.near(context, POINTS.in(context));
    AvailableSizes sets = context.sets();
    study =
        sets.kind() == AvailableSizes.Kind.SEQUENCE && size >= FEWEST_FOR_BLOCKS
            ? blocks(size, RUNS)
            : ConvergenceStudy.of(sets.sizes(size)).withRuns(1).overSeeds();
  }

  /** Returns so many runs at each power of 2 that the budget of estimated points allows. */
  static ConvergenceStudy blocks(long budget, int runs) {
    int top = 63 - Long.numberOfLeadingZeros(budget / (2L * runs));
    return ConvergenceStudy.of(Plots.sizes(LEAST_BLOCK_BITS, top, 1)).withRuns(runs);
  }

  int size() {
    return size;
  }

  Generator points() {
    return points;
  }

  Outcome subject(Estimator estimator, double exact) {
    ErrorCurve curve = new ErrorCurve(ReferenceSobol.SUBJECT, study.run(points, estimator, exact));
    return new Outcome(
        curve,
        curve.last().size() == size ? curve.last().error() : error(points, size, estimator, exact));
  }

  Outcome sobol(Estimator estimator, double exact) {
    return new Outcome(
        new ErrorCurve(ReferenceSobol.NAME, study.run(sobol, estimator, exact)),
        ReferenceSobol.at(size, n -> error(sobol, n, estimator, exact)));
  }

  private static double error(Generator generator, int size, Estimator estimator, double exact) {
    return ConvergenceStudy.of(size)
        .withRuns(1)
        .run(generator, estimator, exact)
        .levels()
        .get(0)
        .error();
  }
}
