package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.function.Supplier;
import qmcheck.api.GeneratingMatrices;

/** A digital net is balanced on a shape if the leading rows that it takes are independent. */
final class RowBalance {
  private RowBalance() {}

  /** Returns a source of tests for the first m columns, with the given axes numbered from 0. */
  static Supplier<Balance> of(GeneratingMatrices matrices, int m, int[] axes) {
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

  /** Successive shapes share most of their rows, so the basis is kept as far as they agree. */
  private static final class Binary implements Balance {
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
    public boolean holds(BoxShape shape) {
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
    public double cost(int digits) {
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

  private record Prime(int base, int[][][] rows, long[][] basis, int[] pivots) implements Balance {
    @Override
    public boolean holds(BoxShape shape) {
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
    public double cost(int digits) {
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
