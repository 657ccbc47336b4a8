package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;
import qmcheck.generators.InputException;

/** Small pieces of the readers' messages. */
final class Messages {
  private static final int MAX_QUOTE_LENGTH = 40;

  private static final int MAX_NAMES = 8;

  private Messages() {}

  /** Returns "1 point" or "1,024 points". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Quotes text from a file, shortened and with nothing in it that a terminal would obey. */
  static String quote(String text) {
    String shown =
        text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
    return "'" + shown.replace('\t', ' ').replaceAll("\\p{C}", "?") + "'";
  }

  /** Quotes the first few of some names. */
  static String some(Collection<String> names) {
    String first = names.stream().limit(MAX_NAMES).map(Messages::quote).collect(joining(", "));
    return names.size() > MAX_NAMES
        ? first + " and " + (names.size() - MAX_NAMES) + " more"
        : first;
  }

  static InputException noSuchArray(String file, String name, Collection<String> names) {
    return new InputException(
        file + " has no array " + quote(name) + ". It has " + some(names) + ".");
  }

  static String notANumber(Cells cells, int cell) {
    return quote(cells.text(cell))
        + " in column "
        + (cell + 1)
        + " is not a number."
        + ellipsis(cells.text(cell));
  }

  /** Explains a cell that stands for values left out, and returns "" for any other. */
  static String ellipsis(String cell) {
    return cell.matches("\\.{2,}|[\u2026\u22ee\u22ef]")
        ? " The array was shortened when it was printed: save it whole."
        : "";
  }

  /** Says where a value that is no coordinate stands. Rows and columns count from 1. */
  static String outOfRange(long row, long column, String value, boolean number) {
    String fault =
        number
            ? "outside [0, 1]. If this is a scaled design, map it back to the unit cube"
            : "not a number";
    return "row " + row + ", column " + column + " holds " + value + ", which is " + fault + ".";
  }

  /** Adds the option for a value that could be standard normal. */
  static InputException perhapsNormal(InputException outOfRange, double value) {
    return Double.isNaN(value)
        ? outOfRange
        : new OptionAdviceException(outOfRange, "For standard normal values, run takes --normal.");
  }
}
