package qmcheck.internal.builtin;

import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.stream.Radix;

/**
 * The digits of the index in one base, mirrored at the radix point, as a numerator over b^r.
 *
 * <p>The first digit changes at every step and is left to the stream. The later ones are a counter
 * in base b, kept with the suffix sums of their terms. Those sums are integers below 2^53 while the
 * index is below b^r, so no error builds up.
 */
class RadicalInverse {
  final int base;
  final double scale;

  private final double[] weights;
  private final int[] digits;
  private final double[] sums;

  // Keeps the numerator below the scale where the sums are no longer exact.
  private final double greatestSum;

  RadicalInverse(int base) {
    Radix radix = Radix.of(base);
    this.base = base;
    scale = radix.scale();
    weights = new double[radix.digits() + 1];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (k == 0 ? scale : weights[k - 1]) / base;
    }
    digits = new int[weights.length];
    sums = new double[weights.length + 1];
    greatestSum = weights[0] - (scale - Math.nextDown(scale));
  }

  /** Returns what a digit of the index at a position adds to the numerator. */
  double term(int position, int digit) {
    return digit * weights[position];
  }

  /** Moves to an index, and returns the sum of the later digits' terms. */
  final double moveTo(long index) {
    long rest = index;
    for (int k = 0; k < digits.length; k++, rest /= base) {
      digits[k] = (int) (rest % base);
    }
    return sumFrom(digits.length - 1);
  }

  /** Moves to the next multiple of the base, and returns the sum of the later digits' terms. */
  final double carry() {
    int k = 1;
    while (++digits[k] == base) {
      digits[k++] = 0;
    }
    return sumFrom(k);
  }

  private double sumFrom(int position) {
    for (int k = position; k > 0; k--) {
      sums[k] = sums[k + 1] + term(k, digits[k]);
    }
    return sums[1] < greatestSum ? sums[1] : greatestSum;
  }

  /** Sends each digit through a random permutation of its position. */
  static final class Permuted extends RadicalInverse {
    // Tables for every base would take memory quadratic in the dimension.
    private static final int GREATEST_TABLED_BASE = 1024;

    private final long key;
    private final short[][] known; // image + 1, or 0 until it is needed

    Permuted(int base, long key) {
      super(base);
      this.key = key;
      this.known = new short[Radix.of(base).digits() + 1][base <= GREATEST_TABLED_BASE ? base : 0];
    }

    @Override
    double term(int position, int digit) {
      short[] table = known[position];
      if (table.length > 0 && table[digit] > 0) {
        return super.term(position, table[digit] - 1);
      }
      int image = (int) Permutation.apply(Hash.at(key, position), base, digit);
      if (table.length > 0) {
        table[digit] = (short) (image + 1);
      }
      return super.term(position, image);
    }
  }
}
