package qmcheck.internal.measure.net;

import java.util.Arrays;

/**
 * Plain Java, with the pairs in the innermost loops so that the compiler can vectorize them.
 * Columns are shifted as they are reduced, so that the pivot row is always the sign bit.
 */
final class ScalarPairLanes implements PairLanes {
  // [row][lane]: the basis vectors, and the columns that they came from.
  private final int[][] basis;
  private final int[][] held;

  // [lane]: the vector being reduced, the column that it came from, and the swap mask.
  private final int[] column = new int[BATCH];
  private final int[] index = new int[BATCH];
  private final int[] swap = new int[BATCH];

  ScalarPairLanes(int columns) {
    basis = new int[columns][BATCH];
    held = new int[columns][BATCH];
  }

  @Override
  public void compute(int[] inverse, int[][] batch, int from, int to, int[][] t) {
    for (int c = 0; c < inverse.length; c++) {
      Arrays.fill(column, 0);
      for (int bits = inverse[c]; bits != 0; bits &= bits - 1) {
        add(column, batch[Integer.numberOfTrailingZeros(bits)], to);
      }
      Arrays.fill(index, c);
      Arrays.fill(t[c + 1], 0);
      for (int r = 0; r < c; r++) {
        compare(column, index, held[r], swap, to);
        exchange(index, held[r], swap, to);
        reduce(column, basis[r], swap, to);
        raise(t[c + 1], held[r], c - r, to);
      }
      System.arraycopy(column, 0, basis[c], 0, to);
      System.arraycopy(index, 0, held[c], 0, to);
    }
  }

  private static void add(int[] column, int[] term, int count) {
    for (int k = 0; k < count; k++) {
      column[k] ^= term[k];
    }
  }

  private static void compare(int[] column, int[] index, int[] held, int[] swap, int count) {
    for (int k = 0; k < count; k++) {
      swap[k] = (column[k] & (held[k] - index[k])) >> 31;
    }
  }

  private static void exchange(int[] index, int[] held, int[] swap, int count) {
    for (int k = 0; k < count; k++) {
      int change = (held[k] ^ index[k]) & swap[k];
      held[k] ^= change;
      index[k] ^= change;
    }
  }

  private static void reduce(int[] column, int[] basis, int[] swap, int count) {
    for (int k = 0; k < count; k++) {
      int sum = column[k] ^ (basis[k] & (column[k] >> 31));
      basis[k] ^= sum & swap[k];
      column[k] = sum << 1;
    }
  }

  private static void raise(int[] t, int[] held, int rowsLeft, int count) {
    for (int k = 0; k < count; k++) {
      t[k] = Math.max(t[k], rowsLeft - held[k]);
    }
  }
}
