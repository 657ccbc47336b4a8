package qmcheck.internal.measure.net;

import java.util.Arrays;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.SortedAxis;

/**
 * Places N coordinates in N equal cells. The points of an unscrambled net lie on the very edges,
 * where floor(xN) is at the mercy of rounding.
 */
final class CellIndices {
  private CellIndices() {}

  /** Returns the cell of each point on one axis. */
  static int[] of(double[][] points, int axis, Precision precision) {
    double[] column = PointSets.column(points, axis);
    int size = column.length;
    int[] cells = new int[size];
    boolean[] taken = new boolean[size];
    int filled = 0;
    int onEdges = 0;
    for (int i = 0; i < size; i++) {
      double scaled = column[i] * size;
      double edge = Math.rint(scaled);
      boolean onEdge = Math.abs(scaled - edge) <= precision.tolerance(column[i]) * size;
      cells[i] = Math.min(size - 1, (int) (onEdge ? edge : scaled));
      onEdges += onEdge ? 1 : 0;
      filled += taken[cells[i]] ? 0 : 1;
      taken[cells[i]] = true;
    }
    if (filled == size || onEdges == 0) {
      return cells;
    }
    // Rounding can also lift a scrambled point onto the edge above it. Then the ranks are the
    // cells. But a set that sits on the edges and lacks only its first point would pass that way
    // too, so such a set must move as a whole.
    boolean gridded = 2 * onEdges > size && precision.tolerance(0.5) * size < 0.125;
    SortedAxis sorted = SortedAxis.of(points, axis);
    boolean moved = Arrays.stream(column).max().orElse(0) >= 1 - precision.tolerance(0.5);
    return (!gridded || moved) && ranksFit(sorted.values(), precision) ? sorted.rank() : cells;
  }

  private static boolean ranksFit(double[] sorted, Precision precision) {
    int size = sorted.length;
    for (int rank = 0; rank < size; rank++) {
      double slack = precision.tolerance(sorted[rank]) * size;
      if (Math.abs(sorted[rank] * size - (rank + 0.5)) > 0.5 + slack) {
        return false;
      }
    }
    return true;
  }
}
