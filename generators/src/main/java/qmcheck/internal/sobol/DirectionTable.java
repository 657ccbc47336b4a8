package qmcheck.internal.sobol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.net.DigitalNet;

/**
 * Sobol' direction numbers, valid or not. Dimension 1, the van der Corput sequence, is implied and
 * has no row. Instances are immutable.
 */
public final class DirectionTable {
  private final List<Row> rows;
  private final @Nullable IntBinaryOperator lines;
  private volatile @Nullable List<Violation> violations;

  /**
   * One dimension's polynomial and initial values.
   *
   * @param dimension from 2
   * @param degree s, from 1 to 32
   * @param coefficients Joe and Kuo's a: the polynomial without its leading and constant terms
   * @param constantTerm false only where a file gives the polynomial whole, and it is even
   * @param initialValues m_1, …, m_s
   * @param line the line of the file that holds the row, from 1, or 0 if there is none
   */
  public record Row(
      int dimension,
      int degree,
      long coefficients,
      boolean constantTerm,
      long[] initialValues,
      int line) {
    public Row {
      if (degree < 1 || degree > Gf2Polynomials.MAX_DEGREE) {
        throw new IllegalArgumentException("The degree must be 1 to 32, not " + degree);
      }
      initialValues = initialValues.clone();
    }

    public Row(int dimension, int degree, long coefficients, long[] initialValues, int line) {
      this(dimension, degree, coefficients, true, initialValues, line);
    }

    /** Returns the row for a polynomial that is given whole. */
    public static Row of(int dimension, long polynomial, long[] initialValues, int line) {
      int degree = Gf2Polynomials.degree(polynomial);
      return new Row(dimension, degree, (polynomial ^ 1L << degree) >>> 1, initialValues, line);
    }

    @Override
    public long[] initialValues() {
      return initialValues.clone();
    }

    /** Returns 2^s + 2a + 1, whose bit k is the coefficient of x^k. */
    public long polynomial() {
      return (1L << degree) + 2 * coefficients + (constantTerm ? 1 : 0);
    }

    public Row withInitialValues(long[] values) {
      return new Row(dimension, degree, coefficients, constantTerm, values, line);
    }

    /** Returns whether the two rows give the same axis, wherever they stand. */
    public boolean sameNumbers(Row other) {
      return degree == other.degree
          && coefficients == other.coefficients
          && constantTerm == other.constantTerm
          && Arrays.equals(initialValues, other.initialValues);
    }

    /**
     * Returns the first direction numbers v_k = m_k / 2^k as 64-bit fractions, by the recurrence
     * v_k = a_1 v_(k−1) ⊕ … ⊕ a_(s−1) v_(k−s+1) ⊕ v_(k−s) ⊕ v_(k−s) / 2^s.
     *
     * @throws InputException if the row does not define them
     */
    public long[] columns(int count) {
      if (!buildable()) {
        throw new InputException(
            "Invalid direction numbers at "
                + RowRules.check(List.of(this), (dimension, k) -> line).get(0)
                + ".");
      }
      long[] v = new long[count];
      for (int k = 0; k < Math.min(count, degree); k++) {
        v[k] = initialValues[k] << (63 - k);
      }
      for (int k = degree; k < count; k++) {
        v[k] = v[k - degree] ^ v[k - degree] >>> degree;
        for (long terms = coefficients; terms != 0; terms &= terms - 1) {
          v[k] ^= v[k - degree + 1 + Long.numberOfTrailingZeros(terms)];
        }
      }
      return v;
    }

    /** Returns whether the row defines a matrix at all, if perhaps a singular or a poor one. */
    public boolean buildable() {
      boolean fits = initialValues.length == degree && constantTerm && coefficientsFit();
      for (int k = 0; fits && k < degree; k++) {
        fits = initialValues[k] >>> (k + 1) == 0;
      }
      return fits;
    }

    boolean coefficientsFit() {
      return coefficients >>> (degree - 1) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row row
          && dimension == row.dimension
          && line == row.line
          && sameNumbers(row);
    }

    @Override
    public int hashCode() {
      return Objects.hash(dimension, degree, coefficients, Arrays.hashCode(initialValues), line);
    }

    /** Returns the row in Joe and Kuo's layout, {@code d s a m_1 … m_s}. */
    @Override
    public String toString() {
      StringBuilder text = new StringBuilder(dimension + " " + degree + " " + coefficients);
      for (long m : initialValues) {
        text.append(' ').append(m);
      }
      return text.toString();
    }
  }

  /** Takes the list as it is, which lets the built-in table parse its rows on demand. */
  DirectionTable(List<Row> rows) {
    this(rows, null);
  }

  private DirectionTable(List<Row> rows, @Nullable IntBinaryOperator lines) {
    this.rows = Collections.unmodifiableList(rows);
    this.lines = lines;
  }

  /** Returns the table of these rows, whose dimensions must run from 2 without a gap. */
  public static DirectionTable of(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).dimension() != i + 2) {
        throw new IllegalArgumentException("Expected dimension " + (i + 2) + ": " + rows.get(i));
      }
    }
    return new DirectionTable(List.copyOf(rows));
  }

  /** Returns the table of a file that spreads a row over lines, given as by {@link #line}. */
  public DirectionTable withLines(IntBinaryOperator lineOfNumber) {
    return new DirectionTable(rows, lineOfNumber);
  }

  /** Returns the line of the file that holds a dimension's m_k, or its polynomial for k = 0. */
  public int line(int dimension, int k) {
    return lines == null ? row(dimension).line() : lines.applyAsInt(dimension, k);
  }

  /** Returns the line of the first number in which another row differs from this table's. */
  public int lineOfChange(Row other) {
    Row own = row(other.dimension());
    int k = Arrays.mismatch(own.initialValues, other.initialValues) + 1;
    return line(other.dimension(), own.polynomial() == other.polynomial() ? k : 0);
  }

  /** Returns the number of dimensions, the implied first one included. */
  public int dimension() {
    return rows.size() + 1;
  }

  /** Returns the rows of dimensions 2 and up. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the row of a dimension, from 2. */
  public Row row(int dimension) {
    return rows.get(dimension - 2);
  }

  /** Returns the table of the first dimensions. */
  public DirectionTable first(int dimension) {
    return new DirectionTable(rows.subList(0, dimension - 1), lines);
  }

  /** Returns a table in which each of the given rows replaces the one of its dimension. */
  public DirectionTable with(List<Row> replacements) {
    List<Row> changed = new ArrayList<>(rows);
    replacements.forEach(row -> changed.set(row.dimension() - 2, row));
    return new DirectionTable(changed, lines);
  }

  /** Returns every rule that a row breaks, in the order of the rows. */
  public List<Violation> violations() {
    List<Violation> found = violations;
    if (found == null) {
      found = RowRules.check(rows, this::line);
      violations = found;
    }
    return found;
  }

  /** Returns the violations that make a row invalid. */
  public List<Violation> faults() {
    return violations().stream().filter(violation -> !violation.warning()).toList();
  }

  /**
   * Returns the matrices of the first dimensions, with 52 columns.
   *
   * @throws InputException if one of those rows is not {@linkplain Row#buildable buildable}
   */
  public GeneratingMatrices matrices(int dimension) {
    long[][] columns = new long[dimension][];
    columns[0] = new long[DigitalNet.BITS];
    Arrays.setAll(columns[0], k -> Long.MIN_VALUE >>> k);
    for (int axis = 1; axis < dimension; axis++) {
      columns[axis] = rows.get(axis - 1).columns(DigitalNet.BITS);
    }
    return GeneratingMatrices.binary(columns);
  }
}
