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
}
