package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;

/** Replaces rows in a text that has a line for each. */
final class LineEditor {
  private final DirectionTable table;
  private final boolean listsPolynomials;
  private final CommaMeaning commas;

  LineEditor(DirectionTable table, boolean listsPolynomials, CommaMeaning commas) {
    this.table = table;
    this.listsPolynomials = listsPolynomials;
    this.commas = commas;
  }

  String edit(String text, List<Row> replacements) {
    if (table.rows().stream().mapToInt(Row::line).distinct().count() < table.rows().size()) {
      throw new InputException(
          "The table cannot be edited, since its rows do not each stand on a line of text.");
    }
    String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
    for (Row row : replacements) {
      Row old = table.row(row.dimension());
      lines[old.line() - 1] = rewrite(lines[old.line() - 1], old, row);
    }
    return String.join("", lines);
  }

  private String rewrite(String line, Row old, Row row) {
    if (!listsPolynomials && old.polynomial() != row.polynomial()) {
      throw new IllegalArgumentException("This layout cannot state the polynomial of " + row);
    }
    List<Long> before = numbers(old);
    List<Long> after = numbers(row);
    Cells cells = new Cells(commas).split(line.stripTrailing());
    int first = firstCell(cells, before);
    int last = first + before.size() - 1;
    StringBuilder text = new StringBuilder(line.substring(0, cells.start(first)));
    for (int k = 0; k < after.size(); k++) {
      // A value beyond the old ones takes the separator of the last.
      int cell = Math.min(first + k, last);
      if (k > 0) {
        text.append(cell == 0 ? " " : line.substring(cells.end(cell - 1), cells.start(cell)));
      }
      text.append(after.get(k));
    }
    return text.append(line, cells.end(last), line.length()).toString();
  }

  /** Skips the row's number and any index before it. */
  private int firstCell(Cells cells, List<Long> numbers) {
    for (int first = listsPolynomials ? 1 : 0; first + numbers.size() <= cells.count(); first++) {
      int k = 0;
      while (k < numbers.size()
          && (long) cells.value(first + k) == (long) numbers.get(k).doubleValue()) {
        k++;
      }
      if (k == numbers.size()) {
        return first;
      }
    }
    throw new InputException(
        "The table cannot be edited, since a row does not stand on one line in plain digits.");
  }

  private List<Long> numbers(Row row) {
    List<Long> numbers = new ArrayList<>();
    if (listsPolynomials) {
      numbers.addAll(List.of((long) row.degree(), row.coefficients()));
    }
    Arrays.stream(row.initialValues()).forEach(numbers::add);
    return numbers;
  }
}
