package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.function.Supplier;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The statistics of a scan of all pairs for all m, in memory that grows with the dimension and not
 * with the number of pairs. Axes count from 0, and m runs from 0 to {@link #maxM()}.
 */
public final class PairSummary {
  /** Joe and Kuo (2008) weigh the pairs with axis j by this to the power j. */
  private static final double WEIGHT = 0.9999;

  private static final int AXES_IN_BLOCK = 16;

  private final int maxM;
  private final int cellSize;

  // [axis][m]
  private final int[][] worst;
  private final int[][] partner;
  private final double[] criterion;

  // [m][t]
  private final long[][] histogram;

  // [m][later cell][earlier cell]
  private final byte[][][] heat;

  private PairSummary(int dimension, int maxM, int heatCells) {
    this.maxM = maxM;
    this.cellSize = (dimension - 1) / Math.max(1, heatCells) + 1;
    int cells = (dimension - 1) / cellSize + 1;
    this.worst = new int[dimension][maxM + 1];
    this.partner = new int[dimension][maxM + 1];
    this.criterion = new double[dimension];
    this.histogram = new long[maxM + 1][maxM + 1];
    this.heat = new byte[maxM + 1][cells][cells];
    histogram[0][0] = Triangle.pairs(dimension);
    Arrays.fill(partner[0], -1);
  }

  static PairSummary of(PairTValues pairs, int heatCells, ParallelRunner runner) {
    int dimension = pairs.dimension();
    PairSummary summary = new PairSummary(dimension, pairs.maxM(), heatCells);
    Supplier<PairTValues.Scanner> scanners = pairs.scanners(Triangle.pairs(dimension));
    int blocks = (dimension - 1) / AXES_IN_BLOCK + 1;
    runner.forEach(
        "pair t-values",
        blocks,
        block -> {
          PairTValues.Scanner scanner = scanners.get();
          int first = Triangle.row(block, blocks) * AXES_IN_BLOCK;
          for (int axis = first; axis < Math.min(dimension, first + AXES_IN_BLOCK); axis++) {
            Row row = summary.new Row(axis);
            scanner.scan(axis, row);
            summary.add(row);
          }
        });
    return summary;
  }

  public int dimension() {
    return worst.length;
  }

  public int maxM() {
    return maxM;
  }

  /** Returns the worst t of an axis with any axis before it; 0 for axis 0. */
  public int worst(int axis, int m) {
    return worst[axis][m];
  }

  /** Returns the first of the earlier axes that gives {@link #worst}; −1 for axis 0. */
  public int partner(int axis, int m) {
    return partner[axis][m];
  }

  /** Returns the number of pairs with t = 0, 1, …, up to the worst t that occurs. */
  public long[] histogram(int m) {
    return trimmed(histogram[m]);
  }

  /** Returns a histogram without the zeros at its end. */
  public static long[] trimmed(long[] histogram) {
    int length = histogram.length;
    while (length > 0 && histogram[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(histogram, length);
  }

  /**
   * Returns Joe and Kuo's D(6) of an axis: the greatest T⁶/(m − T + 1) over m, where T is the
   * greatest weighted t with an earlier axis. Theirs is for a scan with {@code maxM} = 31.
   */
  public double joeKuoCriterion(int axis) {
    return criterion[axis];
  }

  /** Returns how many axes a cell of the heat map spans. */
  public int cellSize() {
    return cellSize;
  }

  /** Returns the worst t in each cell, as a symmetric matrix. A cell with no pair holds 0. */
  public int[][] heatMap(int m) {
    int cells = heat[m].length;
    int[][] map = new int[cells][cells];
    for (int i = 0; i < cells; i++) {
      for (int j = 0; j < cells; j++) {
        map[i][j] = heat[m][Math.max(i, j)][Math.min(i, j)];
      }
    }
    return map;
  }

  // Sums and maxima of integers come out the same in any order.
  private synchronized void add(Row row) {
    for (int m = 1; m <= maxM; m++) {
      for (int t = 0; t <= m; t++) {
        histogram[m][t] += row.counts[m][t];
      }
      byte[] cells = heat[m][row.axis / cellSize];
      for (int cell = 0; cell < row.cells[m].length; cell++) {
        cells[cell] = (byte) Math.max(cells[cell], row.cells[m][cell]);
      }
      double weighted = row.weighted[m];
      double cube = weighted * weighted * weighted;
      criterion[row.axis] = Math.max(criterion[row.axis], cube * cube / (m - weighted + 1));
    }
  }

  /** Gathers the pairs of one axis with those before it. */
  private final class Row implements PairTValues.Visitor {
    private final int axis;
    private final int[][] counts = new int[maxM + 1][Long.SIZE];
    private final double[] weighted = new double[maxM + 1];
    private final int[][] cells;

    Row(int axis) {
      this.axis = axis;
      this.cells = new int[maxM + 1][axis / cellSize + 1];
    }

    @Override
    public void accept(int first, int count, int[][] t) {
      for (int from = 0; from < count; ) {
        int cell = (first + from) / cellSize;
        int to = Math.min(count, (cell + 1) * cellSize - first);
        for (int m = 1; m <= maxM; m++) {
          int greatest = tally(t[m], from, to, counts[m]);
          cells[m][cell] = Math.max(cells[m][cell], greatest);
          if (greatest > worst[axis][m]) {
            updateWorst(m, t[m], first, from, to);
          }
        }
        from = to;
      }
    }

    /** The weights fall, so only a t above all earlier ones can raise the weighted maximum. */
    private void updateWorst(int m, int[] t, int first, int from, int to) {
      for (int k = from; k < to; k++) {
        if (t[k] > worst[axis][m]) {
          worst[axis][m] = t[k];
          partner[axis][m] = first + k;
          weighted[m] = Math.max(weighted[m], t[k] * StrictMath.pow(WEIGHT, first + k));
        }
      }
    }
  }

  private static int tally(int[] t, int from, int to, int[] counts) {
    long seen = 0;
    for (int k = from; k < to; k++) {
      counts[t[k]]++;
      seen |= 1L << t[k];
    }
    return 63 - Long.numberOfLeadingZeros(seen);
  }
}
