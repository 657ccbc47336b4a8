package qmcheck.internal.measure.star;

import java.util.Arrays;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The extreme discrepancy D: the greatest error of any box with sides along the axes. Budgets are
 * as for {@link StarDiscrepancy}.
 */
public final class ExtremeDiscrepancy {
  private ExtremeDiscrepancy() {}

  /** Returns D in one dimension, and in two if the budget allows; otherwise bounds. */
  public static Supremum of(double[][] points, double budget, ParallelRunner runner) {
    SortedAxis[] axes = SortedAxis.all(points, runner);
    double needed = seconds(axes.length, points.length);
    if (axes.length == 1 || (axes.length == 2 && needed <= budget)) {
      RankBox worst =
          axes.length == 1 ? BestSide.worstInterval(axes[0], false) : inPlane(axes, runner);
      return Supremum.exact(worst.witness(points, axes, false), points.length);
    }
    // A box is a signed sum of 2^s boxes at the origin, so D* ≤ D ≤ 2^s·D*.
    Supremum star = StarDiscrepancy.of(points, Math.min(budget, 600), runner);
    Box found =
        ThresholdAccepting.search(axes, false, Math.min(budget / 20, 60), runner)
            .witness(points, axes, false);
    Box witness = found.deviation() > star.witness().deviation() ? found : star.witness();
    return Supremum.between(witness, points.length, Math.scalb(star.upper(), axes.length), needed);
  }

  /** Returns roughly what the exact value takes on one thread; infinity above two dimensions. */
  public static double seconds(int dimension, double size) {
    return switch (dimension) {
      case 1 -> 1e-7 * size;
      case 2 -> 5e-10 * size * size * size;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /** Tries every run of points in x, with the best side in y for it: O(N³). */
  private static RankBox inPlane(SortedAxis[] axes, ParallelRunner runner) {
    int starts = axes[0].size() + 1;
    return runner
        .map("extreme discrepancy", starts, step -> worstFrom(axes, Triangle.row(step, starts)))
        .stream()
        .reduce(RankBox::worse)
        .orElseThrow();
  }

  private static RankBox worstFrom(SortedAxis[] axes, int from) {
    int size = axes[0].size();
    int[] ranks = new int[size - from];
    RankBox worst = RankBox.anchored(new int[2], false, -1);
    for (int count = 0; count <= ranks.length; count++) {
      int to = from + count;
      if (count > 0) {
        int rank = axes[1].rank()[axes[0].order()[to - 1]];
        int at = -Arrays.binarySearch(ranks, 0, count - 1, rank) - 1;
        System.arraycopy(ranks, at, ranks, at + 1, count - 1 - at);
        ranks[at] = rank;
      }
      for (boolean closed : new boolean[] {false, true}) {
        double weight = size * RankBox.side(axes[0], from, to, closed, false);
        BestSide side = BestSide.best(axes[1], ranks, count, weight, closed, false);
        if (side.error() / size > worst.error()) {
          int[] lower = {from, side.from()};
          worst = new RankBox(lower, new int[] {to, side.to()}, closed, side.error() / size);
        }
      }
    }
    return worst;
  }
}
