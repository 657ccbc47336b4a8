package qmcheck.internal.measure.star;

import java.util.Optional;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The star discrepancy D*: the greatest error of a box at the origin, open or closed.
 *
 * <p>A budget is given in seconds on one thread of a nominal machine. It is spent by counting
 * operations and never by the clock, so a result depends on neither machine nor threads.
 */
public final class StarDiscrepancy {
  public static final double DEFAULT_BUDGET = 30;

  /** The estimate is a sample, so the search may overrun it this many times before it gives up. */
  private static final int OVERRUN = 3;

  private StarDiscrepancy() {}

  /** Returns D* within the default budget. It is always exact in one and two dimensions. */
  public static Supremum of(double[][] points, ParallelRunner runner) {
    return of(points, DEFAULT_BUDGET, runner);
  }

  /** Returns D* if the budget allows, and otherwise bounds, for about a tenth of the budget. */
  public static Supremum of(double[][] points, double budget, ParallelRunner runner) {
    SortedAxis[] axes = SortedAxis.all(points, runner);
    if (axes.length <= 2) {
      return Supremum.exact(
          inOneOrTwoDimensions(axes, runner).witness(points, axes, true), points.length);
    }
    RankBox known = quickSearch(axes, runner);
    double needed = DobkinEppsteinMitchell.seconds(axes, known);
    if (needed <= budget) {
      Optional<RankBox> worst = DobkinEppsteinMitchell.worst(axes, known, OVERRUN * budget, runner);
      if (worst.isPresent()) {
        return Supremum.exact(worst.get().witness(points, axes, true), points.length);
      }
      needed = OVERRUN * budget;
    }
    double share = Math.min(budget / 20, 60);
    known = known.worse(ThresholdAccepting.search(axes, true, share, runner));
    double upper = BracketingCover.upperBound(axes, known.error(), share, runner);
    return Supremum.between(known.witness(points, axes, true), points.length, upper, needed);
  }

  /** Finds a first lower bound, with which the exact search can prune most cells. */
  private static RankBox quickSearch(SortedAxis[] axes, ParallelRunner runner) {
    double seconds = Math.min(0.05, 1e-10 * Math.pow(axes[0].size(), 1 + axes.length / 2.0) / 100);
    return ThresholdAccepting.search(axes, true, seconds, runner.quiet());
  }

  private static RankBox inOneOrTwoDimensions(SortedAxis[] axes, ParallelRunner runner) {
    if (axes.length == 1) {
      return BestSide.worstInterval(axes[0], true);
    }
    return runner
        .map("star discrepancy", 2, i -> PlaneSweep.worst(axes[0], axes[1], i == 0))
        .stream()
        .reduce(RankBox::worse)
        .orElseThrow();
  }
}
