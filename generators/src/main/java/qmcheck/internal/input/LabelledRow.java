package qmcheck.internal.input;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line that may be a point with a name before it, words after it, or both. One such line may as
 * well be a title, as "merit 0.5" is, so it takes two in a row to show that they are data.
 *
 * @param width how many numbers it has
 * @param fraction whether any of them is not whole
 */
record LabelledRow(boolean nameFirst, int width, boolean wordsLast, boolean fraction) {

  /** Returns the line's shape, or null if it is no such row. */
  static @Nullable LabelledRow of(Line line) {
    String text = line.text().strip();
    boolean decimalCommas =
        !text.contains(".") && Stream.of(";", "\t", " ").anyMatch(text::contains);
    Cells cells =
        new Cells(decimalCommas ? CommaMeaning.DECIMAL : CommaMeaning.SEPARATE).split(text);
    int first = cells.firstWord(0) == 0 ? 1 : 0;
    int end = cells.firstWord(first);
    // A number before the coordinates may be an index.
    int from = first == 0 && end > 1 && cells.whole(0) ? 1 : first;
    boolean point =
        end > from
            && (first == 1 ? !PointLayout.numbersColumns(cells, 1) : end < cells.count())
            && IntStream.range(from, end).allMatch(cell -> isCoordinate(cells, cell, first == 0))
            && cells.allFrom(end, cell -> !(cells.value(cell) % 1 > 0));
    boolean fraction = IntStream.range(first, end).anyMatch(cell -> !cells.whole(cell));
    return point ? new LabelledRow(first == 1, end - first, end < cells.count(), fraction) : null;
  }

  /** Returns whether two successive lines are rows of one table. "Run 1 done" is not enough. */
  static boolean pair(@Nullable LabelledRow one, @Nullable LabelledRow next) {
    return one != null
        && next != null
        && one.nameFirst == next.nameFirst
        && one.width == next.width
        && one.wordsLast == next.wordsLast
        && (one.fraction || next.fraction || !one.wordsLast);
  }

  /**
   * Before words a faulty value counts too, to be reported as such. After one, it marks a title.
   */
  private static boolean isCoordinate(Cells cells, int cell, boolean mayBeFaulty) {
    double x = cells.value(cell);
    return (x >= 0 && x <= 1) || (mayBeFaulty && cells.numeric(cell) && !cells.whole(cell));
  }
}
