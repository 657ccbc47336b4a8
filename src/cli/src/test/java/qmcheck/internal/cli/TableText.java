package qmcheck.internal.cli;

import java.util.stream.Collectors;
import qmcheck.internal.sobol.JoeKuo;

/** Files of direction numbers for the tests of the gate's commands. */
final class TableText {
  /** In dimension 28, these values leave two quarters of the square with dimension 35 empty. */
  static final String BAD_ROW = "28 7 31 1 1 7 5 11 59 113";

  static final String GOOD_ROW = JoeKuo.table().row(28).toString();

  /** The built-in table's first 40 dimensions, with dimension d on line d. */
  static final String GOOD =
      JoeKuo.table().first(40).rows().stream()
          .map(row -> row + "\n")
          .collect(Collectors.joining("", "d s a m_i\n", ""));

  static final String BAD = GOOD.replace(GOOD_ROW, BAD_ROW);

  private TableText() {}

  /** Returns the good table cut to its first dimensions. */
  static String first(int dimension) {
    return GOOD.lines().limit(dimension).collect(Collectors.joining("\n", "", "\n"));
  }
}
