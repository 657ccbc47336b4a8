package qmcheck.internal.recognition;

import java.math.BigInteger;
import java.util.Arrays;
import qmcheck.api.GeneratingMatrices;

/**
 * The factor U in C = L·U, with U unit upper triangular. Sobol's and Faure's matrices are such a U,
 * and a linear scramble only changes L, so U names the construction under any scramble.
 *
 * @param entries U by row, or C itself where it has no such factors
 */
record TriangularForm(int base, int[][] entries, boolean scrambled) {

  /** Factors the leading square of one axis's matrix, after undoing the Gray code if asked. */
  static TriangularForm of(GeneratingMatrices matrices, int axis, int size, boolean gray) {
    int base = matrices.base();
    int[][] given = new int[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        int earlier = gray && column > 0 ? given[row][column - 1] : 0;
        given[row][column] = (earlier + matrices.entry(axis, row, column)) % base;
      }
    }
    int[][] upper = Arrays.stream(given).map(int[]::clone).toArray(int[][]::new);
    for (int pivot = 0; pivot < size; pivot++) {
      if (upper[pivot][pivot] == 0) {
        return new TriangularForm(base, given, false);
      }
      eliminateBelow(upper, pivot, base);
    }
    return new TriangularForm(base, upper, !Arrays.deepEquals(upper, given));
  }

  private static void eliminateBelow(int[][] rows, int pivot, int base) {
    long inverse =
        BigInteger.valueOf(rows[pivot][pivot]).modInverse(BigInteger.valueOf(base)).longValue();
    Arrays.setAll(rows[pivot], column -> (int) (rows[pivot][column] * inverse % base));
    for (int row = pivot + 1; row < rows.length; row++) {
      long factor = rows[row][pivot];
      for (int column = pivot; factor != 0 && column < rows.length; column++) {
        rows[row][column] = Math.floorMod(rows[row][column] - factor * rows[pivot][column], base);
      }
    }
  }

  /** Returns the columns in base 2, with row 0 in the top bit. */
  long[] binaryColumns() {
    long[] columns = new long[entries.length];
    for (int row = 0; row < entries.length; row++) {
      for (int column = 0; column < entries.length; column++) {
        columns[column] |= (long) entries[row][column] << (63 - row);
      }
    }
    return columns;
  }

  /**
   * Returns whether this is Faure's matrix P^power, in which (r, c) = (r−1, c−1) + power·(r, c−1).
   */
  boolean isPascalPower(int power) {
    for (int row = 0; row < entries.length; row++) {
      for (int column = 0; column < entries.length; column++) {
        long expected =
            column == 0
                ? (row == 0 ? 1 : 0)
                : (row == 0 ? 0 : entries[row - 1][column - 1])
                    + (long) power * entries[row][column - 1];
        if (entries[row][column] != expected % base) {
          return false;
        }
      }
    }
    return true;
  }
}
