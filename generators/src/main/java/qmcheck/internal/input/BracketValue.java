package qmcheck.internal.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.internal.input.BracketGroup.Content;

/**
 * One value inside brackets.
 *
 * @param text a number in decimal without its language's suffix, or a word or string as it stands
 */
record BracketValue(String text, boolean quoted, Content content) {
  private static final Content WHOLE = new Content(1, 0, 0, 0);
  private static final Content FRACTION = new Content(1, 1, 0, 0);
  private static final Content HEXADECIMAL = new Content(1, 0, 1, 0);
  private static final Content WORD = new Content(0, 0, 0, 1);
  private static final Pattern INTEGER =
      Pattern.compile("(?i)(0x[\\p{XDigit}_]{1,40}?|\\d[\\d_]{0,40}?)_?(u?l{0,2}|[ui](32|64)|n)");
  private static final Pattern SUFFIXED =
      Pattern.compile("([-+]?[\\d.]+([eE][-+]?\\d+)?)_?([fFdDL]|f32|f64)");

  static BracketValue of(String text, boolean quoted) {
    String plain = isPlain(text) ? text : respell(text);
    double value = isPlain(plain) ? parse(plain) : cellValue(plain);
    if (Double.isNaN(value) && !text.matches("(?i)[-+]?nan|na")) {
      // The row is split into cells again, where a string must stay one word.
      return new BracketValue(
          quoted ? text.replaceAll("[^\\p{L}\\d.-]", "_") : text,
          quoted,
          quoted ? Content.NONE : WORD);
    }
    boolean hexadecimal = !plain.equals(text) && text.regionMatches(true, 0, "0x", 0, 2);
    return new BracketValue(
        plain, quoted, hexadecimal ? HEXADECIMAL : value % 1 == 0 ? WHOLE : FRACTION);
  }

  boolean isNumber() {
    return content.numbers() > 0;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && c != '.' && c != '-' && c != 'e' && c != 'E') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static double parse(String text) {
    try {
      return NumberInput.parseDouble(text, true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static double cellValue(String text) {
    Cells cells = new Cells(CommaMeaning.DECIMAL).split(text);
    return cells.count() == 1 && cells.text(0).equals(text) ? cells.value(0) : Double.NaN;
  }

  private static String respell(String text) {
    Matcher integer = INTEGER.matcher(text);
    if (integer.matches()) {
      String digits = integer.group(1).replace("_", "").toLowerCase(Locale.ROOT);
      boolean hexadecimal = digits.startsWith("0x");
      return hexadecimal ? new BigInteger("0" + digits.substring(2), 16).toString() : digits;
    }
    Matcher suffixed = SUFFIXED.matcher(text);
    // Julia writes the exponent of a float with f, and Mathematica writes every exponent with *^.
    return suffixed.matches()
        ? suffixed.group(1)
        : text.replaceFirst("(?<=[\\d.])(f|\\*\\^)(?=-?\\d+$)", "e");
  }
}
