package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.simd.Simd;

/**
 * The t-values of the pairs of axes of a base-2 digital net, for every m up to a limit.
 *
 * <p>Matrices that reduce to {@link UnitTriangular} form go through {@link PairLanes}, and a pair
 * with any other matrix through elimination for each m. Several threads may read at once, as long
 * as none calls {@link #replace}.
 */
public final class PairTValues {
  private static final int BATCH = PairLanes.BATCH;
  private static final Simd SIMD = new Simd(() -> VectorPairLanes.warmUp());

  private final int maxM;
  private final long[][] rows;
  private final boolean[] triangular;

  // [batch][column][lane]
  private final int[][][] batches;

  /** Receives the t-values of one axis with a run of others. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Takes {@code t[m][k]} for the partners {@code first + k}, from ≤ k < to. It must not keep t.
     */
    void accept(int first, int from, int to, int[][] t);
  }

  /** Makes room for matrices that {@link #replace} will give. */
  public PairTValues(int dimension, int maxM) {
    this.maxM = maxM;
    this.rows = new long[dimension][];
    this.triangular = new boolean[dimension];
    this.batches = new int[(dimension - 1) / BATCH + 1][maxM][BATCH];
  }

  /** Prepares all the axes of base-2 matrices for m from 0 to {@code maxM}. */
  public static PairTValues of(GeneratingMatrices matrices, int maxM) {
    return of(matrices, matrices.dimension(), maxM);
  }

  /** Prepares the first {@code dimension} axes. */
  public static PairTValues of(GeneratingMatrices matrices, int dimension, int maxM) {
    if (matrices.base() != 2) {
      throw new InputException("This scan is for base 2, not base " + matrices.base());
    }
    TValues.checkColumns(matrices, maxM);
    PairTValues pairs = new PairTValues(dimension, maxM);
    for (int axis = 0; axis < dimension; axis++) {
      pairs.replace(axis, BinaryRows.columns(matrices, axis, maxM));
    }
    return pairs;
  }

  public int dimension() {
    return rows.length;
  }

  public int maxM() {
    return maxM;
  }

  /** Puts another matrix at an axis: at least maxM columns, each with row 0 in the top bit. */
  public void replace(int axis, long[] columns) {
    rows[axis] = BinaryRows.of(columns, maxM);
    Optional<UnitTriangular> reduced = UnitTriangular.reduce(rows[axis]);
    triangular[axis] = reduced.isPresent();
    for (int c = 0; c < maxM && triangular[axis]; c++) {
      batches[axis / BATCH][c][axis % BATCH] = reduced.get().columns()[c];
    }
  }

  /** Returns the t-value of one pair at one m. */
  public int t(int first, int second, int m) {
    return BinaryRows.pairT(rows[first], rows[second], m, new long[3 * m]);
  }

  /** Returns {@code t[m][j]} for an axis with each axis j before it. */
  public int[][] row(int axis) {
    return collect(rows[axis], axis);
  }

  /** Returns {@code t[m][j]} for a candidate's columns with each of the first axes. */
  public int[][] against(long[] columns, int axes) {
    return collect(BinaryRows.of(columns, maxM), axes);
  }

  /** Scans all pairs for m up to 31, with a heat map of at most {@code heatCells} cells a side. */
  public PairSummary summary(int heatCells, ParallelRunner runner) {
    return PairSummarizer.of(this, heatCells, runner);
  }

  /** Returns the worst t at m of an axis with a range of others, but stops on reaching a bound. */
  int worst(int from, int to, int axis, int m, int bound) {
    long[] scratch = new long[3 * m];
    int worst = 0;
    for (int other = from; other < to && worst < bound; other++) {
      worst = Math.max(worst, BinaryRows.pairT(rows[other], rows[axis], m, scratch));
    }
    return worst;
  }

  boolean sameMatrix(PairTValues other, int axis) {
    return Arrays.equals(rows[axis], other.rows[axis]);
  }

  /** Returns a function from an axis to its t-values at {@code maxM} with the axes before it. */
  public IntFunction<int[]> rowsAtMaxM() {
    Supplier<Scanner> scanners = scanners(Triangle.pairs(dimension()));
    return axis -> {
      int[] row = new int[axis];
      Visitor copy = (first, from, to, t) -> System.arraycopy(t[maxM], 0, row, first, to);
      scanners.get().scan(rows[axis], 0, axis, maxM, copy);
      return row;
    };
  }

  /** Returns roughly how long {@link #summary} takes on one thread. */
  public double seconds() {
    return seconds(maxM / 3.0);
  }

  /** Returns roughly how long {@link #rowsAtMaxM} takes on one thread. */
  public double secondsAtMaxM() {
    return seconds(1);
  }

  private double seconds(double eliminations) {
    int triangularAxes = 0;
    for (boolean reduced : triangular) {
      triangularAxes += reduced ? 1 : 0;
    }
    double slow = (double) (Triangle.pairs(dimension()) - Triangle.pairs(triangularAxes));
    return (Triangle.pairs(triangularAxes) * 1e-10 + slow * eliminations * 2e-9) * maxM * maxM;
  }

  /** Returns a source of scanners for a job of so many pairs. */
  Supplier<Scanner> scanners(long pairs) {
    boolean vectors = SIMD.expect(4e-10 * pairs * maxM * maxM);
    return () -> scanner(vectors ? vectorOnceCompiled() : new ScalarPairLanes(maxM));
  }

  Scanner scanner(PairLanes lanes) {
    return new Scanner(lanes);
  }

  private PairLanes vectorOnceCompiled() {
    PairLanes vector = new VectorPairLanes(maxM);
    PairLanes fallback = SIMD.ready() ? vector : new ScalarPairLanes(maxM);
    return (inverse, batch, from, to, t) ->
        (SIMD.ready() ? vector : fallback).compute(inverse, batch, from, to, t);
  }

  private int[][] collect(long[] matrix, int axes) {
    int[][] all = new int[maxM + 1][axes];
    Visitor copy =
        (first, from, to, t) -> {
          for (int m = 1; m <= maxM; m++) {
            System.arraycopy(t[m], 0, all[m], first, to);
          }
        };
    scanners(axes).get().scan(matrix, 0, axes, 1, copy);
    return all;
  }

  /** The working memory of one thread. */
  final class Scanner {
    private final PairLanes lanes;
    private final int[][] t = new int[maxM + 1][BATCH];
    private final long[] scratch = new long[3 * maxM];

    private Scanner(PairLanes lanes) {
      this.lanes = lanes;
    }

    /** Visits an axis with the partners from {@code start} up to {@code end}, in order. */
    void scan(int axis, int start, int end, Visitor visitor) {
      scan(rows[axis], start, end, 1, visitor);
    }

    private void scan(long[] matrix, int start, int end, int leastM, Visitor visitor) {
      Optional<int[]> inverse = UnitTriangular.reduce(matrix).map(UnitTriangular::inverse);
      for (int first = start - start % BATCH; first < end; first += BATCH) {
        int from = Math.max(0, start - first);
        int to = Math.min(BATCH, end - first);
        if (inverse.isPresent()) {
          lanes.compute(inverse.get(), batches[first / BATCH], from, to, t);
        }
        for (int k = from; k < to; k++) {
          if (inverse.isEmpty() || !triangular[first + k]) {
            for (int m = leastM; m <= maxM; m++) {
              t[m][k] = BinaryRows.pairT(matrix, rows[first + k], m, scratch);
            }
          }
        }
        visitor.accept(first, from, to, t);
      }
    }
  }
}
