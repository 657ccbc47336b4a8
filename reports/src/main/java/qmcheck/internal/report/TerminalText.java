package qmcheck.internal.report;

import java.util.Locale;

/**
 * Makes text from a plugin or a file harmless to show. Whatever could steer a terminal, reorder or
 * hide text, or break an XML document is spelt out as a backslash, a "u" and its code.
 */
public final class TerminalText {
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private TerminalText() {}

  /** Returns the text made harmless, with its line breaks kept and its tabs as spaces. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int c : text.replace("\r\n", "\n").replace('\t', ' ').codePoints().toArray()) {
      safe.append(harmless(c) ? Character.toString(c) : speltOut(c));
    }
    return safe.toString();
  }

  /**
   * Returns the text made harmless and on one line, so that it cannot pass for a line of the
   * report.
   */
  public static String line(String text) {
    return safe(text).replace('\n', ' ');
  }

  /** Returns the start of the text, with a mark where the rest was left out. */
  static String clipped(String text, int length) {
    if (text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, length)) + " [...]";
  }

  static String speltOut(int c) {
    return String.format(Locale.ROOT, "\\u%04X", c);
  }

  /** Returns the label and the text, with every further line hanging under the text's start. */
  public static String wrapped(String label, String text, int width) {
    int hang = label.length();
    StringBuilder out = new StringBuilder();
    String line = label;
    for (String paragraph : text.split("\n", -1)) {
      for (String word : paragraph.strip().split(" +", -1)) {
        if (line.length() > hang && line.length() + 1 + word.length() > width) {
          out.append(line.stripTrailing()).append('\n');
          line = " ".repeat(hang);
        }
        line += (line.length() > hang ? " " : "") + word;
      }
      out.append(line.stripTrailing()).append('\n');
      line = " ".repeat(hang);
    }
    return out.toString();
  }

  private static boolean harmless(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c == '\n';
      // Persian and the Indic scripts cannot be spelt without the two joiners.
      case Character.FORMAT -> c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER;
      case Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
      default -> c != 0xFFFE && c != 0xFFFF;
    };
  }
}
