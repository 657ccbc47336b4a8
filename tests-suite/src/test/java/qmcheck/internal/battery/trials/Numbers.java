package qmcheck.internal.battery.trials;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers back from the sentences of findings. */
final class Numbers {
  /** One group that matches 1,024, 0.25, 3/8, 2^20, 1.5e-7 or NaN. */
  static final String NUMBER =
      "(NaN|-?Infinity|[-−]?\\d+(?:,\\d{3})*(?:\\.\\d+)?(?:[eE]-?\\d+|[/^]\\d+)?)";

  private Numbers() {}

  /** Compiles a pattern in which each # stands for a number. */
  static Pattern pattern(String text) {
    return Pattern.compile(text.replace("#", NUMBER));
  }

  static double value(String text) {
    String[] parts = text.replace(",", "").replace('−', '-').split("[/^]", -1);
    double first = Double.parseDouble(parts[0]);
    if (parts.length == 1) {
      return first;
    }
    double second = Double.parseDouble(parts[1]);
    return text.contains("/") ? first / second : Math.pow(first, second);
  }

  /**
   * Returns how far the true value may lie from a printed one. Findings print three digits or more
   * and drop trailing zeros.
   */
  static double rounding(String text) {
    double value = value(text);
    if (!Double.isFinite(value) || value == 0 || text.matches(".*[/^].*")) {
      return 0;
    }
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    int digits = Math.max(3, printed.precision());
    return 0.5001 * Math.pow(10, printed.precision() - printed.scale() - digits);
  }

  static boolean agrees(String text, double actual) {
    return Double.compare(value(text), actual) == 0
        || Math.abs(value(text) - actual) <= rounding(text) + Math.ulp(actual);
  }
}
