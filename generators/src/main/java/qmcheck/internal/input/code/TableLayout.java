package qmcheck.internal.input.code;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One way to read arrays as Sobol' direction numbers.
 *
 * @param polynomials the array that has them, which may be {@code values} too
 * @param words says how the values are arranged
 * @param count the dimensions that have both a polynomial and values
 * @param surplus how many more polynomials there are than rows of values; negative for fewer
 */
public record TableLayout(
    IntegerArray polynomials,
    IntegerArray values,
    String words,
    int count,
    int surplus,
    IntFunction<SourceRow> rowAt) {

  /**
   * How far some rows bear a layout out.
   *
   * @param rows those that are valid, follow in their numbering, and repeat no polynomial
   * @param numbers the numbers in those rows, so that a layout which explains more of them wins
   * @param complete the rows, valid or not, that have as many initial values as their degree
   */
  public record Support(int rows, long numbers, int complete) {}

  /** Returns the rows of dimensions 2 and up. */
  public List<SourceRow> rows() {
    return IntStream.range(0, count).mapToObj(rowAt).toList();
  }

  /** Drops a first row that stands for dimension 1: it has degree 0, or the next row's x + 1. */
  TableLayout fromDimensionTwo() {
    if (count < 2) {
      return this;
    }
    SourceRow first = rowAt.apply(0);
    boolean placeholder =
        first.polynomial() == null
            || first.degree() < 1
            || (first.validPolynomial() == 3 && rowAt.apply(1).validPolynomial() == 3);
    return placeholder
        ? new TableLayout(polynomials, values, words, count - 1, surplus, i -> rowAt.apply(i + 1))
        : this;
  }

  /** Returns the layout in which the values past each row's degree are never used. */
  TableLayout cutToDegrees() {
    return new TableLayout(
        polynomials, values, words, count, surplus, i -> rowAt.apply(i).cutToDegree());
  }

  /** Tests the first rows. */
  Support support(int limit) {
    Set<Long> seen = new HashSet<>();
    long numbers = 0;
    int complete = 0;
    for (int i = 0; i < Math.min(count, limit); i++) {
      SourceRow row = rowAt.apply(i);
      if (i > 0 && !follows(row, rowAt.apply(i - 1))) {
        continue;
      }
      complete += row.initialValues().size() == row.degree() ? 1 : 0;
      long polynomial = row.validPolynomial();
      if (polynomial != 0 && seen.add(polynomial)) {
        numbers += row.labels().size() + (row.statedDegree() == null ? 1 : 2) + row.degree();
      }
    }
    return new Support(seen.size(), numbers, complete);
  }

  /** Returns whether a row's labels are one more than those of the row before. */
  public static boolean follows(SourceRow row, SourceRow before) {
    return IntStream.range(0, Math.min(row.labels().size(), before.labels().size()))
        .allMatch(j -> row.labels().get(j).value() == before.labels().get(j).value() + 1);
  }
}
