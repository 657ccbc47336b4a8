package qmcheck.internal.measure.star;

import java.util.Arrays;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * An upper bound on D* from a cover of the corners by brackets (Thiémard 2001).
 *
 * <p>A box whose corner lies between the corners a and b has at least the count of a and at most
 * the volume of b, and vice versa. Brackets are split until each bounds its error by a target, and
 * the target is lowered for as long as the budget of steps lasts.
 */
final class BracketingCover {
  private static final double SECONDS_PER_STEP = 2e-9;
  private static final int MAX_DEPTH = 1000;

  private final SortedAxis[] axes;
  private final int size;
  private final int[] low;
  private final int[] high;

  // The points that a bracket leaves undecided, each with the number of axes that leave it so.
  private final int[] points;
  private final int[] pending;

  private double stepsLeft;
  private double target;
  private double greatestBound;

  private BracketingCover(SortedAxis[] axes, double seconds) {
    this.axes = axes;
    this.size = axes[0].size();
    this.low = new int[axes.length];
    this.high = new int[axes.length];
    this.points = new int[size];
    this.pending = new int[size];
    this.stepsLeft = seconds / SECONDS_PER_STEP;
    Arrays.setAll(points, i -> i);
    Arrays.fill(pending, axes.length);
    Arrays.fill(high, size);
  }

  /** Returns the best bound that about so many seconds' worth of operations prove. */
  static double upperBound(SortedAxis[] axes, double lower, double seconds, ParallelRunner runner) {
    BracketingCover cover = new BracketingCover(axes, seconds);
    long stepBudget = (long) cover.stepsLeft;
    // The work grows as the target to the power −s, so this about triples it each time.
    double ratio = StrictMath.pow(3, -1.0 / Math.min(axes.length, 30));
    double bound = 1;
    while (bound > lower) {
      cover.target = Math.max(lower, bound * ratio);
      cover.greatestBound = 0;
      if (!cover.covers(0, cover.size, 0)) {
        break;
      }
      bound = cover.greatestBound;
      runner.progress().update("upper bound", stepBudget - (long) cover.stepsLeft, stepBudget);
    }
    runner.progress().update("upper bound", stepBudget, stepBudget);
    return bound;
  }

  /** Proves the target for the current bracket, whose undecided points come first in the array. */
  private boolean covers(int inside, int undecided, int depth) {
    double outer = 1;
    double inner = 1;
    int widest = -1;
    double leastRatio = 2;
    for (int k = 0; k < axes.length; k++) {
      double top = axes[k].above(high[k]);
      double bottom = axes[k].below(low[k]);
      outer *= top;
      inner *= bottom;
      double ratio = top == 0 ? 1 : bottom / top;
      if (low[k] < high[k] && ratio < leastRatio) {
        leastRatio = ratio;
        widest = k;
      }
    }
    double bound =
        Math.max(outer - (double) inside / size, (double) (inside + undecided) / size - inner);
    if (bound <= target || widest < 0) {
      greatestBound = Math.max(greatestBound, bound);
      stepsLeft -= bound > target ? Double.POSITIVE_INFINITY : 0;
      return bound <= target;
    }
    stepsLeft -= 2.0 * undecided + 3 * axes.length + 40;
    return stepsLeft > 0
        && depth < MAX_DEPTH
        && split(widest, cut(widest, leastRatio, outer), inside, undecided, depth + 1);
  }

  /** Returns the rank to split at, so that the upper bracket can just meet the target. */
  private int cut(int k, double ratio, double outer) {
    double thin = StrictMath.pow(Math.max(0.3, 1 - target / outer), 1.0 / axes.length);
    double share = Math.max(Math.sqrt(ratio), thin);
    double edge = share * axes[k].above(high[k]);
    int found = Arrays.binarySearch(axes[k].values(), low[k], high[k], edge);
    return Math.min(high[k] - 1, found < 0 ? -found - 1 : found);
  }

  /** Covers the corners up to rank {@code cut}, and then those beyond it. */
  private boolean split(int k, int cut, int inside, int undecided, int depth) {
    int[] rank = axes[k].rank();
    int kept = 0;
    for (int i = 0; i < undecided; i++) {
      swap(i, kept);
      kept += (rank[points[kept]] - cut) >>> 31;
    }
    int oldHigh = high[k];
    high[k] = cut;
    boolean covered = covers(inside, kept, depth);
    high[k] = oldHigh;
    if (!covered) {
      return false;
    }
    int oldLow = low[k];
    kept = updatePending(rank, oldLow, cut, undecided, -1);
    low[k] = cut + 1;
    covered = covers(inside + undecided - kept, kept, depth);
    low[k] = oldLow;
    updatePending(rank, oldLow, cut, undecided, 1);
    return covered;
  }

  /** Adjusts {@code pending} for ranks first to last, and moves undecided points to the front. */
  private int updatePending(int[] rank, int first, int last, int count, int change) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int point = points[i];
      pending[point] += change & ~(((rank[point] - first) | (last - rank[point])) >> 31);
      swap(i, kept);
      kept += -pending[point] >>> 31;
    }
    return kept;
  }

  private void swap(int i, int j) {
    int point = points[i];
    points[i] = points[j];
    points[j] = point;
  }
}
