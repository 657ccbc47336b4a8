package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which rows and columns of a text hold coordinates.
 *
 * @param numericHeader a first row of numbers that is no point: column numbers, or a size
 * @param indexColumns how many columns at the start count or name the points
 * @param endsInLabel whether each row ends in words
 */
record PointLayout(
    CommaMeaning commas, @Nullable HeaderRow numericHeader, int indexColumns, boolean endsInLabel) {
  private static final int MAX_INDEX_COLUMNS = 8;
  private static final Pattern STARTS_AS_COORDINATE = Pattern.compile("[-+]?[01]?\\.\\d.*");
  private static final Pattern INDEX_HEADING =
      Pattern.compile("(?i)|id|idx|index|no|nr|row|point|run|unnamed.*|level_\\d|\\.{3}1");
  // These are also the names of factors, so the column must count up as well.
  private static final Pattern COUNTER_HEADING = Pattern.compile("(?i)[in]");

  /**
   * Finds the layout.
   *
   * @param header whether the first row is a header, or null to go by its content
   * @param refusesAmbiguity whether a first row that could be a point or a header is an error, and
   *     not a point
   */
  static PointLayout of(FirstLines head, @Nullable Boolean header, boolean refusesAmbiguity) {
    CommaMeaning commas = head.commas();
    List<Cells> rows =
        head.rows().stream().map(row -> new Cells(commas).split(row.text())).toList();
    if (refusesAmbiguity) {
      refuseAmbiguousComma(head);
    }
    HeaderRow numeric = HeaderRow.find(head, rows, header, refusesAmbiguity);
    List<Cells> points = rows.subList(numeric == null ? 0 : 1, rows.size());
    int width = points.isEmpty() ? 0 : points.get(0).count();
    if (!Boolean.TRUE.equals(header) && !points.isEmpty()) {
      head.titles().forEach(title -> refuseDamagedRow(title, commas, points.get(0)));
    }
    Line headings = numeric != null ? numeric.line() : head.lastTitle();
    int first = head.labelled() ? 1 : 0;
    long labelled = points.stream().filter(row -> row.firstWord(first) < row.count()).count();
    boolean endsInLabel = labelled > 1 && 4 * labelled >= 3L * points.size();
    int index = first;
    while (index < MAX_INDEX_COLUMNS && isIndex(points, index, heading(headings, index, width))) {
      index++;
    }
    return new PointLayout(commas, numeric, index, endsInLabel);
  }

  /** Returns whether the cells from the given one on are 0, 1, 2, … or 1, 2, 3, … */
  static boolean numbersColumns(Cells cells, int first) {
    int start = cells.text(first).equals("1") ? 1 : 0;
    return cells.allFrom(first, cell -> cells.text(cell).equals("" + (start + cell - first)));
  }

  /** One step out of line is allowed for, so that a damaged row is reported and not the second. */
  static boolean countsUp(List<Cells> rows, int column) {
    int steps = 0;
    for (int i = 1; i < rows.size(); i++) {
      steps += rows.get(i).value(column) == rows.get(i - 1).value(column) + 1 ? 1 : 0;
    }
    return steps >= 0.75 * (rows.size() - 1);
  }

  /** A data frame that was filtered or shuffled has an index that does not count up. */
  private static boolean isIndex(List<Cells> points, int column, @Nullable String heading) {
    if (points.isEmpty()
        || !points.stream()
            .allMatch(row -> row.firstWord(column) > column + 1 && row.whole(column))) {
      return false;
    }
    boolean beyondOne = points.stream().anyMatch(row -> row.value(column) > 1);
    boolean countsUp = countsUp(points, column);
    if (heading != null && INDEX_HEADING.matcher(heading).matches()) {
      return countsUp || beyondOne;
    }
    boolean counter = heading != null && COUNTER_HEADING.matcher(heading).matches();
    return countsUp && (counter || (beyondOne && points.size() > 1));
  }

  /** Returns a column's heading, or null if the line does not head the columns. */
  private static @Nullable String heading(@Nullable Line headings, int column, int width) {
    if (headings == null) {
      return null;
    }
    String text =
        headings
            .text()
            .replaceAll("[\"'\ufeff\\[\\]]", "")
            .replaceAll("Unnamed: [\\d.]+", "Unnamed")
            .stripTrailing();
    boolean delimited = text.matches("(?s).*[,;|\\t].*");
    List<String> fields =
        new ArrayList<>(
            List.of(delimited ? text.split("[,;|\\t]", -1) : text.strip().split("\\h+", -1)));
    // R, and pandas with spaces, write no heading above the index. A title is not indented or
    // quoted.
    if (fields.size() == width - 1 && (delimited || headings.text().matches("(?s)\\W.*|V1 .*"))) {
      fields.add(0, "");
    }
    return fields.size() >= width && column < width ? fields.get(column).strip() : null;
  }

  private static void refuseAmbiguousComma(FirstLines head) {
    Line ambiguous = head.ambiguousCommaRow();
    if (ambiguous != null
        && head.titles().isEmpty()
        && head.share(CommaMeaning.DECIMAL, x -> x > 1) == 0) {
      String cause =
          " may be two coordinates, or one with a decimal comma. Write a decimal point for one.";
      throw new OptionAdviceException(
          ambiguous.error(Messages.quote(ambiguous.text().strip()) + cause),
          "Use --format points for two.");
    }
  }

  /** A first row with a typo would otherwise pass for a title, and a point would be lost. */
  private static void refuseDamagedRow(Line title, CommaMeaning commas, Cells row) {
    int width = row.count();
    Cells cells = new Cells(commas).split(title.text());
    long fractions = cells.count(cell -> cells.value(cell) >= 0 && cells.value(cell) < 1);
    boolean strayWord =
        width > 1
            && !title.text().contains("=")
            && cells.count() == width + 1
            && cells.count(cells::numeric) == row.count(row::numeric);
    boolean damaged =
        STARTS_AS_COORDINATE.matcher(cells.plainText(0)).matches()
            || (fractions > 0
                && 2 * cells.count(cells::numeric) >= cells.count()
                && (cells.count() == width || strayWord)
                && !headsNumberedColumns(cells));
    for (int cell = 0; damaged && cell < cells.count(); cell++) {
      if (!cells.numeric(cell)) {
        throw title.error(
            Messages.notANumber(cells, cell) + " If this line is a title, start it with #.");
      }
    }
  }

  /** Returns whether these are pandas' headings: column numbers between an index and labels. */
  private static boolean headsNumberedColumns(Cells cells) {
    int[] numbers = IntStream.range(0, cells.count()).filter(cells::numeric).toArray();
    return cells.count(cell -> cells.text(cell).equals("Unnamed:")) > 0
        || (numbers.length > 1
            && IntStream.range(0, numbers.length)
                .allMatch(k -> cells.text(numbers[k]).equals("" + k)))
        || (cells.count() >= 3 && numbersColumns(cells, 1));
  }
}
