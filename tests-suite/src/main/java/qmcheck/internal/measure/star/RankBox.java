package qmcheck.internal.measure.star;

import java.util.Arrays;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.SortedAxis;

/**
 * The points whose ranks lie in [from, to) on every axis, with their box of greatest error: the
 * smallest closed box if they are too many, and the largest open one if they are too few.
 *
 * <p>Ranks break ties arbitrarily. A cut through tied values only understates the error, and the
 * cut beside them gives it in full, so the greatest error over ranks is the true one.
 *
 * @param error the share of the points by which the box is off
 */
record RankBox(int[] from, int[] to, boolean closed, double error) {

  /** Returns a box at the origin. */
  static RankBox anchored(int[] to, boolean closed, double error) {
    return new RankBox(new int[to.length], to, closed, error);
  }

  /** Returns the worse of two boxes; this one if they tie. */
  RankBox worse(RankBox other) {
    return other.error > error ? other : this;
  }

  /** Returns the length of a side that holds the ranks in [from, to). */
  static double side(SortedAxis axis, int from, int to, boolean closed, boolean anchored) {
    return upperEdge(axis, to, closed) - (anchored ? 0 : lowerEdge(axis, from, closed));
  }

  static double lowerEdge(SortedAxis axis, int from, boolean closed) {
    return closed ? axis.above(from) : axis.below(from);
  }

  static double upperEdge(SortedAxis axis, int to, boolean closed) {
    return closed ? axis.below(to) : axis.above(to);
  }

  /** Recounts the points in the box, so that a witness does not depend on the search. */
  Box witness(double[][] points, SortedAxis[] axes, boolean anchored) {
    double[] lower = new double[axes.length];
    double[] upper = new double[axes.length];
    Arrays.setAll(lower, k -> anchored ? 0 : lowerEdge(axes[k], from[k], closed));
    Arrays.setAll(upper, k -> upperEdge(axes[k], to[k], closed));
    Box.Edges open = anchored ? Box.Edges.HALF_OPEN : Box.Edges.OPEN;
    return Box.counted(points, lower, upper, closed ? Box.Edges.CLOSED : open);
  }
}
