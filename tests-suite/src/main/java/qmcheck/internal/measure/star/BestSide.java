package qmcheck.internal.measure.star;

import java.util.stream.IntStream;
import qmcheck.internal.measure.SortedAxis;

/**
 * The side on one axis that maximizes a box's error while its other sides stay fixed.
 *
 * @param error the error of the box with that side, counted in points
 */
record BestSide(int from, int to, double error) {

  /**
   * Finds the side in one pass: the error is a term of the upper edge less a term of the lower.
   *
   * @param ranks the ranks on this axis of the points that the other sides admit, increasing
   * @param weight N times the product of the other sides
   */
  static BestSide best(
      SortedAxis axis, int[] ranks, int count, double weight, boolean closed, boolean anchored) {
    return closed
        ? bestClosed(axis.values(), ranks, count, weight, anchored)
        : bestOpen(axis, ranks, count, weight, anchored);
  }

  private static BestSide bestClosed(
      double[] values, int[] ranks, int count, double weight, boolean anchored) {
    int bestFrom = 0;
    int bestTo = values.length;
    double best = Double.NEGATIVE_INFINITY;
    int from = 0;
    double least = anchored ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double surplus = i - weight * values[ranks[i]];
      if (!anchored && surplus < least) {
        least = surplus;
        from = ranks[i];
      }
      if (surplus + 1 - least > best) {
        best = surplus + 1 - least;
        bestFrom = from;
        bestTo = ranks[i] + 1;
      }
    }
    return new BestSide(bestFrom, bestTo, best);
  }

  private static BestSide bestOpen(
      SortedAxis axis, int[] ranks, int count, double weight, boolean anchored) {
    int bestFrom = 0;
    int bestTo = 0;
    double best = Double.NEGATIVE_INFINITY;
    int from = 0;
    double least = 0;
    for (int i = 0; i <= count; i++) {
      int to = i < count ? ranks[i] : axis.size();
      double deficit = weight * axis.above(to) - i;
      if (deficit - least > best) {
        best = deficit - least;
        bestFrom = from;
        bestTo = to;
      }
      if (!anchored && deficit - 1 < least) {
        least = deficit - 1;
        from = to + 1;
      }
    }
    return new BestSide(bestFrom, bestTo, best);
  }

  /** Returns the worst interval of a set in one dimension. */
  static RankBox worstInterval(SortedAxis axis, boolean anchored) {
    int size = axis.size();
    int[] ranks = IntStream.range(0, size).toArray();
    BestSide closed = best(axis, ranks, size, size, true, anchored);
    BestSide open = best(axis, ranks, size, size, false, anchored);
    BestSide side = closed.error > open.error ? closed : open;
    return new RankBox(
        new int[] {side.from}, new int[] {side.to}, closed.error > open.error, side.error / size);
  }
}
