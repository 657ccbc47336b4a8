package qmcheck.internal.input;

import java.util.Locale;

/** Small pieces of the readers' messages. */
final class Messages {
  private static final int MAX_QUOTE_LENGTH = 40;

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

  /** Says where a value that is no coordinate stands. Rows and columns count from 1. */
  static String outOfRange(long row, long column, String value, boolean number) {
    String fault =
        number
            ? "outside [0, 1]. If this is a scaled design, map it back to the unit cube"
            : "not a number";
    return "row " + row + ", column " + column + " holds " + value + ", which is " + fault + ".";
  }
}
