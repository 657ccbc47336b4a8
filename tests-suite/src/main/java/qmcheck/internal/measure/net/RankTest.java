package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.function.Supplier;
import qmcheck.api.GeneratingMatrices;

/** Tests a shape by rank: it is balanced if the matrix rows for its digits are independent. */
final class RankTest {
  private RankTest() {}

  /** Returns a factory of tests for the first m columns, with the given axes numbered from 0. */
  static Supplier<ShapeTest> of(GeneratingMatrices matrices, int m, int[] axes) {
    if (matrices.base() == 2) {
      long[][] rows = new long[axes.length][];
      Arrays.setAll(rows, k -> BinaryRows.of(BinaryRows.columns(matrices, axes[k], m), m));
      return () -> new Binary(rows, m);
    }
    int[][][] rows = new int[axes.length][m][m];
    for (int k = 0; k < axes.length; k++) {
      for (int r = 0; r < m; r++) {
        for (int c = 0; c < m; c++) {
          rows[k][r][c] = matrices.entry(axes[k], r, c);
        }
      }
    }
    return () -> new Prime(matrices.base(), rows, new long[m][m], new int[m]);
  }

  /** Successive shapes share most of their rows, so the common part of the basis is reused. */
  private static final class Binary implements ShapeTest {
    private final long[][] rows;
    private final long[] taken;
    private final long[] basis;
    private final long[] pivots;
    private int kept;

    Binary(long[][] rows, int m) {
      this.rows = rows;
      this.taken = new long[m];
      this.basis = new long[m];
      this.pivots = new long[m];
    }

    @Override
    public boolean isBalanced(BoxShape shape) {
      int rank = 0;
      for (int k = 0; k < shape.length; k++) {
        long[] matrix = rows[shape.axes[k]];
        for (int r = 0; r < shape.digits[k]; r++, rank++) {
          if ((rank >= kept || taken[rank] != matrix[r]) && !extend(matrix[r], rank)) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public double nanoseconds(int digits) {
      return 10 + 4.0 * digits;
    }

    private boolean extend(long row, int rank) {
      long rest = row;
      for (int i = 0; i < rank; i++) {
        rest ^= basis[i] & (-(rest & pivots[i]) >> 63);
      }
      taken[rank] = row;
      basis[rank] = rest;
      pivots[rank] = Long.lowestOneBit(rest);
      kept = rest == 0 ? rank : rank + 1;
      return rest != 0;
    }
  }

  private record Prime(int base, int[][][] rows, long[][] basis, int[] pivots)
      implements ShapeTest {
    @Override
    public boolean isBalanced(BoxShape shape) {
      int rank = 0;
      for (int k = 0; k < shape.length; k++) {
        for (int r = 0; r < shape.digits[k]; r++) {
          if (!extend(rows[shape.axes[k]][r], rank++)) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public double nanoseconds(int digits) {
      return 10 + 2.0 * digits * digits * basis.length;
    }

    // Scaling the row by the pivot saves an inverse modulo b.
    private boolean extend(int[] entries, int rank) {
      long[] row = basis[rank];
      Arrays.setAll(row, c -> entries[c]);
      for (int i = 0; i < rank; i++) {
        long entry = row[pivots[i]];
        long pivot = basis[i][pivots[i]];
        for (int c = 0; entry != 0 && c < row.length; c++) {
          row[c] = (row[c] * pivot + basis[i][c] * (base - entry)) % base;
        }
      }
      for (int c = 0; c < row.length; c++) {
        if (row[c] != 0) {
          pivots[rank] = c;
          return true;
        }
      }
      return false;
    }
  }
}
