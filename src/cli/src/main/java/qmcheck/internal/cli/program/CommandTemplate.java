package qmcheck.internal.cli.program;

import java.util.List;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.process.Words;

/** The words of an {@code exec:} source, with its placeholders still in them. */
public record CommandTemplate(List<String> words) {
  static final String DIM = "{dim}";
  static final String POINTS = "{points}";
  static final String SEED = "{seed}";
  static final String SKIP = "{skip}";

  public CommandTemplate {
    words = List.copyOf(words);
  }

  public static CommandTemplate parse(String line) {
    List<String> words = Words.split(line);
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
}
