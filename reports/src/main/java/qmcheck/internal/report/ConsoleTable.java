package qmcheck.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out figures in columns, and splits the table where the terminal is too narrow. */
final class ConsoleTable {
  private static final int GAP = 2;
  private static final int LONGEST_CELL = 24;

  private ConsoleTable() {}

  /**
   * Returns the blocks of the table. Each has the head and a line for each row, and at least one
   * column besides the first.
   */
  static List<List<String>> blocks(List<List<String>> rows, int width) {
    return blocks(rows, width, LONGEST_CELL);
  }

  /** Does the same with another limit on the length of a cell. */
  static List<List<String>> blocks(List<List<String>> rows, int width, int longest) {
    int columns = rows.get(0).size();
    List<List<String>> cells =
        rows.stream().map(row -> row.stream().map(cell -> fit(cell, longest)).toList()).toList();
    int[] widths =
        IntStream.range(0, columns)
            .map(c -> GAP + cells.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    List<List<String>> blocks = new ArrayList<>();
    for (int from = 1; from < columns; ) {
      int to = from + 1;
      while (to < columns && widths[0] + Arrays.stream(widths, from, to + 1).sum() - GAP <= width) {
        to++;
      }
      int[] shown = IntStream.concat(IntStream.of(0), IntStream.range(from, to)).toArray();
      blocks.add(cells.stream().map(row -> line(row, shown, widths)).toList());
      from = to;
    }
    return blocks;
  }

  private static String line(List<String> row, int[] shown, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column : shown) {
      line.append(row.get(column)).append(" ".repeat(widths[column] - row.get(column).length()));
    }
    return line.toString().stripTrailing();
  }

  /** Paths differ at their ends, so a long name loses its start. */
  private static String fit(String text, int longest) {
    String line = TerminalText.line(text);
    return line.codePointCount(0, line.length()) <= longest
        ? line
        : "…" + line.substring(line.offsetByCodePoints(line.length(), 1 - longest));
  }
}
