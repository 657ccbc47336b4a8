package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/**
 * How one axis's direction numbers differ from those of the Joe–Kuo D6 table.
 *
 * @param dimension from 1
 * @param k the first direction number m_k that differs, from 1
 * @param borrowedFrom the dimension whose row the axis has instead, or 0
 * @param allOnes whether every initial value is 1
 */
public record TableDifference(
    int dimension, Kind kind, int k, long found, long expected, int borrowedFrom, boolean allOnes) {
  private static final int GREATEST_ROW_SHIFT = 3;

  /** What the difference is like. */
  public enum Kind {
    /** The axis has the row of a neighbouring dimension. */
    SHIFTED_ROW,
    /** The polynomial is the table's, and an initial value is not. */
    INITIAL_VALUE,
    /** The initial values are the table's, and the numbers that follow from them are not. */
    RECURRENCE,
    /** Neither is the table's. */
    FOREIGN
  }

  /** Compares an axis's leading columns, cut to as many rows, with the table's. */
  static Optional<TableDifference> of(int dimension, long[] columns) {
    long[] standard = standard(dimension, columns.length);
    int first = Arrays.mismatch(columns, standard);
    if (first < 0) {
      return Optional.empty();
    }
    int borrowed =
        IntStream.rangeClosed(
                Math.max(1, dimension - GREATEST_ROW_SHIFT),
                Math.min(JoeKuo.DIMENSIONS, dimension + GREATEST_ROW_SHIFT))
            .filter(other -> Arrays.equals(columns, standard(other, columns.length)))
            .findFirst()
            .orElse(0);
    long[] m = IntStream.range(0, columns.length).mapToLong(k -> columns[k] >>> (63 - k)).toArray();
    Row row = dimension == 1 ? null : JoeKuo.table().row(dimension);
    Kind kind = borrowed > 0 ? Kind.SHIFTED_ROW : kind(row, columns, m, first);
    boolean allOnes = row != null && Arrays.stream(m).limit(row.degree()).allMatch(v -> v == 1);
    long expected = standard[first] >>> (63 - first);
    return Optional.of(
        new TableDifference(dimension, kind, first + 1, m[first], expected, borrowed, allOnes));
  }

  /** Returns whether the author of another table might have chosen this. */
  boolean couldBeByDesign() {
    return kind == Kind.INITIAL_VALUE || kind == Kind.FOREIGN;
  }

  /** Returns the first columns of a dimension's matrix in the Joe–Kuo D6 table. */
  static long[] standard(int dimension, int count) {
    return dimension == 1
        ? IntStream.range(0, count).mapToLong(k -> Long.MIN_VALUE >>> k).toArray()
        : JoeKuo.table().row(dimension).columns(count);
  }

  private static Kind kind(@Nullable Row row, long[] columns, long[] m, int first) {
    if (row == null || first >= row.degree()) {
      return row == null ? Kind.FOREIGN : Kind.RECURRENCE;
    }
    long[] initial = Arrays.copyOf(m, row.degree());
    return Arrays.equals(columns, row.withInitialValues(initial).columns(columns.length))
        ? Kind.INITIAL_VALUE
        : Kind.FOREIGN;
  }
}
