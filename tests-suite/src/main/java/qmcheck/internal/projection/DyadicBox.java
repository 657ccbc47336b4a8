package qmcheck.internal.projection;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.result.Text;

/**
 * An elementary box in base 2: the points of the unit cube that share some leading digits.
 * Coordinates are 64-bit fractions.
 *
 * @param digits how many on each axis
 * @param index those digits, axis after axis
 */
public record DyadicBox(int[] digits, long index) {

  static final DyadicBox SQUARE = new DyadicBox(new int[2], 0);

  /** Returns the index of the box of a shape that holds a point. */
  static long index(int[] digits, long... point) {
    long index = 0;
    for (int k = 0; k < digits.length; k++) {
      index = index << digits[k] | (digits[k] == 0 ? 0 : point[k] >>> (Long.SIZE - digits[k]));
    }
    return index;
  }

  boolean contains(long... point) {
    return index(digits, point) == index;
  }

  /** Returns the number of digits on all axes together. */
  int totalDigits() {
    return Arrays.stream(digits).sum();
  }

  /** Returns the box's place along an axis, in units of its side. */
  long cell(int k) {
    return index >>> Arrays.stream(digits, k + 1, digits.length).sum() & ((1L << digits[k]) - 1);
  }

  /** In the square, returns the box of so many digits in which this one looks squarest. */
  DyadicBox surroundings(int total) {
    int x = Math.max(0, Math.min(total, Math.floorDiv(total + digits[0] - digits[1], 2)));
    int y = total - x;
    return new DyadicBox(
        new int[] {x, y}, cell(0) >>> (digits[0] - x) << y | cell(1) >>> (digits[1] - y));
  }

  /** Returns, for example, "[0, 1/8) × [1/4, 3/8)". */
  String name() {
    return product(this::range);
  }

  /** Returns, for example, "1/8 × 1/8". */
  String size() {
    return product(k -> fraction(1, digits[k]));
  }

  String range(int k) {
    return "[" + fraction(cell(k), digits[k]) + ", " + fraction(cell(k) + 1, digits[k]) + ")";
  }

  private String product(IntFunction<String> side) {
    return IntStream.range(0, digits.length).mapToObj(side).collect(Collectors.joining(" × "));
  }

  private static String fraction(long numerator, int digits) {
    int common = Math.min(digits, Long.numberOfTrailingZeros(numerator));
    return common == digits
        ? Long.toString(numerator >>> digits)
        : Text.format("%d/%d", numerator >>> common, 1L << (digits - common));
  }
}
