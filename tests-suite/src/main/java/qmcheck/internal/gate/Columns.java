package qmcheck.internal.gate;

import java.util.Arrays;

/** The leading columns of base-2 matrices, as {@code [axis][column]}. */
final class Columns {
  private Columns() {}

  static long[][] of(GateInput net, int dimension, int count) {
    long[][] columns = new long[dimension][];
    Arrays.setAll(columns, axis -> net.columns(axis, count));
    return columns;
  }

  /**
   * Returns them to so many digits, in a form that is the same for Gray-code and natural order.
   * Adding an earlier column to a later one only reorders each first 2^m points, so the first axis
   * is brought to echelon form that way.
   */
  static long[][] orderFree(GateInput net, int dimension, int count, int digits) {
    long[][] columns = of(net, dimension, count);
    for (long[] matrix : columns) {
      Arrays.setAll(matrix, k -> matrix[k] & -1L << (Long.SIZE - digits));
    }
    for (int k = 1; k < count; k++) {
      for (int earlier = 0; earlier < k; earlier++) {
        if ((columns[0][k] & Long.highestOneBit(columns[0][earlier])) != 0) {
          for (long[] matrix : columns) {
            matrix[k] ^= matrix[earlier];
          }
        }
      }
    }
    return columns;
  }
}
