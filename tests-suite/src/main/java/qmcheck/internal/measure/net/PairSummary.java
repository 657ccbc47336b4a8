package qmcheck.internal.measure.net;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * What a scan of all pairs for all m leaves behind, in memory that grows with the dimension and not
 * with the number of pairs. Axes count from 0, and m runs from 0 to {@link #maxM()}.
 */
public final class PairSummary {

  // PairSummarizer fills these in.

  /** [m][axis] */
  final byte[][] worst;

  final double[] criterion;

  /** [m][t] */
  final long[][] histogram;

  /** [m][later strip][earlier strip], where a strip is {@link #stripWidth} consecutive axes. */
  final byte[][][] heat;

  /**
   * The cells of {@link #heat} that may be too high. Only those of an m that is drawn are settled.
   */
  final boolean[][][] onlyABound;

  final PairTValues pairs;
  final int stripWidth;
  final int heatCells;

  PairSummary(PairTValues pairs, int dimension, int stripWidth, int heatCells) {
    int maxM = pairs.maxM();
    this.pairs = pairs;
    this.stripWidth = stripWidth;
    this.heatCells = Math.max(1, heatCells);
    this.worst = new byte[maxM + 1][dimension];
    this.criterion = new double[dimension];
    this.histogram = new long[maxM + 1][maxM + 1];
    this.heat = new byte[maxM + 1][strips(dimension)][strips(dimension)];
    this.onlyABound = new boolean[maxM + 1][strips(dimension)][strips(dimension)];
  }

  /** Returns the summary of other matrices, scanning only what they do not share with these. */
  public PairSummary updated(PairTValues others, ParallelRunner runner) {
    return PairSummarizer.update(this, others, runner);
  }

  /** Returns a copy, cut or padded to the dimension of other matrices. */
  PairSummary resized(PairTValues others) {
    PairSummary copy = new PairSummary(others, others.dimension(), stripWidth, heatCells);
    int axes = Math.min(dimension(), copy.dimension());
    System.arraycopy(criterion, 0, copy.criterion, 0, axes);
    for (int m = 0; m <= maxM(); m++) {
      copy.histogram[m] = histogram[m].clone();
      System.arraycopy(worst[m], 0, copy.worst[m], 0, axes);
      for (int later = 0; later < strips(axes); later++) {
        System.arraycopy(heat[m][later], 0, copy.heat[m][later], 0, later + 1);
        System.arraycopy(onlyABound[m][later], 0, copy.onlyABound[m][later], 0, later + 1);
      }
    }
    return copy;
  }

  /** Reads what {@link #write} wrote of a full scan of these matrices. */
  public static PairSummary read(DataInput in, PairTValues pairs) throws IOException {
    PairSummary summary = new PairSummary(pairs, pairs.dimension(), in.readInt(), in.readInt());
    for (int m = 0; m <= summary.maxM(); m++) {
      in.readFully(summary.worst[m]);
      for (byte[] cells : summary.heat[m]) {
        in.readFully(cells);
      }
      for (int t = 0; t <= m; t++) {
        summary.histogram[m][t] = in.readLong();
      }
    }
    for (int axis = 0; axis < summary.dimension(); axis++) {
      summary.criterion[axis] = in.readDouble();
    }
    return summary;
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(stripWidth);
    out.writeInt(heatCells);
    for (int m = 0; m <= maxM(); m++) {
      out.write(worst[m]);
      for (byte[] cells : heat[m]) {
        out.write(cells);
      }
      for (int t = 0; t <= m; t++) {
        out.writeLong(histogram[m][t]);
      }
    }
    for (double value : criterion) {
      out.writeDouble(value);
    }
  }

  public int dimension() {
    return criterion.length;
  }

  public int maxM() {
    return worst.length - 1;
  }

  /** Returns the worst t of an axis with any axis before it; 0 for axis 0. */
  public int worst(int axis, int m) {
    return worst[m][axis];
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

  /** Returns an axis's {@link JoeKuoCriterion}, over the m that were scanned. */
  public double joeKuoCriterion(int axis) {
    return criterion[axis];
  }

  /** Returns how many axes a cell of the heat map spans. */
  public int cellSize() {
    return stripWidth * ((strips(dimension()) - 1) / heatCells + 1);
  }

  /** Returns the worst t in each cell, as a symmetric matrix. A cell with no pair holds 0. */
  public int[][] heatMap(int m) {
    int merged = cellSize() / stripWidth;
    int cells = (dimension() - 1) / cellSize() + 1;
    int[][] map = new int[cells][cells];
    for (int later = 0; later < heat[m].length; later++) {
      for (int earlier = 0; earlier <= later; earlier++) {
        int i = later / merged;
        int j = earlier / merged;
        map[i][j] = Math.max(map[i][j], worstInCell(m, later, earlier));
        map[j][i] = map[i][j];
      }
    }
    return map;
  }

  private int worstInCell(int m, int later, int earlier) {
    int bound = heat[m][later][earlier];
    if (!onlyABound[m][later][earlier]) {
      return bound;
    }
    int found = 0;
    int end = Math.min(dimension(), (later + 1) * stripWidth);
    for (int axis = later * stripWidth; axis < end && found < bound; axis++) {
      int to = Math.min(axis, (earlier + 1) * stripWidth);
      found = Math.max(found, pairs.worst(earlier * stripWidth, to, axis, m, bound));
    }
    return found;
  }

  /** Returns how many strips the first axes lie in. */
  int strips(int axes) {
    return (axes + stripWidth - 1) / stripWidth;
  }
}
