package qmcheck.internal.scramble;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.Radix;

/**
 * The affine scramble y = L·x + e of one axis's digits (Matoušek 1998), where L is a random
 * nonsingular lower triangular matrix and e a random digital shift.
 */
final class LinearScramble {
  private static final long KEPT_BITS = -1L << (Long.SIZE - DigitalNet.BITS);

  private LinearScramble() {}

  /** Returns the matrices L_j·C_j, given each axis's key. */
  static GeneratingMatrices of(GeneratingMatrices matrices, IntToLongFunction keys) {
    Radix radix = Radix.of(matrices.base());
    long[][] columns = new long[matrices.dimension()][];
    for (int axis = 0; axis < columns.length; axis++) {
      long key = keys.applyAsLong(axis);
      columns[axis] =
          radix.base() == 2 ? binary(matrices, axis, key) : inBase(matrices, axis, radix, key);
    }
    return radix.base() == 2
        ? GeneratingMatrices.binary(columns)
        : GeneratingMatrices.of(radix.base(), radix.digits(), columns);
  }

  /** Returns e in the form that {@link DigitalNet} takes. */
  static long shift(int base, long key) {
    Radix radix = Radix.of(base);
    return base == 2 ? Hash.at(key, -1) : radix.join(shiftDigits(radix, key));
  }

  static int[] shiftDigits(Radix radix, long key) {
    return IntStream.range(0, radix.digits())
        .map(k -> (int) Hash.below(Hash.at(key, ~k), radix.base()))
        .toArray();
  }

  /** Returns the product with L of a 64-bit fraction. */
  static LongUnaryOperator binary(long key) {
    long[] columns = new long[Long.SIZE];
    Arrays.setAll(columns, bit -> (Hash.at(key, bit) | Long.MIN_VALUE) >>> (63 - bit) & KEPT_BITS);
    return fraction -> {
      long product = 0;
      for (long rest = fraction; rest != 0; rest &= rest - 1) {
        product ^= columns[Long.numberOfTrailingZeros(rest)];
      }
      return product;
    };
  }

  /** Returns the product with L, in place, of digits that start with the most significant. */
  static Consumer<int[]> inBase(Radix radix, long key) {
    int base = radix.base();
    long[][] rows = new long[radix.digits()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new long[row + 1];
      for (int k = 0; k <= row; k++) {
        long bits = Hash.at(key, (long) Long.SIZE * row + k);
        rows[row][k] = k == row ? 1 + Hash.below(bits, base - 1) : Hash.below(bits, base);
      }
    }
    return digits -> {
      for (int row = rows.length - 1; row >= 0; row--) {
        long sum = 0;
        for (int k = 0; k <= row; k++) {
          sum += rows[row][k] * digits[k];
        }
        digits[row] = (int) (sum - base * Radix.quotient(sum, base));
      }
    };
  }

  private static long[] binary(GeneratingMatrices matrices, int axis, long key) {
    LongUnaryOperator matrix = binary(key);
    long[] columns = new long[matrices.columns()];
    Arrays.setAll(columns, c -> matrix.applyAsLong(matrices.column(axis, c)));
    return columns;
  }

  private static long[] inBase(GeneratingMatrices matrices, int axis, Radix radix, long key) {
    Consumer<int[]> matrix = inBase(radix, key);
    int[] digits = new int[radix.digits()];
    long[] columns = new long[matrices.columns()];
    for (int c = 0; c < columns.length; c++) {
      for (int row = 0; row < digits.length; row++) {
        digits[row] = matrices.entry(axis, row, c);
      }
      matrix.accept(digits);
      columns[c] = radix.join(digits);
    }
    return columns;
  }
}
