package qmcheck.internal.measure.l2;

import static qmcheck.internal.measure.l2.StripAxis.LANES;

import java.util.Arrays;
import qmcheck.internal.measure.CompensatedSum;

/**
 * T of one axis x with any other axis y, for one thread.
 *
 * <p>The double sum is of k(x, u)·k(y, v), with k(x, u) = min(x, u)·(1 − max(x, u)). Each axis is
 * cut into strips of about √N points. For two points that share no strip, the strips tell which
 * coordinates are the smaller, so the kernel separates and prefix sums over the strips give all
 * such pairs in O(N). Pairs within a strip are summed directly by {@link StripSums}. That takes
 * O(N√N), but in vector lanes, and beats a tree's O(N log N) scattered accesses up to a million
 * points.
 *
 * <p>A pair that shares both strips belongs to the strips of y. Those of x give it a separable term
 * instead, which the sweep takes off without a branch.
 */
final class PairSweep {
  private final StripAxis xs;
  private final StripSums strips;

  // The other axis's keys for one group of strips.
  private final long[] keys;

  // [strip of y], over the points swept so far: Σ xy and Σ x(1 − y).
  private final double[] rising;
  private final double[] falling;

  // [strip of y], as a strip of x begins: the sum of rising up to it, and of falling above it.
  private final double[] upTo;
  private final double[] above;

  PairSweep(StripAxis xs) {
    this.xs = xs;
    this.strips = new StripSums(xs.groupSize());
    this.keys = new long[xs.groupSize()];
    this.rising = new double[xs.strips()];
    this.falling = new double[xs.strips()];
    this.upTo = new double[xs.strips()];
    this.above = new double[xs.strips()];
  }

  /** Returns T over its root mean square for random points. */
  double ratio(StripAxis ys, boolean vector) {
    Arrays.fill(rising, 0);
    Arrays.fill(falling, 0);
    CompensatedSum sum = new CompensatedSum();
    // Reading y in its own order first, since it is the axis that is not in the cache.
    for (int start = 0; start < ys.values.length; start += keys.length) {
      ys.gather(start, xs, keys);
      strips.add(ys.values, start, keys, 0, vector, sum);
    }
    for (int start = 0; start < xs.values.length; start += keys.length) {
      xs.gather(start, ys, keys);
      strips.add(xs.values, start, keys, StripAxis.LATER, vector, sum);
      for (int lane = 0; lane < LANES; lane++) {
        accumulateStrips();
        sum.add(sweep(start, lane));
      }
    }
    int size = xs.size;
    double square = 2 * sum.value() / size / size + 1.0 / 144;
    // Far below any set's T², this floor only keeps rounding from passing for perfection.
    return Math.sqrt(Math.max(square * size, 1e-4 / size) * 48);
  }

  private void accumulateStrips() {
    double up = 0;
    double down = 0;
    for (int low = 0, high = rising.length - 1; high >= 0; low++, high--) {
      up += rising[low];
      upTo[low] = up;
      above[high] = down;
      down += falling[high];
    }
  }

  /** Returns what the points of one strip of x add, apart from their {@link StripSums}. */
  private double sweep(int start, int lane) {
    // A point's diagonal term and its term of the single sum have the same shape.
    double own = 0.5 - 0.25 * xs.size;
    double sum = 0;
    for (int place = lane; place < keys.length; place += LANES) {
      double x = xs.values[start + place];
      double y = StripAxis.value(keys[place]);
      int strip = StripAxis.strip(keys[place]);
      double rises = x * y;
      double below = upTo[strip] - rising[strip];
      sum += (1 - x) * ((1 - y) * (below + own * rises) + y * above[strip]);
      rising[strip] += rises;
      falling[strip] += x - rises;
    }
    return sum;
  }
}
