package qmcheck.internal.measure.star;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.SortedAxis;

/**
 * One thread's walk through the decomposition of Dobkin, Eppstein and Mitchell (1996).
 *
 * <p>The corners are cut into slabs, one axis after another. A slab leaves undecided the few points
 * whose ranks it spans, and later axes are cut at each of those points, so none is ever undecided
 * twice. A slab is skipped when neither its volume nor its count can beat the best box so far.
 */
final class SlabSearch {
  private static final byte OUT = 0;
  private static final byte IN = 1;
  private static final byte UNDECIDED = 2;

  /** Steps are added to the shared count in batches of this size. */
  private static final long STEP_BATCH = 1 << 20;

  private final SortedAxis[] axes;
  private final int size;
  private final int slabPoints;
  private final CellOptimum cell;

  // [axis][point]: OUT, IN or UNDECIDED, given the slabs of the earlier axes.
  private final byte[][] state;

  // [axis]: the points that are not out, in order, and the current slab's run of them.
  private final int[][] candidates;
  private final int[] slabStart;
  private final int[] slabEnd;

  private final AtomicLong stepsLeft;
  private RankBox best;
  private long steps;
  private boolean outOfSteps;

  /** The slab to take on each of the first axes, or none to take them all. */
  private int[] path = {};

  /** If set, the walk takes one slab at random on each axis and weighs its steps accordingly. */
  private @Nullable SplittableRandom sampler;

  private double estimate;

  SlabSearch(SortedAxis[] axes, RankBox best, AtomicLong stepsLeft) {
    this.axes = axes;
    this.size = axes[0].size();
    this.slabPoints = slabPoints(size);
    this.cell = new CellOptimum(axes, slabPoints);
    this.state = new byte[axes.length + 1][size];
    this.candidates = new int[axes.length][size + 1];
    this.slabStart = new int[axes.length];
    this.slabEnd = new int[axes.length];
    this.best = best;
    this.stepsLeft = stepsLeft;
    Arrays.fill(state[0], IN);
  }

  /** Returns the most undecided points that a slab may have. */
  static int slabPoints(int size) {
    return (int) Math.ceil(Math.sqrt(size));
  }

  /** Searches below the given slabs of the first axes, until the budget runs out. */
  RankBox search(int... slabs) {
    path = slabs;
    sweep(0, 1, 1, 1);
    stepsLeft.addAndGet(-steps);
    return best;
  }

  /** Estimates the steps of a whole search from random paths through it (Knuth 1975). */
  double estimateSteps(int paths) {
    sampler = new SplittableRandom(0);
    for (int i = 0; i < paths; i++) {
      sweep(0, 1, 1, 1.0 / paths);
    }
    return estimate;
  }

  /** Goes through the slabs of axis k, below slabs whose corners have these extreme volumes. */
  private void sweep(int k, double inner, double outer, double weight) {
    SortedAxis axis = axes[k];
    byte[] before = state[k];
    byte[] after = state[k + 1];
    int[] points = candidates[k];
    int count = listCandidates(k);
    boolean last = k == axes.length - 1;
    countSteps(size + 8L * count, weight);
    int chosen = k < path.length ? path[k] : -1;
    if (sampler != null && !last) {
      double[] shares = shares(k, count, outer);
      chosen = draw(shares, sampler);
      weight *= Arrays.stream(shares).sum() / shares[chosen];
    }
    Arrays.fill(after, OUT);
    int inside = 0;
    for (int start = 0, slab = 0; start <= count && !outOfSteps; slab++) {
      int end = endOfSlab(before, points, start, count);
      int low = start == 0 ? 0 : axis.rank()[points[start - 1]] + 1;
      int high = end == count ? size : axis.rank()[points[end]];
      double least = inner * axis.below(low);
      double most = outer * axis.above(high);
      boolean open = most - (last ? (double) inside / size : 0) > best.error();
      boolean closed = (double) end / size - (last ? least : 0) > best.error();
      if ((open || closed) && (chosen < 0 || chosen == slab)) {
        for (int i = start; i < end; i++) {
          after[points[i]] = UNDECIDED;
        }
        cell.low[k] = low;
        cell.high[k] = high;
        slabStart[k] = start;
        slabEnd[k] = end;
        if (last) {
          solve(inside, open, closed, weight);
        } else {
          sweep(k + 1, least, most, weight);
        }
      }
      for (int i = start; i <= Math.min(end, count - 1); i++) {
        after[points[i]] = before[points[i]];
        inside += before[points[i]] & IN;
      }
      start = end + 1;
    }
  }

  private int listCandidates(int k) {
    byte[] before = state[k];
    int[] points = candidates[k];
    int count = 0;
    for (int point : axes[k].order()) {
      points[count] = point;
      count += -before[point] >>> 31;
    }
    return count;
  }

  /** A slab ends at a point that is undecided already, or when it is full. */
  private int endOfSlab(byte[] before, int[] points, int start, int count) {
    int limit = Math.min(count, start + slabPoints);
    int end = start;
    while (end < limit && before[points[end]] == IN) {
      end++;
    }
    return end;
  }

  /**
   * Estimates each slab's share of the work, for importance sampling. Drawn uniformly, nearly all
   * paths would end early in slabs with few points, and the estimate would fall short by orders of
   * magnitude.
   */
  private double[] shares(int k, int count, double outer) {
    double[] shares = new double[count + 1];
    int slabs = 0;
    for (int start = 0; start <= count; slabs++) {
      int end = endOfSlab(state[k], candidates[k], start, count);
      double most = outer * axes[k].above(end == count ? size : axes[k].rank()[candidates[k][end]]);
      double margin = Math.max(most, (double) end / size) - best.error();
      double exponent = Math.min(20, (axes.length - 1 - k) / 2.0);
      shares[slabs] =
          1e-200 + (margin > 0 ? StrictMath.pow((end + 1.0) / (count + 1), exponent) : 0);
      start = end + 1;
    }
    return Arrays.copyOf(shares, slabs);
  }

  private static int draw(double[] shares, SplittableRandom random) {
    double rest = random.nextDouble() * Arrays.stream(shares).sum();
    int index = 0;
    for (; index < shares.length - 1 && rest >= shares[index]; index++) {
      rest -= shares[index];
    }
    return index;
  }

  private void solve(int inside, boolean open, boolean closed, double weight) {
    byte[] finalState = state[axes.length];
    long undecided = 0;
    for (int k = 0; k < axes.length; k++) {
      int[] rank = axes[k].rank();
      int[] ranks = cell.ranks[k];
      int count = 0;
      for (int i = slabStart[k]; i < slabEnd[k]; i++) {
        ranks[count] = rank[candidates[k][i]];
        count += finalState[candidates[k][i]] >> 1;
      }
      cell.counts[k] = count;
      undecided += count;
    }
    if (open) {
      best = cell.improve(best, inside, false);
    }
    if (closed) {
      best = cell.improve(best, inside, true);
    }
    countSteps(
        (undecided + 40) * (undecided + 2L * axes.length) / (open && closed ? 1 : 2), weight);
  }

  private void countSteps(long cost, double weight) {
    estimate += cost * weight;
    steps += cost;
    if (steps >= STEP_BATCH) {
      outOfSteps = stepsLeft.addAndGet(-steps) < 0;
      steps = 0;
    }
  }
}
