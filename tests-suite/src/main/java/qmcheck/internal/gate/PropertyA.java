package qmcheck.internal.gate;

import java.util.BitSet;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * Sobol's Property A (one digit) and A′ (two digits). The first d dimensions have the property when
 * every aligned run of 2^(digits·d) points puts one point in each cube of side 2^−digits, that is,
 * when the leading rows of their matrices are independent over the first digits·d columns.
 *
 * @param tested the greatest d that was tested
 * @param holds bit d is set if the first d dimensions have the property
 */
public record PropertyA(int tested, BitSet holds) {
  /** Elimination is cubic. The published tables claim Property A up to 1,111 dimensions. */
  static final int MOST_COLUMNS = 4_096;

  /**
   * Tests every d in one elimination. Each row is reduced until its first set column is new, and n
   * rows are independent over the first n columns exactly when all of those pivots lie below n.
   */
  public static PropertyA of(GateInput net, int digits) {
    int tested = Math.min(net.dimension(), Math.min(net.columns(), MOST_COLUMNS) / digits);
    int width = tested * digits;
    long[][] basis = new long[width][];
    BitSet holds = new BitSet();
    int lastPivot = -1;
    for (int axis = 0; axis < tested && lastPivot < width; axis++) {
      for (int digit = 0; digit < digits; digit++) {
        lastPivot = Math.max(lastPivot, insert(basis, net.row(axis, digit, width)));
      }
      holds.set(axis + 1, lastPivot < (axis + 1) * digits);
    }
    return new PropertyA(tested, holds);
  }

  /** Returns the greatest d such that the property holds in every dimension up to d. */
  public int holdsUpTo() {
    return holds.nextClearBit(1) - 1;
  }

  /**
   * Returns one of the first s rows of a Sobol' matrix of degree s, as {@link GateInput#row} does.
   * Such a row follows the polynomial's recurrence bit by bit, which is quicker than whole columns.
   */
  public static long[] leadingRow(Row row, int digit, int count) {
    int degree = row.degree();
    long[] initial = row.columns(degree);
    long taps = row.polynomial() & ((1L << degree) - 1);
    // Bit k of the state is column c + k.
    long state = 0;
    for (int k = 0; k < degree; k++) {
      state |= (initial[k] << digit >>> 63) << k;
    }
    long[] words = new long[count / Long.SIZE + 1];
    for (int c = 0; c < count; c++) {
      words[c / Long.SIZE] |= (state & 1) << c;
      state = state >>> 1 | (Long.bitCount(state & taps) & 1L) << (degree - 1);
    }
    return words;
  }

  /** Returns the row's pivot, or the width if it depends on the earlier rows. */
  private static int insert(long[][] basis, long[] row) {
    for (int word = 0; word < row.length; word++) {
      while (row[word] != 0) {
        int pivot = word * Long.SIZE + Long.numberOfTrailingZeros(row[word]);
        long[] other = basis[pivot];
        if (other == null) {
          basis[pivot] = row;
          return pivot;
        }
        add(row, other, word);
      }
    }
    return basis.length;
  }

  private static void add(long[] sum, long[] term, int from) {
    for (int k = from; k < sum.length; k++) {
      sum[k] ^= term[k];
    }
  }
}
