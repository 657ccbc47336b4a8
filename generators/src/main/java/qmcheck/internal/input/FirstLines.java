package qmcheck.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The start of a text, from which its format and decimal mark are detected.
 *
 * @param comments those above the first row
 * @param titles the other lines above the first row: titles and column headings
 * @param rows the first rows of numbers, which are still to be read from the lines
 * @param labelled whether each row starts with a name
 */
record FirstLines(List<String> comments, List<Line> titles, List<Line> rows, boolean labelled) {
  private static final int MAX_TITLES = 10_000;
  private static final int MAX_TITLE_CHARACTERS = 2 * Limits.LINE_LENGTH;
  private static final int MAX_COMMENTS = 1000;
  private static final int MAX_SAMPLED_LINES = 10_000;
  private static final int MAX_SAMPLED_CHARACTERS = 1 << 20;

  /** Consumes what stands above the first row, and looks at up to {@code wanted} rows. */
  static FirstLines of(Lines lines, int wanted) throws IOException {
    List<String> comments = new ArrayList<>();
    List<Line> titles = new ArrayList<>();
    Cells cells = new Cells(CommaMeaning.SEPARATE);
    LabelledRow previous = null;
    long characters = 0;
    for (Line line; (line = lines.next()) != null; ) {
      if (cells.split(line.text()).count() == 0) {
        if (!cells.comment().isEmpty() && comments.size() < MAX_COMMENTS) {
          comments.add(cells.comment());
        }
      } else if (previous != null && LabelledRow.pair(previous, LabelledRow.of(line))) {

        lines.putBack(List.of(titles.remove(titles.size() - 1), line));
        return new FirstLines(comments, titles, sample(lines, wanted), previous.nameFirst());
      } else if (isRow(cells)) {
        lines.putBack(List.of(line));
        return new FirstLines(comments, titles, sample(lines, wanted), false);
      } else if (titles.size() == MAX_TITLES
          || (characters += line.text().length()) > MAX_TITLE_CHARACTERS) {
        break;
      } else {
        previous = LabelledRow.of(line);
        titles.add(line);
      }
    }
    return new FirstLines(comments, titles, List.of(), false);
  }

  @Nullable Line lastTitle() {
    return titles.isEmpty() ? null : titles.get(titles.size() - 1);
  }

  /** Returns what commas mean in these rows. */
  CommaMeaning commas() {
    Cells plain = new Cells(CommaMeaning.SEPARATE);
    List<String> texts =
        rows.stream().map(row -> plain.split(row.text()).withoutComment()).toList();
    // Between semicolons, a cell that was typed with a point may stand among decimal commas.
    if (texts.stream().anyMatch(text -> text.contains(".") && !text.contains(";"))
        || ambiguousCommaRow() != null) {
      return CommaMeaning.SEPARATE;
    }
    List<String> withComma = texts.stream().filter(text -> text.contains(",")).toList();
    // R quotes the row names of a file with semicolons and decimal commas, but not the numbers.
    boolean quoted =
        withComma.stream().anyMatch(text -> text.contains("\",") || text.contains(",\""));
    CommaMeaning decimal = quoted ? CommaMeaning.DECIMAL_IN_QUOTES : CommaMeaning.DECIMAL;
    Cells cells = new Cells(decimal);
    long misfits = withComma.stream().filter(text -> !readsAsDecimals(cells.split(text))).count();
    return misfits <= withComma.size() / 4 ? decimal : CommaMeaning.SEPARATE;
  }

  /** "2,1,0,1" is no number, and "4,6" alone on a line is more likely two integers than one. */
  private boolean readsAsDecimals(Cells cells) {
    int first = labelled ? 1 : 0;
    int end = cells.firstWord(first);
    return IntStream.range(first, end).allMatch(cells::numeric)
        && (end != 1 || labelled || cells.value(0) <= 1);
  }

  /** Returns the first row if every row is a 0 or a 1, a comma, and a 0 or a 1. */
  @Nullable Line ambiguousCommaRow() {
    boolean zerosAndOnes = rows.stream().allMatch(row -> row.text().matches("\\W*[01],[01]\\W*"));
    return zerosAndOnes && !rows.isEmpty() ? rows.get(0) : null;
  }

  /** Returns the share of these rows' cells whose value passes a test. */
  double share(CommaMeaning commas, DoublePredicate test) {
    Cells cells = new Cells(commas);
    long passed = 0;
    long all = 0;
    for (Line row : rows) {
      all += cells.split(row.text()).count();
      passed += cells.count(cell -> test.test(cells.value(cell)));
    }
    return (double) passed / Math.max(1, all);
  }

  /** A row of a direction table may end in words. */
  private static boolean isRow(Cells cells) {
    return cells.allFrom(0, cells::numeric)
        || (cells.count() > 4 && IntStream.range(0, 4).allMatch(cells::whole));
  }

  private static List<Line> sample(Lines lines, int wanted) throws IOException {
    List<Line> seen = new ArrayList<>();
    List<Line> rows = new ArrayList<>();
    Cells cells = new Cells(CommaMeaning.SEPARATE);
    long characters = 0;
    while (rows.size() < wanted
        && seen.size() < MAX_SAMPLED_LINES
        && (characters < MAX_SAMPLED_CHARACTERS || rows.size() < 3)) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      seen.add(line);
      characters += line.text().length();
      if (cells.split(line.text()).count() > 0) {
        rows.add(line);
        lines.found(cells.count());
      }
    }
    lines.putBack(seen);
    return rows;
  }
}
