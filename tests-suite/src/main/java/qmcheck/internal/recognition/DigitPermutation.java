package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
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
  /**
   * Each puts a value that was rounded off the edge of a cell on one side of that edge: 2^−40 is
   * above the rounding of doubles, and 2^−23 that of floats.
   */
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

  /** Returns whether a scramble of this kind could give it. */
  boolean isOfKind(ScrambleKind kind) {
    Digits digits = Digits.exact(base, depth);
    return switch (kind) {
      case NONE -> everyCell(cell -> image[cell] == cell);
      case DIGITAL_SHIFT -> everyCell(cell -> image[cell] == digits.add(cell, image[0]));
      case POSITIONAL -> IntStream.range(0, depth).allMatch(this::ignoresEarlierDigits);
      case LINEAR -> digits.isAffine(cell -> image[cell], image.length, 0);
      case RANDOM_START ->
          everyCell(cell -> index(image[cell]) == (index(cell) + index(image[0])) % image.length);
      case NESTED, OTHER -> true;
    };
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

  private static int power(int base, int exponent) {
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

  private boolean ignoresEarlierDigits(int k) {
    return everyCell(cell -> digit(image[cell], k) == digit(image[digit(cell, k) * unit(k)], k));
  }

  private boolean everyCell(IntPredicate test) {
    return IntStream.range(0, image.length).allMatch(test);
  }

  /** Returns the cell whose digit k, counted from 0 at the left, is 1 and whose others are 0. */
  private int unit(int k) {
    return base == 2 ? 1 << (depth - 1 - k) : power(base, depth - 1 - k);
  }

  private int digit(int cell, int k) {
    return base == 2 ? cell >> (depth - 1 - k) & 1 : cell / unit(k) % base;
  }

  /** Returns the index whose radical inverse is the cell's left edge. */
  private long index(int cell) {
    return VanDerCorput.reversed(base, cell, image.length);
  }
}
