package qmcheck.internal.recognition;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The published table that a net's direction numbers come from.
 *
 * @param compared how many dimensions were compared; the table or the points did not reach the rest
 * @param reordered whether every axis is a row of the table, and the rows are in another order
 * @param differences the axes that are not the table's, unless they are only reordered
 */
public record TableMatch(
    String name, int compared, boolean reordered, List<TableDifference> differences) {
  public static final String STANDARD = "Joe–Kuo D6";

  /** Numbers the differences as the judged axes are, given the axis, from 0, of each row. */
  TableMatch renumbered(IntUnaryOperator axisOfRow) {
    return new TableMatch(
        name,
        compared,
        reordered,
        differences.stream()
            .map(
                d ->
                    new TableDifference(
                        axisOfRow.applyAsInt(d.dimension()) + 1,
                        d.kind(),
                        d.borrowedFrom(),
                        d.number()))
            .toList());
  }

  /** Returns whether every axis compared has the table's row for its dimension. */
  public boolean exact() {
    return !reordered && differences.isEmpty();
  }
}
