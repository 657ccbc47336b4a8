package qmcheck.internal.measure.scramble;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;

/**
 * A nested permutation of the first digits of an axis: the image of a digit depends only on it and
 * on the digits before it. Digital shifts, linear scrambles and Owen's scramble are all of this
 * form.
 *
 * @param image the image of each of the base^depth cells, which are numbered from the left
 */
public record DigitPermutation(int base, int depth, int[] image) {
  /** Puts a value that rounding has moved off the edge of a cell on either side of that edge. */
  private static final double[] NUDGES = {0x1p-40, -0x1p-40, 0x1p-23, -0x1p-23};

  /**
   * Returns the permutation that takes each value of one list to the same place in the other, if
   * there is one and the values reach every cell.
   */
  public static Optional<DigitPermutation> between(
      double[] from, double[] to, int base, int depth) {
    for (double fromNudge : NUDGES) {
      for (double toNudge : NUDGES) {
        DigitPermutation found = new DigitPermutation(base, depth, new int[power(base, depth)]);
        if (found.fill(from, fromNudge, to, toNudge) && found.isNested()) {
          return Optional.of(found);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether it adds a constant to each digit, modulo the base. */
  public boolean isDigitalShift() {
    return everyDigit((cell, k) -> (digit(cell, k) + digit(image[0], k)) % base);
  }

  /** Returns whether each digit has one permutation, whatever the digits before it are. */
  public boolean permutesDigitsSeparately() {
    return everyDigit((cell, k) -> digit(image[digit(cell, k) * unit(k)], k));
  }

  /** Returns whether it is y = L·x + e over the integers modulo the base. */
  public boolean isAffine() {
    return everyDigit(
        (cell, k) -> {
          int shift = digit(image[0], k);
          int sum = shift;
          for (int j = 0; j <= k; j++) {
            sum += digit(cell, j) * (digit(image[unit(j)], k) - shift);
          }
          return Math.floorMod(sum, base);
        });
  }

  /** Returns whether it adds a constant to the index whose radical inverse a value is. */
  public boolean isIndexShift() {
    return IntStream.range(0, image.length)
        .allMatch(
            cell -> reversed(image[cell]) == (reversed(cell) + reversed(image[0])) % image.length);
  }

  /**
   * Returns the image of the last digit of every prefix of up to {@code levels} digits, less that
   * digit. The prefixes come by length and then from the left. In base 2 these are the flip bits,
   * each given twice.
   */
  int[] digitChanges(int levels) {
    int[] changes = new int[(power(base, levels + 1) - base) / (base - 1)];
    for (int k = 0, at = 0; k < levels; k++) {
      for (int cell = 0; cell < image.length; cell += unit(k)) {
        changes[at++] = Math.floorMod(digit(image[cell], k) - digit(cell, k), base);
      }
    }
    return changes;
  }

  static int power(int base, int exponent) {
    return (int) TValues.size(base, exponent);
  }

  private boolean fill(double[] from, double fromNudge, double[] to, double toNudge) {
    Arrays.fill(image, -1);
    for (int i = 0; i < from.length; i++) {
      int cell = cell(from[i] + fromNudge);
      int target = cell(to[i] + toNudge);
      if (image[cell] >= 0 && image[cell] != target) {
        return false;
      }
      image[cell] = target;
    }
    boolean[] taken = new boolean[image.length];
    for (int target : image) {
      if (target < 0 || taken[target]) {
        return false;
      }
      taken[target] = true;
    }
    return true;
  }

  private int cell(double x) {
    return Math.min(image.length - 1, (int) (x * image.length));
  }

  /**
   * Returns whether neighbouring cells have images that share as many leading digits as they do.
   */
  private boolean isNested() {
    for (int cell = 1; cell < image.length; cell++) {
      int width = base;
      while (cell % width == 0) {
        width *= base;
      }
      if (image[cell] / width != image[cell - 1] / width) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a rule gives digit k of the image of every cell. */
  private boolean everyDigit(IntBinaryOperator rule) {
    return IntStream.range(0, depth * image.length)
        .allMatch(i -> digit(image[i / depth], i % depth) == rule.applyAsInt(i / depth, i % depth));
  }

  /** Returns the cell whose digit k, counted from 0 at the left, is 1 and whose others are 0. */
  private int unit(int k) {
    return base == 2 ? 1 << (depth - 1 - k) : power(base, depth - 1 - k);
  }

  private int digit(int cell, int k) {
    return base == 2 ? cell >> (depth - 1 - k) & 1 : cell / unit(k) % base;
  }

  private int reversed(int cell) {
    int reversed = 0;
    for (int k = 0, rest = cell; k < depth; k++, rest /= base) {
      reversed = reversed * base + rest % base;
    }
    return reversed;
  }
}
