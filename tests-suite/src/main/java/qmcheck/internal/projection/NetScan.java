package qmcheck.internal.projection;

import java.util.function.IntBinaryOperator;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.input.OptionAdviceException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/** The t-values of a set of projections of a base-2 net's first axes, at every m up to a limit. */
public abstract sealed class NetScan implements WorstProjections
    permits NetPairScan, NetWindowScan {

  private static final int MOST_SECONDS = 3_600;

  private final GeneratingMatrices matrices;
  private final ProjectionSet projections;
  private final IntBinaryOperator worstEndingAt;

  // [m][axis]: the last axis of the worst projection among the axes up to this one.
  private final int[][] worstUpTo;

  NetScan(
      GeneratingMatrices matrices,
      ProjectionSet projections,
      int dimension,
      int maxM,
      IntBinaryOperator worstEndingAt) {
    this.matrices = matrices;
    this.projections = projections;
    this.worstEndingAt = worstEndingAt;
    this.worstUpTo = new int[maxM + 1][dimension];
    for (int m = 0; m <= maxM; m++) {
      int record = projections.width() - 1;
      for (int axis = record; axis < dimension; axis++) {
        record =
            worstEndingAt.applyAsInt(axis, m) > worstEndingAt.applyAsInt(record, m) ? axis : record;
        worstUpTo[m][axis] = record;
      }
    }
  }

  /** Scans the first dimensions, which must hold a projection. */
  public static NetScan of(
      GeneratingMatrices matrices,
      ProjectionSet projections,
      int dimension,
      int maxM,
      ParallelRunner runner) {
    return projections.allPairs()
        ? NetPairScan.of(matrices, dimension, maxM, runner)
        : NetWindowScan.of(matrices, projections, dimension, maxM, null, runner);
  }

  /**
   * Returns the greatest m up to a bound at which the first 2^m points differ. Beyond it the index
   * has wrapped, and the columns say nothing of a net.
   */
  public static int distinctUpTo(GeneratingMatrices matrices, int maxM) {
    long[] span = new long[Long.SIZE];
    int[] halves = {Integer.SIZE, Integer.SIZE};
    int m = 0;
    while (m < maxM
        && EmptyBoxes.insert(
            span, DyadicBox.index(halves, matrices.column(0, m), matrices.column(1, m)))) {
      m++;
    }
    return m;
  }

  /** Scans the same projections of other matrices, reusing what they share with these. */
  public abstract NetScan rescan(
      GeneratingMatrices others, int dimension, int maxM, ParallelRunner runner);

  /** Returns the number of projections with t = 0, 1, …, up to the worst t that occurs. */
  public abstract long[] histogram(int m);

  /** Returns the axes of the first projection that gives {@link #t}. */
  abstract int[] axes(int last, int m);

  public GeneratingMatrices matrices() {
    return matrices;
  }

  public ProjectionSet projections() {
    return projections;
  }

  public int dimension() {
    return worstUpTo[0].length;
  }

  public int maxM() {
    return worstUpTo.length - 1;
  }

  /** Returns the worst t of the projections whose last axis is this one; 0 if there are none. */
  public int t(int last, int m) {
    return worstEndingAt.applyAsInt(last, m);
  }

  /** Returns the first projection that gives {@link #t}. */
  public NetProjection worstOf(int last, int m) {
    return new NetProjection(matrices, axes(last, m), m, t(last, m));
  }

  @Override
  public int worstT(int dimension, int m) {
    return t(worstUpTo[m][dimension - 1], m);
  }

  @Override
  public NetProjection worst(int dimension, int m) {
    return worstOf(worstUpTo[m][dimension - 1], m);
  }

  /** Refuses a scan that would take hours. */
  static void requireTime(double seconds, String noun, int dimension) {
    if (seconds > MOST_SECONDS) {
      String problem =
          Text.format(
              "Scanning all %ss of these %,d matrices would take about %s hours on one thread.",
              noun, dimension, seconds / 3_600);
      throw new OptionAdviceException(
          new InputException(problem), "Choose fewer dimensions with --dim.");
    }
  }
}
