package qmcheck.internal.cli.program;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;

/** The words of an {@code exec:} source, with its placeholders still in them. */
public record CommandTemplate(List<String> words) {
  static final String DIM = "{dim}";
  static final String POINTS = "{points}";
  static final String SEED = "{seed}";
  static final String SKIP = "{skip}";

  /** A quoted part, an escaped space or quote, a run of spaces, or any other character. */
  private static final Pattern PIECE =
      Pattern.compile(
          "'(?<single>[^']*+)'|\"(?<double>(?:[^\"\\\\]++|\\\\.)*+)\""
              + "|\\\\(?<escaped>[\\s'\"])|(?<space>\\s++)|(?<plain>.)",
          Pattern.DOTALL);

  public CommandTemplate {
    words = List.copyOf(words);
  }

  /**
   * Splits a line at spaces outside quotes. A backslash escapes only a space or a quote, so that a
   * Windows path can be written as it is. No shell is involved.
   */
  public static CommandTemplate parse(String line) {
    List<String> words = new ArrayList<>();
    boolean inWord = false;
    for (Matcher piece = PIECE.matcher(line); piece.find(); inWord = piece.group("space") == null) {
      if (piece.group("space") == null) {
        words.add((inWord ? words.remove(words.size() - 1) : "") + text(piece, line));
      }
    }
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new InputException(
          "exec: needs a command, as in 'exec:python3 gen.py {dim} {points} {seed}'");
    }
    return new CommandTemplate(words);
  }

  boolean has(String placeholder) {
    return words.stream().anyMatch(word -> word.contains(placeholder));
  }

  /**
   * Returns the command for a run. Runs with equal commands print equal points, so the command is
   * also the key of the cache.
   */
  List<String> fill(int dimension, long points, long seed, long skip) {
    return words.stream()
        .map(
            word ->
                word.replace(DIM, Integer.toString(dimension))
                    .replace(POINTS, Long.toString(points))
                    .replace(SEED, Long.toString(seed))
                    .replace(SKIP, Long.toString(skip)))
        .toList();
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
      throw new InputException("The quote " + piece.group() + " is never closed in exec:" + line);
    }
    return piece.group();
  }
}
