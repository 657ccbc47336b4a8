package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/**
 * How one axis differs from the row that a published table has for it.
 *
 * @param dimension from 1
 * @param borrowedFrom the dimension whose row the axis has instead, or 0
 * @param number the first direction number that differs, if the table's numbers are at hand
 */
public record TableDifference(
    int dimension, Kind kind, int borrowedFrom, @Nullable DirectionNumber number) {
  /** What the difference was found to be. */
  public enum Kind {
    /** The axis has the row of another dimension. */
    BORROWED_ROW,
    /** The row is the table's but for one initial value. */
    INITIAL_VALUE,
    /** The initial values are the table's, and the polynomial is the table's read backwards. */
    REVERSED_POLYNOMIAL,
    /** The initial values are the table's, and the polynomial is another of the same degree. */
    OTHER_POLYNOMIAL,
    /** The initial values are the table's, and no recurrence of their degree gives the rest. */
    RECURRENCE,
    /** None of those. */
    OTHER
  }

  /** The number m_k, with k from 1. */
  public record DirectionNumber(int k, long found, long expected) {}

  /** Describes an axis that is not that of the Joe–Kuo D6 table. */
  static TableDifference fromStandard(SobolAxis axis, int borrowedFrom) {
    long[] found = axis.matrix().columns();
    long[] expected =
        BinaryMatrix.of(standard(axis.dimension(), found.length), axis.matrix().rows()).columns();
    int first = Arrays.mismatch(found, expected);
    DirectionNumber number =
        new DirectionNumber(
            first + 1, found[first] >>> (63 - first), expected[first] >>> (63 - first));
    boolean visible = first < axis.matrix().rows() && number.found() != number.expected();
    Kind kind =
        borrowedFrom > 0
            ? Kind.BORROWED_ROW
            : visible && axis.dimension() > 1 ? kind(axis, first) : Kind.OTHER;
    return new TableDifference(axis.dimension(), kind, borrowedFrom, visible ? number : null);
  }

  /** Returns whether the author of another table might have chosen this. */
  boolean couldBeByDesign() {
    return kind == Kind.INITIAL_VALUE || kind == Kind.OTHER_POLYNOMIAL || kind == Kind.OTHER;
  }

  /** Returns the first columns of a dimension's matrix in the Joe–Kuo D6 table. */
  static long[] standard(int dimension, int count) {
    return dimension == 1
        ? IntStream.range(0, count).mapToLong(k -> Long.MIN_VALUE >>> k).toArray()
        : JoeKuo.table().row(dimension).columns(count);
  }

  private static Kind kind(SobolAxis axis, int first) {
    Row expected = JoeKuo.table().row(axis.dimension());
    long[] columns = axis.matrix().columns();
    if (first < expected.degree()) {
      long[] changed = expected.initialValues();
      changed[first] = columns[first] >>> (63 - first);
      return axis.matrix().isStartOf(expected.withInitialValues(changed).columns(columns.length))
          ? Kind.INITIAL_VALUE
          : Kind.OTHER;
    }
    Row found = axis.row();
    if (found == null || found.degree() != expected.degree()) {
      return found == null && axis.canShow(expected.degree()) ? Kind.RECURRENCE : Kind.OTHER;
    }
    long reversed = Long.reverse(expected.polynomial()) >>> (63 - expected.degree());
    return found.polynomial() == reversed ? Kind.REVERSED_POLYNOMIAL : Kind.OTHER_POLYNOMIAL;
  }
}
