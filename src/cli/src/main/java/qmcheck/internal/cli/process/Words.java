package qmcheck.internal.cli.process;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;

/** Splits a line into words, with quotes as in a shell and no expansion. */
public final class Words {
  /** A quoted part, an escaped space or quote, a run of spaces, or any other character. */
  private static final Pattern PIECE =
      Pattern.compile(
          "'(?<single>[^']*+)'|\"(?<double>(?:[^\"\\\\]++|\\\\.)*+)\""
              + "|\\\\(?<escaped>[\\s'\"])|(?<space>\\s++)|(?<plain>.)",
          Pattern.DOTALL);

  private static final int LONGEST_HEADING = 60;

  private Words() {}

  /**
   * Splits at spaces outside quotes. A backslash escapes only a space or a quote, so that a Windows
   * path can be written as it is.
   */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    boolean inWord = false;
    for (Matcher piece = PIECE.matcher(line); piece.find(); inWord = piece.group("space") == null) {
      if (piece.group("space") == null) {
        words.add((inWord ? words.remove(words.size() - 1) : "") + text(piece, line));
      }
    }
    return words;
  }

  /** Returns the end of a command, cut to the length of a heading. */
  public static String heading(String command) {
    return command.length() <= LONGEST_HEADING
        ? command
        : "..." + command.substring(command.length() - LONGEST_HEADING);
  }

  private static String text(Matcher piece, String line) {
    if (piece.group("single") != null) {
      return piece.group("single");
    }
    if (piece.group("double") != null) {
      return piece.group("double").replace("\\\"", "\"");
    }
    if (piece.group("escaped") != null) {
      return piece.group("escaped");
    }
    if (piece.group().equals("'") || piece.group().equals("\"")) {
      throw new InputException("The quote " + piece.group() + " is never closed in: " + line);
    }
    return piece.group();
  }
}
