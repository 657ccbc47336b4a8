package qmcheck.internal.measure.l2;

import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.ScaledDoubleDouble;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * Warnock's double sum in O(N log^(s−1) N), by divide and conquer (Heinrich 1996).
 *
 * <p>Cut the points in two on the last axis. For a pair that straddles the cut, that axis's factor
 * is rising(lower point)·falling(upper point), so it goes into the points' weights and leaves a
 * problem with one axis fewer. Points stay in the order of axis 0, where one sweep does the rest.
 */
final class Heinrich {
  static final int MAX_DIMENSION = 8;

  /** Up to so many points, summing their pairs is quicker than cutting again. */
  private static final int DIRECT = 16;

  /** The first levels of cuts make the blocks of work. */
  private static final int LEVELS = 3;

  private final int last;

  // Points are numbered by their rank on the last axis, so that each cut halves the memory in use.
  private final int[] inOrderOfAxis0;

  // [axis][point]
  private final int[][] ranks;

  // [axis][2·point] is the rising factor, and the next is the falling one.
  private final double[][] factors;

  /** Two sets of points, told apart by the sign of their weights, in the order of axis 0. */
  private record Group(int[] points, double[] weights, int size) {}

  private Heinrich(L2Kernel kernel, SortedAxis[] axes) {
    last = axes.length - 1;
    int size = axes[0].size();
    ranks = new int[axes.length][size];
    factors = new double[axes.length][2 * size];
    inOrderOfAxis0 = new int[size];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int p = 0; p < size; p++) {
        ranks[axis][p] = axes[axis].rank()[axes[last].order()[p]];
        double x = axes[axis].values()[ranks[axis][p]];
        factors[axis][2 * p] = kernel.rising(axis, x);
        factors[axis][2 * p + 1] = kernel.falling(axis, x);
      }
    }
    for (int p = 0; p < size; p++) {
      inOrderOfAxis0[ranks[0][p]] = p;
    }
  }

  static double seconds(int dimension, long size) {
    double levels = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(size) - 5);
    double sweeps = 1;
    for (int k = 1; k < dimension; k++) {
      sweeps *= (levels + k) / k;
    }
    return size * (1e-7 + 1.5e-8 * sweeps);
  }

  static L2Value discrepancy(L2Kernel kernel, double[][] points, ParallelRunner runner) {
    Heinrich heinrich = new Heinrich(kernel, SortedAxis.all(points, runner));
    L2Formula formula = new L2Formula(kernel);
    ScaledDoubleDouble pairs =
        runner
            .map(kernel.metric.id(), (2 << LEVELS) - 1, block -> heinrich.node(block + 1))
            .stream()
            .reduce(ScaledDoubleDouble.ZERO, ScaledDoubleDouble::plus);
    ScaledDoubleDouble singles = ScaledDoubleDouble.ZERO;
    CompensatedSum diagonal = new CompensatedSum();
    for (int i = 0; i < points.length; i++) {
      singles = singles.plus(formula.single(points[i]));
      diagonal.add(heinrich.kernel(i, i, heinrich.last));
    }
    return formula.value(pairs.scaled(1).plus(diagonal.wide()), singles, points.length);
  }

  /** Sums the pairs that a node of the tree of first cuts parts, or that a leaf of it holds. */
  private ScaledDoubleDouble node(int number) {
    int size = inOrderOfAxis0.length;
    int level = 31 - Integer.numberOfLeadingZeros(number);
    long index = number - (1L << level);
    int from = (int) ((index * size) >> level);
    int to = (int) (((index + 1) * size) >> level);
    int[] points = select(inOrderOfAxis0, size, from, to);
    CompensatedSum sum = new CompensatedSum();
    if (level == LEVELS) {
      within(points, from, to, sum);
    } else {
      across(points, to - from, (int) (((2 * index + 1) * size) >> (level + 1)), sum);
    }
    return sum.wide();
  }

  /** Adds the pairs of the points numbered in [from, to). */
  private void within(int[] points, int from, int to, CompensatedSum sum) {
    if (to - from <= DIRECT / 2) {
      for (int p = from; p < to; p++) {
        for (int q = from; q < p; q++) {
          sum.add(kernel(p, q, last));
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    across(points, to - from, middle, sum);
    within(select(points, to - from, from, middle), from, middle, sum);
    within(select(points, to - from, middle, to), middle, to, sum);
  }

  /** Adds the pairs that a cut of the last axis parts. */
  private void across(int[] points, int size, int middle, CompensatedSum sum) {
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      int upper = (middle - 1 - points[i]) >>> 31;
      weights[i] = (1 - 2 * upper) * factors[last][2 * points[i] + upper];
    }
    between(new Group(points, weights, size), last - 1, 0, inOrderOfAxis0.length, sum);
  }

  /** Adds the pairs of opposite sign with the factors of axes 0 to {@code axis}. */
  private void between(Group group, int axis, int from, int to, CompensatedSum sum) {
    if (axis == 0) {
      sweep(group, sum);
    } else if (group.size <= DIRECT) {
      direct(group, axis, sum);
    } else {
      int middle = (from + to) >>> 1;
      for (Group straddling : cut(group, axis, middle, true)) {
        between(straddling, axis - 1, 0, inOrderOfAxis0.length, sum);
      }
      Group[] halves = cut(group, axis, middle, false);
      between(halves[0], axis, from, middle, sum);
      between(halves[1], axis, middle, to, sum);
    }
  }

  private void sweep(Group group, CompensatedSum sum) {
    double[] factor = factors[0];
    CompensatedSum belowPositive = new CompensatedSum();
    CompensatedSum belowNegative = new CompensatedSum();
    for (int i = 0; i < group.size; i++) {
      // One of these is the weight and the other 0, with no branch to mispredict.
      double positive = 0.5 * (Math.abs(group.weights[i]) + group.weights[i]);
      double negative = positive - group.weights[i];
      int at = 2 * group.points[i];
      sum.add(
          factor[at + 1] * (positive * belowNegative.value() + negative * belowPositive.value()));
      belowPositive.add(positive * factor[at]);
      belowNegative.add(negative * factor[at]);
    }
  }

  private void direct(Group group, int axis, CompensatedSum sum) {
    int negatives = 0;
    for (int i = 0; i < group.size; i++) {
      negatives |= sign(group.weights[i]) << i;
    }
    for (int rest = ~negatives & ((1 << group.size) - 1); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double row = 0;
      for (int others = negatives; others != 0; others &= others - 1) {
        int j = Integer.numberOfTrailingZeros(others);
        row -= group.weights[j] * kernel(group.points[i], group.points[j], axis);
      }
      sum.add(group.weights[i] * row);
    }
  }

  private double kernel(int p, int q, int lastAxis) {
    double product = 1;
    for (int axis = 0; axis <= lastAxis; axis++) {
      double[] factor = factors[axis];
      product *=
          Math.min(factor[2 * p], factor[2 * q]) * Math.min(factor[2 * p + 1], factor[2 * q + 1]);
    }
    return product;
  }

  /**
   * Returns the lower and the upper half; or, if {@code straddling}, each set's lower half with the
   * other's upper half, and this axis's factors in the weights.
   */
  private Group[] cut(Group group, int axis, int middle, boolean straddling) {
    int[] rank = ranks[axis];
    int[][] points = {new int[group.size], new int[group.size]};
    double[][] weights = {new double[group.size], new double[group.size]};
    int second = 0;
    for (int i = 0; i < group.size; i++) {
      int point = group.points[i];
      double weight = group.weights[i];
      int side = (middle - 1 - rank[point]) >>> 31;
      if (straddling) {
        weight *= factors[axis][2 * point + side];
        side ^= sign(weight);
      }
      // Writing to both groups and advancing one avoids a branch that cannot be predicted.
      points[0][i - second] = point;
      points[1][second] = point;
      weights[0][i - second] = weight;
      weights[1][second] = weight;
      second += side;
    }
    return new Group[] {
      new Group(points[0], weights[0], group.size - second),
      new Group(points[1], weights[1], second)
    };
  }

  /** Returns those of the first {@code size} points that are numbered in [from, to). */
  private static int[] select(int[] points, int size, int from, int to) {
    int[] selected = new int[to - from + 1];
    for (int i = 0, count = 0; i < size; i++) {
      selected[count] = points[i];
      count += ((from - 1 - points[i]) & (points[i] - to)) >>> 31;
    }
    return selected;
  }

  private static int sign(double weight) {
    return (int) (Double.doubleToRawLongBits(weight) >>> 63);
  }
}
