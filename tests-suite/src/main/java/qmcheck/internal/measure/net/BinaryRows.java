package qmcheck.internal.measure.net;

import java.util.Arrays;
import qmcheck.api.GeneratingMatrices;

/** Base-2 matrices as rows of bits, with column c in bit c. */
public final class BinaryRows {
  private BinaryRows() {}

  /** Returns the first m columns of an axis, row 0 in the top bit. */
  static long[] columns(GeneratingMatrices matrices, int axis, int m) {
    long[] columns = new long[m];
    for (int c = 0; c < m; c++) {
      columns[c] = matrices.column(axis, c);
    }
    return columns;
  }

  /** Returns the rows of the leading m × m block. */
  public static long[] of(long[] columns, int m) {
    long[] rows = new long[m];
    for (int c = 0; c < m; c++) {
      for (long bits = columns[c] >>> (Long.SIZE - m); bits != 0; bits &= bits - 1) {
        rows[m - 1 - Long.numberOfTrailingZeros(bits)] |= 1L << c;
      }
    }
    return rows;
  }

  /**
   * Returns the t-value of any two matrices at one m, in O(m²) word operations.
   *
   * <p>The rows of a are put in echelon form, tracking which of them each basis vector sums. A row
   * of b that reduces to zero gives a linear dependency. The dependencies are put in echelon form
   * too, so that each uses the shortest possible prefix of a's rows.
   */
  static int pairT(long[] a, long[] b, int m, long[] scratch) {
    Arrays.fill(scratch, 0, 3 * m, 0);
    int strength = m;
    for (int r = 0; r < strength; r++) {
      if (insert(a[r], 1L << r, m, scratch) != -1) {
        strength = r;
      }
    }
    for (int r = 0; r < strength; r++) {
      long used = insert(b[r], 0, m, scratch);
      if (used != -1) {
        int count = Long.SIZE - Long.numberOfLeadingZeros(used);
        while (count > 0 && scratch[2 * m + count - 1] != 0) {
          used ^= scratch[2 * m + count - 1];
          count = Long.SIZE - Long.numberOfLeadingZeros(used);
        }
        if (count > 0) {
          scratch[2 * m + count - 1] = used;
        }
        strength = Math.min(strength, count + r);
      }
    }
    return m - strength;
  }

  /** Returns −1 if the row joins the basis, and otherwise the rows of a that cancel it. */
  private static long insert(long row, long used, int m, long[] basis) {
    for (row &= (1L << m) - 1; row != 0; ) {
      int pivot = Long.numberOfTrailingZeros(row);
      if (basis[pivot] == 0) {
        basis[pivot] = row;
        basis[m + pivot] = used;
        return -1;
      }
      row ^= basis[pivot];
      used ^= basis[m + pivot];
    }
    return used;
  }
}
