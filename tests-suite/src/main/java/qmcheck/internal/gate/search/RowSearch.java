package qmcheck.internal.gate.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.TwinRows;
import qmcheck.internal.measure.net.BinaryRows;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.random.Hash;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * Finds initial values for one row, such that its t-values with the other rows of a table keep
 * within limits. Several threads may search at once, as long as none calls {@link #put}.
 *
 * <p>An attempt starts from random values. Adding a row of the generating matrix to an earlier one
 * gives other values for the same polynomial, and all values are reached that way. {@link
 * ForbiddenSums} works out which additions the limits rule out, and {@link Backtracking} chooses
 * among the rest. Above degree 13 only the first 13 rows are chosen, so the result may still break
 * a limit and must be checked with {@link #tValues}.
 */
public final class RowSearch {

  private static final int COLUMNS = JoeKuoCriterion.MAX_M;
  private static final int MOST_ROWS = 13;
  private static final long STEPS_PER_PARTNER = 300;

  private final PairTValues pairs;
  private final long[][] columns;

  // [row][axis]: the inverse of each matrix, with column c in bit c.
  private final int[][] inverses;

  /** What a row must satisfy. */
  @FunctionalInterface
  public interface Limits {

    /** Writes the greatest t allowed with a partner at each m. */
    void fill(int partner, int[] limits);
  }

  /**
   * The outcome of one attempt.
   *
   * @param impossible whether it is proven that no values keep within the limits
   * @param steps the work that it took, in steps of about a nanosecond
   */
  public record Attempt(Optional<Row> row, boolean impossible, long steps) {}

  /** Starts with the first dimension alone, and has room for so many. */
  public RowSearch(int capacity) {
    this.pairs = new PairTValues(capacity, COLUMNS);
    this.columns = new long[capacity][];
    this.inverses = new int[COLUMNS][capacity];
    put(0, GateInput.Table.BUILT_IN.columns(0, COLUMNS));
  }

  /** Adds a row to the table, or replaces the one of its dimension. */
  public void put(Row row) {
    put(row.dimension() - 1, row.columns(COLUMNS));
  }

  /** Returns {@code t[m][j]} for a row with each of the first axes. */
  public int[][] tValues(Row row, int partners) {
    return pairs.against(row.columns(COLUMNS), partners);
  }

  /** Returns those of the first axes of which a row would be a twin. */
  public IntStream twins(Row row, int partners) {
    int axis = row.dimension() - 1;
    long[] own = row.columns(COLUMNS);
    return IntStream.range(0, partners)
        .filter(other -> other != axis && TwinRows.test(axis, own, other, columns[other]));
  }

  /** Returns the matrices of some axes, with this row in the place of its dimension's. */
  public GeneratingMatrices matrices(Row row, int[] axes) {
    return GeneratingMatrices.binary(
        Arrays.stream(axes)
            .mapToObj(axis -> axis == row.dimension() - 1 ? row.columns(COLUMNS) : columns[axis])
            .toArray(long[][]::new));
  }

  /** Returns the row with random initial values, which the key decides. */
  public static Row randomized(Row row, long key) {
    long[] values = new long[row.degree()];
    Arrays.setAll(values, k -> (Hash.at(key, k) & ((2L << k) - 1)) | 1);
    return row.withInitialValues(values);
  }

  /**
   * Makes one attempt.
   *
   * @param start the polynomial, with {@linkplain #randomized random} values
   * @param from the first axis to ask the limits about
   * @param to the axis after the last
   * @param parity if not 0, the new first row must take an odd number of the start's rows r that
   *     have bit r set here
   * @param mostSteps the work after which backtracking gives up
   */
  public Attempt attempt(Row start, int from, int to, Limits limits, int parity, long mostSteps) {
    int k = Math.min(start.degree(), MOST_ROWS);
    int[][] transformed = transform(rows(start.columns(COLUMNS)), from, to);
    ForbiddenSums sums = new ForbiddenSums(start.degree(), k);
    int[] allowed = new int[COLUMNS + 1];
    int[] rows = new int[COLUMNS];
    for (int partner = from; partner < to; partner++) {
      limits.fill(partner, allowed);
      for (int r = 0; r < COLUMNS; r++) {
        rows[r] = transformed[r][partner - from];
      }
      sums.add(rows, allowed);
    }
    int odd = Integer.reverse(parity) >>> (Integer.SIZE - k);
    Backtracking search =
        new Backtracking(
            sums, k, sum -> parity == 0 || Integer.bitCount(sum & odd) % 2 == 1, mostSteps);
    Optional<Row> found = search.run().map(chosen -> combine(start, chosen));
    boolean impossible = found.isEmpty() && search.exhausted() && k == start.degree();
    return new Attempt(
        found, impossible, STEPS_PER_PARTNER * (to - from) + sums.steps() + search.steps());
  }

  private void put(int axis, long[] matrix) {
    columns[axis] = matrix;
    pairs.replace(axis, matrix);
    int[] rows = rows(matrix);
    for (int r = COLUMNS - 1; r >= 0; r--) {
      int inverse = 1 << r;
      for (int later = rows[r] ^ 1 << r; later != 0; later &= later - 1) {
        inverse ^= inverses[Integer.numberOfTrailingZeros(later)][axis];
      }
      inverses[r][axis] = inverse;
    }
  }

  /** Returns {@code [row][partner]} of C times each partner's inverse. */
  private int[][] transform(int[] rows, int from, int to) {
    int[][] product = new int[COLUMNS][to - from];
    for (int c = 0; c < COLUMNS; c++) {
      int[] term = Arrays.copyOfRange(inverses[c], from, to);
      for (int r = 0; r <= c; r++) {
        if ((rows[r] >>> c & 1) != 0) {
          add(product[r], term);
        }
      }
    }
    return product;
  }

  private static void add(int[] sum, int[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] ^= term[k];
    }
  }

  private static int[] rows(long[] columns) {
    return Arrays.stream(BinaryRows.of(columns, COLUMNS)).mapToInt(row -> (int) row).toArray();
  }

  /** Row r of the matrix is bit c − r of each initial value c. */
  private static Row combine(Row start, int[] sums) {
    int k = sums.length;
    long[] values = start.initialValues();
    for (int c = 0; c < values.length; c++) {
      long leading = values[c] << (63 - c) >>> (Long.SIZE - k);
      for (int r = 0; r < Math.min(k, c); r++) {
        long bit = Long.bitCount(leading & sums[r]) & 1;
        values[c] = (values[c] & ~(1L << (c - r))) | bit << (c - r);
      }
    }
    return start.withInitialValues(values);
  }
}
