package qmcheck.internal.measure.net;

import java.util.Optional;

/**
 * A unit upper triangular matrix over GF(2) with up to 32 columns, row r in bit 31 − r.
 *
 * <p>Adding a row to a later one changes no t-value. So a matrix whose leading minors are all 1, a
 * linearly scrambled Sobol' matrix for one, can be replaced by the U of its LU factors.
 */
record UnitTriangular(int[] columns) {

  /** Reduces a square matrix given as {@link BinaryRows}, unless a leading minor is 0. */
  static Optional<UnitTriangular> reduce(long[] matrix) {
    int size = matrix.length;
    if (size > Integer.SIZE) {
      return Optional.empty();
    }
    long[] rows = matrix.clone();
    int[] columns = new int[size];
    for (int r = 0; r < size; r++) {
      while (Long.numberOfTrailingZeros(rows[r]) < r) {
        rows[r] ^= rows[Long.numberOfTrailingZeros(rows[r])];
      }
      if (Long.numberOfTrailingZeros(rows[r]) != r) {
        return Optional.empty();
      }
      for (long bits = rows[r]; bits != 0; bits &= bits - 1) {
        columns[Long.numberOfTrailingZeros(bits)] |= 1 << (31 - r);
      }
    }
    return Optional.of(new UnitTriangular(columns));
  }

  /** Returns the columns of the inverse, with row r in bit r. */
  int[] inverse() {
    int[] inverse = new int[columns.length];
    for (int c = 0; c < columns.length; c++) {
      inverse[c] = 1 << c;
      for (int r = 0; r < c; r++) {
        inverse[c] ^= inverse[r] & (columns[c] << r >> 31);
      }
    }
    return inverse;
  }
}
