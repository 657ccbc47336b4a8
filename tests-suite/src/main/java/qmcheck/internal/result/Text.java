package qmcheck.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers as findings word them, the same in every locale. */
public final class Text {
  private Text() {}

  /** Formats without regard to the locale. A double given to {@code %s} gets three digits. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
  public static String format(String pattern, Object... arguments) {
    Object[] worded = arguments.clone();
    for (int i = 0; i < worded.length; i++) {
      if (worded[i] instanceof Double value) {
        worded[i] = number(value);
      }
    }
    return String.format(Locale.ROOT, pattern, worded);
  }

  /** Returns three significant digits. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** Returns at most so many significant digits, with an exponent if the value is far from 1. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < Math.max(6, digits)) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a positive amount as it is spoken: "1.3", "4,096", "280,000", "1.2 million". */
  public static String rounded(double value) {
    if (value == Math.rint(value) && value < 1e6) {
      return format("%,d", (long) value);
    }
    double near = Double.parseDouble(number(value, 2));
    if (near < 100 || !(near < 1e12)) {
      return number(near, 2);
    }
    return near < 1e6
        ? format("%,d", (long) near)
        : near < 1e9 ? number(near / 1e6, 2) + " million" : number(near / 1e9, 2) + " billion";
  }

  /** Lists a few items in full, and more by their first three and their last. */
  public static String some(List<String> items) {
    return items.size() <= 5
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, 3)) + ", …, " + items.get(items.size() - 1);
  }

  /** Returns "a", "a and b" or "a, b and c", with this conjunction. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /**
   * Returns "at most 5 inputs" or "at least 2 inputs", for the limit that a wanted count passes.
   */
  public static String limit(long limit, long wanted, String noun) {
    return (wanted > limit ? "at most " : "at least ") + count(limit, noun);
  }

  /** Names increasing axes, which count from 0, as a user counts them: "dimensions 3 and 7". */
  public static String dimensions(int... axes) {
    List<String> numbers =
        Arrays.stream(axes).mapToObj(axis -> Integer.toString(axis + 1)).toList();
    int last = axes.length - 1;
    if (last == 0) {
      return "dimension " + numbers.get(0);
    }
    if (last > 1 && axes[last] - axes[0] == last) {
      return "dimensions " + numbers.get(0) + " to " + numbers.get(last);
    }
    return last > 4
        ? format("%,d dimensions (%s)", axes.length, some(numbers))
        : "dimensions " + some(numbers.subList(0, last)) + " and " + numbers.get(last);
  }

  /** Returns a count with its noun: "1 pair", "1,077 pairs". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
