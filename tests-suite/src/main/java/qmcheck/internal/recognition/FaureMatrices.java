package qmcheck.internal.recognition;

import java.math.BigInteger;
import java.util.Arrays;
import qmcheck.api.GeneratingMatrices;

/** Names Faure's matrices, the powers of Pascal's, alone or behind lower triangular factors. */
final class FaureMatrices {
  private FaureMatrices() {}

  static KnownConstruction identify(GeneratingMatrices matrices, int digits, int[] axes) {
    // It takes two columns to tell, since any net whose first b points are stratified has Faure's
    // first.
    for (int order = 0; order < 2 && Math.min(matrices.columns(), digits) > 1; order++) {
      boolean gray = order == 1;
      boolean faure = true;
      boolean scrambled = false;
      for (int i = 0; i < axes.length && faure; i++) {
        int[][] given = entries(matrices, axes[i], digits, gray);
        int[][] pascal = pascalPower(matrices.base(), axes[i], digits, matrices.columns());
        scrambled |= !Arrays.deepEquals(given, pascal);
        faure = reduceToUpperFactor(given, matrices.base()) && Arrays.deepEquals(given, pascal);
      }
      if (faure) {
        return KnownConstruction.named(KnownConstruction.Family.FAURE, gray, scrambled);
      }
    }
    return KnownConstruction.UNKNOWN;
  }

  /** Returns one axis's matrix by row, after undoing the Gray code if asked. */
  private static int[][] entries(GeneratingMatrices matrices, int axis, int rows, boolean gray) {
    int[][] entries = new int[rows][matrices.columns()];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < matrices.columns(); column++) {
        int earlier = gray && column > 0 ? entries[row][column - 1] : 0;
        entries[row][column] = (earlier + matrices.entry(axis, row, column)) % matrices.base();
      }
    }
    return entries;
  }

  /** Entry (r, c) of P^power is (r−1, c−1) + power·(r, c−1). */
  private static int[][] pascalPower(int base, int power, int rows, int columns) {
    int[][] entries = new int[rows][columns];
    entries[0][0] = 1;
    for (int column = 1; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        long above = row == 0 ? 0 : entries[row - 1][column - 1];
        entries[row][column] = (int) ((above + (long) power * entries[row][column - 1]) % base);
      }
    }
    return entries;
  }

  /** Replaces C by the unit upper triangular U of C = L·U, unless a leading minor is 0. */
  private static boolean reduceToUpperFactor(int[][] rows, int base) {
    for (int pivot = 0; pivot < Math.min(rows.length, rows[0].length); pivot++) {
      int[] top = rows[pivot];
      if (top[pivot] == 0) {
        return false;
      }
      long inverse =
          BigInteger.valueOf(top[pivot]).modInverse(BigInteger.valueOf(base)).longValue();
      Arrays.setAll(top, column -> (int) (top[column] * inverse % base));
      for (int row = pivot + 1; row < rows.length; row++) {
        int[] lower = rows[row];
        long factor = lower[pivot];
        Arrays.setAll(lower, column -> Math.floorMod(lower[column] - factor * top[column], base));
      }
    }
    return true;
  }
}
