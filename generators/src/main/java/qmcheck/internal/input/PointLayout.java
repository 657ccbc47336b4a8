package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which rows and columns of a text hold coordinates.
 *
 * @param numericHeader a first row of numbers that is no point: pandas' column numbers, or a size
 * @param indexed whether the first column counts or names the points
 */
record PointLayout(CommaMeaning commas, @Nullable Line numericHeader, boolean indexed) {
  private static final Pattern STARTS_AS_COORDINATE = Pattern.compile("[-+]?[01]?\\.\\d.*");
  private static final Pattern INDEX_HEADING =
      Pattern.compile(
          "(?i)\\W*(i|id|idx|index|n|no|nr|row|point|run|unnamed)([^\\w\\s]|\t| {2}).*");

  /**
   * Finds the layout.
   *
   * @param asPoints whether a first row that could be a point is one, so that it is not refused as
   *     ambiguous
   */
  static PointLayout of(FirstLines head, boolean asPoints) {
    CommaMeaning commas = head.commas();
    List<Cells> rows = new ArrayList<>();
    head.rows().forEach(row -> rows.add(new Cells(commas).split(row.text())));
    if (!asPoints) {
      refuseAmbiguity(head, rows);
    }
    Line header = isNumericHeader(head, rows) ? head.rows().get(0) : null;
    List<Cells> points = rows.subList(header == null ? 0 : 1, rows.size());
    int width = points.isEmpty() ? 0 : points.get(0).count();
    head.titles().forEach(title -> refuseDamagedRow(title, commas, width));
    Line headings =
        header != null || head.titles().isEmpty()
            ? header
            : head.titles().get(head.titles().size() - 1);
    return new PointLayout(commas, header, head.labelled() || isIndexed(points, headings));
  }

  /** Returns whether the cells from the given one on are 0, 1, 2, … or 1, 2, 3, … */
  static boolean numbersColumns(Cells cells, int first) {
    int start = cells.text(first).equals("1") ? 1 : 0;
    return cells.allFrom(first, cell -> cells.text(cell).equals("" + (start + cell - first)));
  }

  /** Refuses a file whose header gave a size that its points do not have. */
  void checkSize(int points, int dimension) {
    if (numericHeader == null) {
      return;
    }
    Cells cells = new Cells(commas).split(numericHeader.text());
    String size = cells.text(0) + (cells.count() == 1 ? "" : " " + cells.text(1));
    List<String> right = List.of("" + points, points + " " + dimension, dimension + " " + points);
    if (!numbersColumns(cells, 0) && !right.contains(size)) {
      throw numericHeader.error(
          Messages.quote(numericHeader.text().strip())
              + " is outside [0, 1] as a point, and wrong as a size: the file has "
              + Messages.count(points, "row")
              + " of "
              + Messages.count(dimension, "value")
              + " after it.");
    }
  }

  private static boolean isNumericHeader(FirstLines head, List<Cells> rows) {
    if (rows.size() < 2 || head.labelled()) {
      return false;
    }
    Cells first = rows.get(0);
    int last = first.count() - 1;
    boolean aboveAnIndex = rows.get(1).count() == last + 2 && startsBlank(head.rows().get(0));
    // A program writes zero in one way, so a 0 above a 0.0 is a column number.
    boolean aboveTheOrigin =
        last == 0 && first.text(0).equals("0") && rows.get(1).plainText(0).equals("0.0");
    if (numbersColumns(first, 0) && (first.value(last) > 1 || aboveAnIndex || aboveTheOrigin)) {
      return true;
    }
    boolean sizes = first.allFrom(0, cell -> first.text(cell).matches("[1-9]\\d*"));
    // "1 2" over a table could also be a point that is out of range; checkSize() settles it.
    return sizes
        && last < 2
        && !first.allFrom(0, cell -> first.value(cell) == 1)
        && !countsUp(rows);
  }

  private static boolean isIndexed(List<Cells> points, @Nullable Line headings) {
    if (points.isEmpty() || !points.stream().allMatch(row -> row.count() > 1 && row.whole(0))) {
      return false;
    }
    boolean beyondOne = points.stream().anyMatch(row -> row.value(0) > 1);
    if (headings != null && (beyondOne || countsUp(points))) {
      String text = headings.text();
      boolean unnamed =
          new Cells(CommaMeaning.SEPARATE).split(text).count() == points.get(0).count() - 1;
      if (INDEX_HEADING.matcher(text).matches()
          || (unnamed && (beyondOne || startsBlank(headings)))) {
        return true;
      }
    }
    return beyondOne && points.size() > 1 && countsUp(points);
  }

  private static boolean startsBlank(Line line) {
    return line.text().matches("[\\W&&[^,;\\t]]*[,;\\t ].*");
  }

  /** One step out of line is allowed for, so that a damaged row is reported and not the second. */
  private static boolean countsUp(List<Cells> rows) {
    int steps = 0;
    for (int i = 1; i < rows.size(); i++) {
      steps += rows.get(i).value(0) == rows.get(i - 1).value(0) + 1 ? 1 : 0;
    }
    return steps >= 0.75 * (rows.size() - 1);
  }

  private static void refuseAmbiguity(FirstLines head, List<Cells> rows) {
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
    Line first = head.rows().get(0);
    // pandas writes every coordinate with a decimal mark, and its column numbers without.
    if (rows.size() > 1
        && rows.get(1).count() == 2
        && !hasTwoHeadings(head)
        && first.text().matches("\\W*0\"?[,;\t]\"?1\\W*")
        && rows.stream()
            .skip(1)
            .allMatch(row -> row.allFrom(0, c -> !row.text(c).matches("\\d+")))) {
      String cause =
          " may be the column numbers that pandas writes, or the point (0, 1). Delete a header.";
      throw new OptionAdviceException(
          first.error(Messages.quote(first.text().strip()) + cause),
          "Use --format points if it is a point.");
    }
  }

  private static boolean hasTwoHeadings(FirstLines head) {
    return head.titles().stream().anyMatch(title -> title.text().matches("[^,;\t]+[,;\t][^,;\t]+"));
  }

  /** A first row with a typo would otherwise pass for a title, and a point would be lost. */
  private static void refuseDamagedRow(Line title, CommaMeaning commas, int width) {
    Cells cells = new Cells(commas).split(title.text());
    long fractions = cells.count(cell -> cells.value(cell) >= 0 && cells.value(cell) < 1);
    boolean strayWord =
        width > 1 && cells.count() == width + 1 && cells.count(cells::numeric) == width;
    boolean damaged =
        STARTS_AS_COORDINATE.matcher(cells.plainText(0)).matches()
            || (fractions > 0
                && 2 * cells.count(cells::numeric) >= cells.count()
                && (cells.count() == width || strayWord)
                && (cells.count() < 3 || !numbersColumns(cells, 1)));
    for (int cell = 0; damaged && cell < cells.count(); cell++) {
      if (!cells.numeric(cell)) {
        throw title.error(
            Messages.quote(cells.text(cell))
                + " in column "
                + (cell + 1)
                + " is not a number. If this line is a title, start it with #.");
      }
    }
  }
}
