package qmcheck.internal.measure;

import java.util.Arrays;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * One coordinate of a point set in increasing order, ties in the order of the points.
 *
 * @param values the coordinate at each rank
 * @param order the point at each rank
 * @param rank the rank of each point
 */
public record SortedAxis(double[] values, int[] order, int[] rank) {

  public static SortedAxis of(double[][] points, int axis) {
    double[] column = PointSets.column(points, axis);
    int[] order = radixOrder(column);
    double[] values = new double[order.length];
    int[] rank = new int[order.length];
    for (int r = 0; r < order.length; r++) {
      values[r] = column[order[r]];
      rank[order[r]] = r;
    }
    return new SortedAxis(values, order, rank);
  }

  /** Sorts every axis. */
  public static SortedAxis[] all(double[][] points, ParallelRunner runner) {
    return runner
        .quiet()
        .map("sorting", PointSets.check(points), axis -> of(points, axis))
        .toArray(SortedAxis[]::new);
  }

  public int size() {
    return order.length;
  }

  /** Returns the greatest edge that has only the first {@code count} ranks below it. */
  public double above(int count) {
    return count == values.length ? 1 : values[count];
  }

  /** Returns the least edge that has the first {@code count} ranks at or below it. */
  public double below(int count) {
    return count == 0 ? 0 : values[count - 1];
  }

  // Non-negative doubles order as their bit patterns do, and the JDK has no sort for indices.
  private static int[] radixOrder(double[] column) {
    int size = column.length;
    int width = size < 1 << 12 ? 8 : 11;
    int mask = (1 << width) - 1;
    long[] keys = new long[size];
    int[] order = new int[size];
    long varying = 0;
    for (int i = 0; i < size; i++) {
      keys[i] = Double.doubleToRawLongBits(column[i]);
      order[i] = i;
      varying |= keys[i] ^ keys[0];
    }
    long[] spareKeys = new long[size];
    int[] spareOrder = new int[size];
    int[] starts = new int[mask + 2];
    for (int shift = Long.numberOfTrailingZeros(varying); shift < 62; shift += width) {
      Arrays.fill(starts, 0);
      scatter(keys, order, shift, starts, spareKeys, spareOrder);
      long[] oldKeys = keys;
      keys = spareKeys;
      spareKeys = oldKeys;
      int[] oldOrder = order;
      order = spareOrder;
      spareOrder = oldOrder;
    }
    return order;
  }

  private static void scatter(
      long[] keys, int[] order, int shift, int[] starts, long[] toKeys, int[] toOrder) {
    int mask = starts.length - 2;
    for (long key : keys) {
      starts[((int) (key >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit <= mask; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int to = starts[(int) (keys[i] >>> shift) & mask]++;
      toKeys[to] = keys[i];
      toOrder[to] = order[i];
    }
  }
}
