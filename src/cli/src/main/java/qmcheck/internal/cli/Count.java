package qmcheck.internal.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads a number of points, or an index: {@code 1048576}, {@code 2^20} or {@code 1e6}. Since
 * cmd.exe drops an unquoted caret, {@code 2**20} is the same as {@code 2^20}.
 */
final class Count implements ITypeConverter<Long> {
  private static final Pattern POWER = Pattern.compile("(\\d{1,18})(?:\\^|\\*\\*)(\\d{1,2})");
  private static final Pattern DECIMAL = Pattern.compile("\\d[\\d_]*(\\.\\d+)?([eE]\\d{1,2})?");

  @Override
  public Long convert(String text) {
    Matcher power = POWER.matcher(text);
    try {
      if (power.matches()) {
        BigInteger base = new BigInteger(power.group(1));
        return base.pow(Integer.parseInt(power.group(2))).longValueExact();
      }
      if (DECIMAL.matcher(text).matches()) {
        return new BigDecimal(text.replace("_", "")).longValueExact();
      }
    } catch (ArithmeticException ignored) {
      // A fraction, or too large: the message below covers both.
    }
    throw new TypeConversionException(
        "'"
            + text
            + "' is not a whole number from 0 to 2^63 - 1, such as 1024, 2^10, 2**10 or 1e3");
  }
}
