package qmcheck.internal.measure.net;

import java.util.Arrays;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.SortedAxis;

/**
 * Places N coordinates in N equal cells. The points of an unscrambled net lie on the very edges,
 * where rounding decides floor(xN).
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
    // Rounding can also lift a scrambled point onto the edge above it; the ranks are then the
    // right cells. A set on the edges that only lacks its first point has fitting ranks too, so it
    // is accepted only if its greatest value is 1, which shows that every point moved up.
    boolean mostlyOnEdges = 2 * onEdges > size && precision.tolerance(0.5) * size < 0.125;
    SortedAxis sorted = SortedAxis.of(points, axis);
    boolean reachesOne = Arrays.stream(column).max().orElse(0) >= 1 - precision.tolerance(0.5);
    return (!mostlyOnEdges || reachesOne) && ranksFit(sorted.values(), precision)
        ? sorted.rank()
        : cells;
  }

  private static boolean ranksFit(double[] sorted, Precision precision) {
    int size = sorted.length;
    for (int rank = 0; rank < size; rank++) {
      double slack = precision.tolerance(sorted[rank]) * size;

      // Digits that are cut off lower a value by twice as much as rounding does.
      double below = slack < 0.125 ? 2 * slack : slack;
      if (sorted[rank] * size < rank - below || sorted[rank] * size > rank + 1 + slack) {
        return false;
      }
    }
    return true;
  }
}
