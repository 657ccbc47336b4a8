package qmcheck.internal.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.internal.input.BracketGroup.Content;

/**
 * One value inside brackets.
 *
 * @param text a number in decimal without its language's suffix, or a word or string as it stands
 */
record BracketValue(String text, boolean quoted, Content content) {
  private static final Content WHOLE = new Content(1, 0, 0);
  private static final Content FRACTION = new Content(1, 1, 0);
  private static final Content WORD = new Content(0, 0, 1);
  private static final Pattern SUFFIXED =
      Pattern.compile("([-+]?[\\d.]+([eE][-+]?\\d+)?)_?([fFdDLuU]|f32|f64)");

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
    return new BracketValue(plain, quoted, value % 1 == 0 ? WHOLE : FRACTION);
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
    Matcher suffixed = SUFFIXED.matcher(text);
    // Julia writes the exponent of a float with f, and Mathematica writes every exponent with *^.
    return suffixed.matches()
        ? suffixed.group(1)
        : text.replaceFirst("(?<=[\\d.])(f|\\*\\^)(?=-?\\d+$)", "e");
  }
}
