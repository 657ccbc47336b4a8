package qmcheck.internal.projection;

import qmcheck.internal.result.Text;

/**
 * An elementary box in base 2: the points of the unit square that share some leading digits.
 * Coordinates are 64-bit fractions.
 *
 * @param index the leading digits of x, followed by those of y
 */
public record DyadicBox(int xDigits, int yDigits, long index) {
  static final DyadicBox SQUARE = new DyadicBox(0, 0, 0);

  static DyadicBox holding(long x, int xDigits, long y, int yDigits) {
    return new DyadicBox(xDigits, yDigits, leading(x, xDigits) << yDigits | leading(y, yDigits));
  }

  boolean contains(long x, long y) {
    return (leading(x, xDigits) << yDigits | leading(y, yDigits)) == index;
  }

  /** Returns the box's place along x, in units of its width. */
  long column() {
    return index >>> yDigits;
  }

  /** Returns the box's place along y, in units of its height. */
  long row() {
    return index & ((1L << yDigits) - 1);
  }

  /** Returns the box of so many digits around this one in which this one looks squarest. */
  DyadicBox surroundings(int digits) {
    int even = Math.floorDiv(digits + xDigits - yDigits, 2);
    int x = Math.max(0, Math.min(digits, even));
    int y = digits - x;
    return new DyadicBox(x, y, column() >>> (xDigits - x) << y | row() >>> (yDigits - y));
  }

  /** Returns, for example, "[0, 1/8) × [1/4, 3/8)". */
  String name() {
    return xRange() + " × " + yRange();
  }

  String xRange() {
    return range(column(), xDigits);
  }

  String yRange() {
    return range(row(), yDigits);
  }

  /** Returns, for example, "1/8 × 1/8". */
  String size() {
    return fraction(1, xDigits) + " × " + fraction(1, yDigits);
  }

  private static String range(long cell, int digits) {
    return "[" + fraction(cell, digits) + ", " + fraction(cell + 1, digits) + ")";
  }

  private static String fraction(long numerator, int digits) {
    int common = Math.min(digits, Long.numberOfTrailingZeros(numerator));
    return common == digits
        ? Long.toString(numerator >>> digits)
        : Text.format("%d/%d", numerator >>> common, 1L << (digits - common));
  }

  private static long leading(long fraction, int digits) {
    return digits == 0 ? 0 : fraction >>> (Long.SIZE - digits);
  }
}
