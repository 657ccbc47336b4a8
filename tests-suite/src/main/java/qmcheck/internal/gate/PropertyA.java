package qmcheck.internal.gate;

import java.util.BitSet;

/**
 * Sobol's Property A (one digit) and A′ (two digits). The first d dimensions have the property when
 * every aligned run of 2^(digits·d) points puts one point in each cube of side 2^−digits, that is,
 * when the leading rows of their matrices are independent over the first digits·d columns.
 *
 * @param tested the greatest d that was tested
 * @param holds bit d is set if the first d dimensions have the property
 */
record PropertyA(int tested, BitSet holds) {
  /** Elimination is cubic. The published tables claim Property A up to 1,111 dimensions. */
  private static final int MOST_COLUMNS = 4_096;

  /**
   * Tests every d in one elimination. Each row is reduced until its first set column is new, and n
   * rows are independent over the first n columns exactly when all of those pivots lie below n.
   */
  static PropertyA of(GateInput net, int digits) {
    int tested = Math.min(net.dimension(), Math.min(net.columns(), MOST_COLUMNS) / digits);
    int width = tested * digits;
    BitSet[] basis = new BitSet[width];
    BitSet holds = new BitSet();
    int lastPivot = -1;
    for (int axis = 0; axis < tested && lastPivot < width; axis++) {
      long[] columns = net.columns(axis, width);
      for (int digit = 0; digit < digits; digit++) {
        lastPivot = Math.max(lastPivot, insert(basis, row(columns, digit)));
      }
      holds.set(axis + 1, lastPivot < (axis + 1) * digits);
    }
    return new PropertyA(tested, holds);
  }

  /** Returns the greatest d such that the property holds in every dimension up to d. */
  int holdsUpTo() {
    return holds.nextClearBit(1) - 1;
  }

  private static BitSet row(long[] columns, int digit) {
    long[] words = new long[columns.length / Long.SIZE + 1];
    for (int k = 0; k < columns.length; k++) {
      words[k / Long.SIZE] |= (columns[k] << digit >>> 63) << (k % Long.SIZE);
    }
    return BitSet.valueOf(words);
  }

  /** Returns the row's pivot, or the width if it depends on the earlier rows. */
  private static int insert(BitSet[] basis, BitSet row) {
    for (int pivot = row.nextSetBit(0); pivot >= 0; pivot = row.nextSetBit(pivot)) {
      if (basis[pivot] == null) {
        basis[pivot] = row;
        return pivot;
      }
      row.xor(basis[pivot]);
    }
    return basis.length;
  }
}
