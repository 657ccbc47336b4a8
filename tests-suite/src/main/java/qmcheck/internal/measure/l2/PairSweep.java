package qmcheck.internal.measure.l2;

import java.util.Arrays;
import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.SortedAxis;

/**
 * T of one axis x with any other axis y, for one thread.
 *
 * <p>The double sum is of k(x, u)·k(y, v), with k(x, u) = min(x, u)·(1 − max(x, u)). Each axis is
 * cut into strips of about √N points. For two points that share no strip, the strips tell which
 * coordinates are the smaller, so the kernel separates and prefix sums over the strips give all
 * such pairs in O(N). Pairs within a strip are summed directly by {@link StripSums}. That takes
 * O(N√N), but in vector lanes, and beats a tree's O(N log N) scattered accesses up to a million
 * points.
 */
final class PairSweep {
  private final SortedAxis xs;
  private final int size;
  private final StripSums alongX;
  private final StripSums alongY;

  // [rank in x]
  private final double[] y;
  private final int[] stripOfY;
  private final int[] previousInStrip;

  // [rank in y]
  private final double[] xByY;

  // [strip of y], over the points of earlier strips of x: Σ xy and Σ x(1 − y).
  private final double[] rising;
  private final double[] falling;

  // [strip of y]: the sum of rising over the strips below it, and of falling over those above.
  private final double[] below;
  private final double[] above;
  private final int[] lastInStrip;

  PairSweep(SortedAxis xs) {
    this.xs = xs;
    this.size = xs.size();
    this.alongX = new StripSums(size);
    this.alongY = new StripSums(size);
    this.y = new double[size];
    this.stripOfY = new int[size];
    this.previousInStrip = new int[size];
    this.xByY = new double[size];
    alongX.putOwn(xs.values());
    int strips = alongX.strip(size - 1) + 1;
    this.rising = new double[strips];
    this.falling = new double[strips];
    this.below = new double[strips];
    this.above = new double[strips];
    this.lastInStrip = new int[strips];
  }

  /** Returns T over its root mean square for random points. */
  double ratio(SortedAxis ys) {
    arrange(ys);
    Arrays.fill(rising, 0);
    Arrays.fill(falling, 0);
    Arrays.fill(lastInStrip, -1);
    CompensatedSum sum = new CompensatedSum();
    for (int first = 0; first < size; first += alongX.length()) {
      accumulateStrips();
      sum.add(sweep(first, Math.min(size, first + alongX.length())));
    }
    alongX.addTo(sum);
    alongY.addTo(sum);
    double square = 2 * sum.value() / size / size + 1.0 / 144;
    // Far below any set's T², this floor only keeps rounding from passing for perfection.
    return Math.sqrt(Math.max(square * size, 1e-4 / size) * 48);
  }

  /** Reads the other axis in its own order, since it is the one that is not in the cache. */
  private void arrange(SortedAxis ys) {
    double[] x = xs.values();
    int[] rankInX = xs.rank();
    for (int rank = 0; rank < size; rank++) {
      int i = rankInX[ys.order()[rank]];
      y[i] = ys.values()[rank];
      stripOfY[i] = alongY.strip(rank);
      xByY[rank] = x[i];
    }
    alongX.putOther(y);
    alongY.putOwn(ys.values());
    alongY.putOther(xByY);
  }

  private void accumulateStrips() {
    double up = 0;
    double down = 0;
    for (int low = 0, high = rising.length - 1; high >= 0; low++, high--) {
      below[low] = up;
      up += rising[low];
      above[high] = down;
      down += falling[high];
    }
  }

  /** Returns what the points of one strip of x add, apart from their {@link StripSums}. */
  private double sweep(int first, int end) {
    double[] x = xs.values();
    // A point's diagonal term and its term of the single sum have the same shape.
    double own = 0.5 - 0.25 * size;
    double sum = 0;
    for (int i = first; i < end; i++) {
      int strip = stripOfY[i];
      double rises = x[i] * y[i];
      double terms = (1 - y[i]) * (below[strip] + own * rises) + y[i] * above[strip];
      // Pairs that share both strips are in both strip sums, so they are taken off once.
      for (int j = lastInStrip[strip]; j >= first; j = previousInStrip[j]) {
        terms -= x[j] * 0.5 * (y[i] + y[j] - Math.abs(y[i] - y[j]) - 2 * y[i] * y[j]);
      }
      sum += (1 - x[i]) * terms;
      previousInStrip[i] = lastInStrip[strip];
      lastInStrip[strip] = i;
      rising[strip] += rises;
      falling[strip] += x[i] - rises;
    }
    return sum;
  }
}
