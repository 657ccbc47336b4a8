package qmcheck.internal.report;

import java.util.List;
import java.util.regex.Pattern;

/** Turns any string into GitHub Flavored Markdown that shows just that string. */
final class Markdown {
  private static final int MAX_TEXT_LENGTH = 1_000;

  /** An underscore between letters, as in T_N, starts no emphasis and reads better bare. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>&|~$#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[-+=]");

  private static final Pattern LIST_NUMBER = Pattern.compile("^(\\d+)([.)])(?= |$)");

  /** Where a forge would start an issue link or a web link, whatever the escaping. */
  private static final Pattern AUTOLINK =
      Pattern.compile("(?i)(?<=[#!])(?=\\d)|(?<=:)(?=//)|(?<=www)(?=\\.)");

  private static final String WORD_JOINER = "&#8288;";

  private Markdown() {}

  static String text(String text) {
    String line = TerminalText.line(TerminalText.clipped(text, MAX_TEXT_LENGTH)).strip();
    String escaped = MARKUP.matcher(line).replaceAll("\\\\$0");
    escaped = LIST_NUMBER.matcher(escaped).replaceFirst("$1\\\\$2");
    // As code, an at sign starts neither a mention nor a mail address.
    escaped = escaped.replaceAll("@+", "`$0`");
    return AUTOLINK.matcher(escaped).replaceAll(WORD_JOINER);
  }

  /** Returns a fenced block. Its one line cannot close the fence, which holds more backticks. */
  static String command(String command) {
    String line = TerminalText.line(command);
    String fence = "`".repeat(3 + (int) line.chars().filter(c -> c == '`').count());
    return fence + "sh\n" + line + "\n" + fence;
  }

  /** Returns a table of cells that are Markdown already, with the first row as its head. */
  static String table(List<List<String>> rows) {
    StringBuilder table = new StringBuilder(row(rows.get(0)));
    table.append("\n|").append("---|".repeat(rows.get(0).size()));
    rows.stream().skip(1).forEach(cells -> table.append('\n').append(row(cells)));
    return table.toString();
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
