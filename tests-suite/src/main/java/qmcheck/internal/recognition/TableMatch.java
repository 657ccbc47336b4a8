package qmcheck.internal.recognition;

import java.util.List;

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

  /** Returns whether every axis compared has the table's row for its dimension. */
  public boolean exact() {
    return !reordered && differences.isEmpty();
  }
}
