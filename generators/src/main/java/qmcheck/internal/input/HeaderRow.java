package qmcheck.internal.input;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A first row of numbers that is no point.
 *
 * @param size the N, "N s" or "s N" that it states, or "" if it heads the columns
 */
record HeaderRow(Line line, String size) {
  // Sequences are often printed with six digits, and sometimes with four.
  private static final double ROUNDING = 2e-4;
  private static final Pattern NAME = Pattern.compile("[^=:()\\[\\]{}]+([(\\[]\\w+[)\\]])?\"?");

  /** Returns the header among a text's first rows, or null if the first is a point. */
  static @Nullable HeaderRow find(
      FirstLines head, List<Cells> rows, @Nullable Boolean said, boolean refusesAmbiguity) {
    if (rows.size() < 2 || head.labelled() || Boolean.FALSE.equals(said)) {
      return null;
    }
    Line line = head.rows().get(0);
    Cells first = rows.get(0);
    int last = first.count() - 1;
    if (PointLayout.numbersColumns(first, 0)) {
      boolean aboveAnIndex = rows.get(1).count() == last + 2 && rows.get(1).whole(0);
      // A program writes zero in one way, so a 0 above a 0.0 is a column number.
      boolean aboveTheOrigin =
          last == 0 && first.value(0) == 0 && rows.get(1).plainText(0).matches("0\\.0+([eE].00)?");
      if (first.value(last) > 1 || aboveAnIndex || aboveTheOrigin) {
        return new HeaderRow(line, "");
      }
      if (said == null && refusesAmbiguity && mayBeHeader(head, rows)) {
        String cause =
            " may be the column numbers that pandas writes, or the point ("
                + (last == 0 ? first.text(0) : "0, 1")
                + ").";
        throw new OptionAdviceException(
            line.error(Messages.quote(line.text().strip()) + cause),
            "Say which with --header yes or --header no.");
      }
    }
    // "1 2" over a table could also be a point that is out of range; checkSize() settles it.
    if (last < 2
        && first.allFrom(0, cell -> first.text(cell).matches("[1-9]\\d*"))
        && !first.allFrom(0, cell -> first.value(cell) == 1)
        && !PointLayout.countsUp(rows, 0)) {
      return new HeaderRow(line, first.text(0) + (last == 0 ? "" : " " + first.text(1)));
    }
    return said != null && !hasHeadings(head, first.count()) ? new HeaderRow(line, "") : null;
  }

  /** Refuses a file whose header gave a size that its points do not have. */
  void checkSize(int points, int dimension) {
    if (!List.of("", "" + points, points + " " + dimension, dimension + " " + points)
        .contains(size)) {
      String found = Messages.count(points, "row") + " of " + Messages.count(dimension, "value");
      String cause =
          " is outside [0, 1] as a point, and wrong as a size: the file has "
              + found
              + " after it.";
      throw line.error(Messages.quote(line.text().strip()) + cause);
    }
  }

  /** Returns whether a first row of 0, of 1, or of 0 and 1 could be a header as well as a point. */
  private static boolean mayBeHeader(FirstLines head, List<Cells> rows) {
    int width = rows.get(0).count();
    return rows.get(1).count() == width
        && !head.rows().get(0).text().matches("(?s).*[\\[({].*")
        && !hasHeadings(head, width)
        && !rows.stream().allMatch(row -> row.allFrom(0, row::whole))
        && !(width == 1 && rows.get(0).value(0) == 0 && continuesFromOrigin(rows));
  }

  /**
   * Returns whether the last title names the columns. Between spaces, prose must not pass for that.
   */
  private static boolean hasHeadings(FirstLines head, int width) {
    Line title = head.lastTitle();
    if (title == null) {
      return false;
    }
    List<String> fields = List.of(title.text().strip().split("[,;|\\t]", -1));
    List<String> words = List.of(title.text().strip().split("\\h+", -1));
    boolean terse =
        width == 1 || words.stream().allMatch(word -> word.matches("(?s).{1,2}|.*[\\d_\"].*"));
    return (width > 1 && areNames(fields, width)) || (terse && areNames(words, width));
  }

  private static boolean areNames(List<String> headings, int width) {
    return headings.size() == width && headings.stream().allMatch(NAME.asMatchPredicate());
  }

  /**
   * Returns whether the values after a 0 are those of a sequence that starts there: x_1 = 1/2 as in
   * base 2, x_2 = 2 x_1 as in other bases and in lattices, or x_3 = x_1 ⊕ x_2 as in a scrambled
   * net.
   */
  private static boolean continuesFromOrigin(List<Cells> rows) {
    double x1 = rows.get(1).value(0);
    double x2 = rows.size() > 2 ? rows.get(2).value(0) : Double.NaN;
    double x3 = rows.size() > 3 ? rows.get(3).value(0) : Double.NaN;
    double sum = ((long) (x1 * 0x1p32) ^ (long) (x2 * 0x1p32)) * 0x1p-32;
    return x1 == 0.5
        || (x1 > 0 && (Math.abs(2 * x1 % 1 - x2) < ROUNDING || Math.abs(sum - x3) < ROUNDING));
  }
}
