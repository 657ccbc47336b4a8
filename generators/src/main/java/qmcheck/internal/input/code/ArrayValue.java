package qmcheck.internal.input.code;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One value of an array, with its place in the text. Whatever is no integer keeps its place too, so
 * that it is reported and does not move the values after it.
 *
 * @param value unsigned if the kind is {@code NATURAL}, and 0 if it is {@code OTHER}
 * @param start the index of its first character
 * @param end the index after its last
 */
public record ArrayValue(Kind kind, long value, int line, int start, int end) implements ArrayItem {
  private static final int DIGITS_OF_A_LONG = 18;

  // The groups are a prefix and digits, or decimal digits. The suffixes are those of C, Java,
  // JavaScript, Rust, F# and Fortran. Libraries that keep integers as floats write 3. or 3.0.
  private static final Pattern INTEGER =
      Pattern.compile(
          "(?i)(?:0([xob])((?:[_']?\\p{XDigit}){1,64}+)|(\\d(?:[_']?\\d){0,40}+)(?:\\.0{0,20}f?)?)"
              + "(?:[ul]{0,3}|u[sy]|n|_?[uif](?:8|16|32|64|128|size)|_[a-z]\\w{0,20})");

  /** Whether a value is an integer, and its sign. */
  public enum Kind {
    NATURAL,
    NEGATIVE,
    OTHER
  }

  /** Reads a token that starts as a number does. */
  static ArrayValue parse(String text, int line, int start, int end) {
    long value = 0;
    int i = start;
    for (; i < end && i - start < DIGITS_OF_A_LONG && isDigit(text.charAt(i)); i++) {
      value = 10 * value + text.charAt(i) - '0';
    }
    if (i < end) {
      Matcher integer = INTEGER.matcher(text).region(start, end);
      if (!integer.matches()) {
        return other(line, start, end);
      }
      String digits = integer.group(digitsGroup(integer)).replace("_", "").replace("'", "");
      try {
        value = Long.parseUnsignedLong(digits, radix(integer));
      } catch (NumberFormatException tooLong) {
        return other(line, start, end);
      }
    }
    return new ArrayValue(Kind.NATURAL, value, line, start, end);
  }

  static ArrayValue other(int line, int start, int end) {
    return new ArrayValue(Kind.OTHER, 0, line, start, end);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  @Override
  public List<ArrayValue> values() {
    return List.of(this);
  }

  public boolean natural() {
    return kind == Kind.NATURAL;
  }

  /** Returns whether this is a natural number below 2^bits. */
  boolean below(int bits) {
    return natural() && value >>> bits == 0;
  }

  /** Returns whether this is what fills or ends a short row: 0 or −1. */
  boolean padding() {
    return natural() ? value == 0 : value == -1;
  }

  public boolean hexadecimal(String text) {
    return text.regionMatches(true, start, "0x", 0, 2);
  }

  /** Returns another number, spelled with this one's radix, case and suffix. */
  public String respell(String text, long number) {
    Matcher integer = INTEGER.matcher(text).region(start, end);
    if (!integer.matches()) {
      return Long.toString(number);
    }
    int group = digitsGroup(integer);
    String old = integer.group(group);
    String digits = Long.toString(number, radix(integer));
    if (radix(integer) != 10) {
      digits = "0".repeat(Math.max(0, old.length() - digits.length())) + digits;
      digits = old.equals(old.toLowerCase(Locale.ROOT)) ? digits : digits.toUpperCase(Locale.ROOT);
    }
    return text.substring(start, integer.start(group))
        + digits
        + text.substring(integer.end(group), end);
  }

  private static int digitsGroup(Matcher integer) {
    return integer.group(1) == null ? 3 : 2;
  }

  private static int radix(Matcher integer) {
    String prefix = integer.group(1);
    return prefix == null
        ? 10
        : switch (Character.toLowerCase(prefix.charAt(0))) {
          case 'x' -> 16;
          case 'o' -> 8;
          default -> 2;
        };
  }
}
