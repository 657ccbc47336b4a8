package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;

/**
 * The leading rows of one axis's generating matrix over GF(2).
 *
 * @param columns each with row 0 in the top bit, and zeros below the last row
 */
record BinaryMatrix(long[] columns, int rows) {
  static BinaryMatrix of(long[] columns, int rows) {
    return new BinaryMatrix(
        Arrays.stream(columns).map(column -> column & -1L << -rows).toArray(), rows);
  }

  static BinaryMatrix of(GeneratingMatrices matrices, int axis, int columns, int rows) {
    return of(IntStream.range(0, columns).mapToLong(k -> matrices.column(axis, k)).toArray(), rows);
  }

  /** Returns the side of the leading square. */
  int size() {
    return Math.min(columns.length, rows);
  }

  /** Returns whether these longer or taller columns start with this matrix. */
  boolean isStartOf(long[] other) {
    return IntStream.range(0, columns.length)
        .allMatch(k -> columns[k] == (other[k] & -1L << -rows));
  }

  /** Returns the matrix that gives the same points when the index is Gray-coded first. */
  BinaryMatrix withoutGrayCode() {
    long[] plain = columns.clone();
    for (int k = 1; k < plain.length; k++) {
      plain[k] ^= plain[k - 1];
    }
    return new BinaryMatrix(plain, rows);
  }

  /** Returns every {@code order}-th row from the given one. */
  BinaryMatrix everyNthRow(int order, int first) {
    long[] picked = new long[columns.length];
    for (int k = 0; k < picked.length; k++) {
      for (int row = 0; row < rows / order; row++) {
        picked[k] |= (columns[k] << (first + order * row) & Long.MIN_VALUE) >>> row;
      }
    }
    return new BinaryMatrix(picked, rows / order);
  }

  /**
   * Returns the row echelon form that adding rows to later ones gives, which no linear scramble
   * changes. If all leading minors are 1, it is U in C = L·U, and Sobol's matrices are such a U.
   */
  BinaryMatrix upperFactor() {
    long[] reduced = columns.clone();
    for (int row = 0; row < rows; row++) {
      int pivot = 0;
      while (pivot < reduced.length && reduced[pivot] << row >= 0) {
        pivot++;
      }
      long below = pivot < reduced.length ? reduced[pivot] & Long.MAX_VALUE >>> row : 0;
      for (int k = pivot; k < reduced.length; k++) {
        reduced[k] ^= reduced[k] << row < 0 ? below : 0;
      }
    }
    return new BinaryMatrix(reduced, rows);
  }

  /** Returns how many leading minors are 1 before the first that is 0. */
  int regularSize() {
    long[] upper = upperFactor().columns;
    return (int) IntStream.range(0, size()).takeWhile(k -> upper[k] << k == Long.MIN_VALUE).count();
  }

  boolean isUnitUpperTriangular() {
    return IntStream.range(0, size()).allMatch(k -> columns[k] << k == Long.MIN_VALUE);
  }

  /** Returns whether each of so many first rows is the one above it, moved one column on. */
  boolean startsWithShifts(int count) {
    long below = -1L << -count & Long.MAX_VALUE;
    return IntStream.range(1, columns.length)
        .allMatch(k -> ((columns[k] ^ columns[k - 1] >>> 1) & below) == 0);
  }

  boolean isIdentity() {
    return IntStream.range(0, columns.length)
        .allMatch(k -> columns[k] == (k < rows ? Long.MIN_VALUE >>> k : 0));
  }
}
