package qmcheck.internal.measure.l2;

import java.util.Arrays;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The unanchored discrepancy T of two-dimensional projections, as a ratio to random, by a {@link
 * PairSweep} for each pair of axes. Each axis is sorted once.
 */
public final class PairDiscrepancy {
  private final StripAxis[] axes;

  private PairDiscrepancy(StripAxis[] axes) {
    this.axes = axes;
  }

  /** Sorts the axes, ready for any pairs of them. */
  public static PairDiscrepancy of(double[][] points, ParallelRunner runner) {
    return new PairDiscrepancy(
        runner
            .quiet()
            .map(
                "sorting",
                PointSets.check(points),
                axis -> new StripAxis(SortedAxis.of(points, axis)))
            .toArray(StripAxis[]::new));
  }

  /** Returns the ratio for one pair of axes, sorting only those. */
  public static double ratio(double[][] points, int first, int second) {
    return of(PointSets.project(points, first, second), ParallelRunner.SERIAL).ratio(0, 1);
  }

  /** Returns roughly how long so many pairs take on one thread. */
  public static double seconds(double pairs, long size) {
    return pairs * size * 1.2e-9 * (Long.SIZE - Long.numberOfLeadingZeros(size));
  }

  /** Announces so many pairs, so that the vector kernel is compiled before they come. */
  public static void expect(double pairs, long size) {
    StripSums.expect(pairs, size);
  }

  /** Returns the ratio for one pair of axes. */
  public double ratio(int first, int second) {
    return ratio(new PairSweep(axes[Math.max(first, second)]), Math.min(first, second));
  }

  /** Returns the ratios of an axis with each earlier one. */
  public double[] row(int axis) {
    PairSweep sweep = new PairSweep(axes[axis]);
    double[] row = new double[axis];
    Arrays.setAll(row, earlier -> ratio(sweep, earlier));
    return row;
  }

  /** Returns the ratios of all pairs: {@code all[j][i]} for the axes i < j. */
  public double[][] all(ParallelRunner runner) {
    double[][] all = new double[axes.length][];
    runner.forEach(
        "pairs",
        axes.length,
        block -> {
          int axis = Triangle.row(block, axes.length);
          all[axis] = row(axis);
        });
    return all;
  }

  private double ratio(PairSweep sweep, int other) {
    return sweep.ratio(axes[other], StripSums.expect(1, axes[other].size));
  }
}
