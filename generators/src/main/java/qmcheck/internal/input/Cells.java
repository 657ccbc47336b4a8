package qmcheck.internal.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One line after another, split into cells and a comment. White space, commas, semicolons, bars,
 * quotes and brackets all separate cells. The buffers are reused, since a file of points has
 * millions of lines.
 */
final class Cells {
  private static final char MINUS_SIGN = '\u2212';
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char ZERO_WIDTH_SPACE = '\u200b';
  private static final char DOS_END_OF_FILE = 26;

  private static final int LOOKAHEAD = 40;

  // Taking one of these for a comment would drop its row without a word.
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!|##+(?=[,;\\t]\\d))");

  private final CommaMeaning commas;
  private String text = "";
  private char[] chars = {}; // the text, with its numbers respelled as Java spells them
  private int[] bounds = new int[16];
  private int count;
  private int commentStart;
  private int firstGap;
  private int openBrackets;

  Cells(CommaMeaning commas) {
    this.commas = commas;
  }

  /** Splits a line, and forgets the one before. */
  Cells split(String line) {
    text = line;
    if (chars.length < line.length()) {
      chars = new char[line.length()];
    }
    line.getChars(0, line.length(), chars, 0);
    count = 0;
    firstGap = -1;
    openBrackets = 0;
    boolean quoted = false;
    int delimiters = 0;
    int i = 0;
    while (i < line.length() && !startsComment(i)) {
      char c = chars[i];
      if (separates(c)) {
        quoted ^= c == '"';
        delimiters += c == ',' || c == ';' || c == '|' ? 1 : 0;
        openBrackets += c == '[' ? 1 : c == ']' ? -1 : 0;
        i++;
      } else {
        firstGap = firstGap < 0 && delimiters > 1 && count > 0 ? count : firstGap;
        delimiters = 0;
        i =
            readCell(
                i, commas == CommaMeaning.DECIMAL || (quoted && commas != CommaMeaning.SEPARATE));
      }
    }
    commentStart = i;
    return this;
  }

  int count() {
    return count;
  }

  /** Returns how many cells pass a test. */
  long count(IntPredicate test) {
    return IntStream.range(0, count).filter(test).count();
  }

  int start(int cell) {
    return bounds[2 * cell];
  }

  int end(int cell) {
    return bounds[2 * cell + 1];
  }

  /** Returns a cell as the file has it. */
  String text(int cell) {
    return text.substring(start(cell), end(cell));
  }

  /** Returns a cell with a decimal point, an E for its exponent and a plain minus. */
  String plainText(int cell) {
    return new String(chars, start(cell), end(cell) - start(cell));
  }

  /** Returns the comment with its mark, or "". */
  String comment() {
    return text.substring(commentStart);
  }

  String withoutComment() {
    return text.substring(0, commentStart);
  }

  /** Returns the first cell that has an empty one between it and the one before, or −1. */
  int firstGap() {
    return firstGap;
  }

  /** Returns whether a bracket is left open, as where NumPy wraps a long row. */
  boolean wrapped() {
    return openBrackets > 0 && text.indexOf(']') < 0;
  }

  /** Returns a cell's value, or NaN if it has none. */
  double value(int cell) {
    char last = chars[end(cell) - 1];
    if (!digit(last) && last != '.') {
      return switch (plainText(cell).toLowerCase(Locale.ROOT)) {
        case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
        case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
        default -> Double.NaN;
      };
    }
    try {
      return chars[start(cell)] > '9'
          ? Double.NaN
          : NumberInput.parseDouble(chars, start(cell), end(cell) - start(cell), true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns whether a cell is a number, or the word for a missing one. */
  boolean numeric(int cell) {
    return !Double.isNaN(value(cell)) || missing(cell);
  }

  boolean missing(int cell) {
    return end(cell) - start(cell) <= 4 && text(cell).matches("(?i)[-+]?nan|na");
  }

  boolean startsWord(int cell) {
    return Character.isLetter(chars[start(cell)]);
  }

  boolean whole(int cell) {
    double value = value(cell);
    return value == Math.rint(value) && Double.isFinite(value);
  }

  /** Returns the first cell from the given one on that is a word, or the count if there is none. */
  int firstWord(int from) {
    int cell = from;
    while (cell < count && (!startsWord(cell) || numeric(cell))) {
      cell++;
    }
    return cell;
  }

  /** Returns whether a test holds for every cell from the given one on. */
  boolean allFrom(int first, IntPredicate test) {
    return IntStream.range(first, count).allMatch(test);
  }

  private int readCell(int start, boolean decimalComma) {
    int length = text.length();
    int i = start;
    for (; i < length; i++) {
      char c = chars[i];
      if (digit(c) || c == '.') {
        continue;
      }
      boolean inNumber =
          i > start && i + 1 < length && (digit(chars[i - 1]) || chars[i - 1] == '.');
      if (c == ',' && decimalComma && inNumber && digit(chars[i + 1])) {
        chars[i] = '.';
      } else if ((c == 'D' || c == 'd') && inNumber && chars[start] <= '9' && !hexadecimal(start)) {
        chars[i] = 'E';
      } else if (c == MINUS_SIGN) {
        chars[i] = '-';
      } else if (separates(c)
          || (chars[start] != '#' && (c == '#' || c == '/') && startsComment(i))) {
        break;
      }
    }
    // The name in np.float64(0.5) or array([0.5]) is no cell.
    if (i == length || chars[i] != '(' || !Character.isLetter(chars[start])) {
      add(start, i);
    }
    return i;
  }

  private boolean hexadecimal(int start) {
    return text.regionMatches(true, start, "0x", 0, 2);
  }

  private void add(int start, int end) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
  }

  /** A per cent sign after a number may be a unit, so it starts a comment only before words. */
  private boolean startsComment(int i) {
    return switch (chars[i]) {
      case '!' -> true;
      case '`' -> count == 0 && text.startsWith("```", i); // a fence, as pasted from Markdown
      case '#' -> !SPREADSHEET_ERROR.matcher(ahead(i)).lookingAt();
      case '/' -> text.startsWith("//", i);
      case '%' -> count == 0 || ahead(i).chars().anyMatch(Character::isLetter);
      default -> false;
    };
  }

  private String ahead(int i) {
    return text.substring(i, Math.min(text.length(), i + LOOKAHEAD));
  }

  private static boolean digit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean separates(char c) {
    return switch (c) {
      case ' ', '\t', ',', ';', '|', '"', '\'', '[', ']', '{', '}', '(', ')' -> true;
      case '\f', BYTE_ORDER_MARK, ZERO_WIDTH_SPACE, DOS_END_OF_FILE -> true;
      default -> c > 127 && Character.isSpaceChar(c);
    };
  }
}
