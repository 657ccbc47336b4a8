package qmcheck.internal.measure;

import java.util.Arrays;

/** Counts of points in equal cells of an axis or of a pair of axes. */
public record GridCounts(int columns, int rows, int[] counts, int total) {
  /**
   * Independent points give χ² below half its mean with probability under 1% at 31 degrees of
   * freedom and under 10^−6 at 127. docs/reference/battery.md gives the measured margin.
   */
  public static final double BETTER_THAN_RANDOM = 0.5;

  /** Keeps a value that was computed just below a cell's edge in the cell above it. */
  private static final double EDGE = 1e-12;

  public static int cell(double x, int cells) {
    return Math.min(cells - 1, (int) ((x + EDGE) * cells));
  }

  /** Counts the values at positions {@code from} up to {@code to}. */
  public static GridCounts ofAxis(double[] values, int from, int to, int cells) {
    int[] counts = new int[cells];
    for (int n = from; n < to; n++) {
      counts[cell(values[n], cells)]++;
    }
    return new GridCounts(cells, 1, counts, to - from);
  }

  public static GridCounts ofPair(double[] x, double[] y, int columns, int rows) {
    int[] counts = new int[columns * rows];
    for (int n = 0; n < x.length; n++) {
      counts[cell(x[n], columns) * rows + cell(y[n], rows)]++;
    }
    return new GridCounts(columns, rows, counts, x.length);
  }

  /** Returns χ² against equal counts over its mean for random points: 0 is even, 1 is random. */
  public double unevenness() {
    double share = (double) total / counts.length;
    return Arrays.stream(counts).mapToDouble(count -> (count - share) * (count - share)).sum()
        / share
        / (counts.length - 1);
  }

  /**
   * Returns χ² against the product of the margins, over its mean for random points. It sees the
   * joint structure alone, so a Latin hypercube scores 1 however even its axes are.
   */
  public double jointUnevenness() {
    double[] across = new double[columns];
    double[] up = new double[rows];
    for (int cell = 0; cell < counts.length; cell++) {
      across[cell / rows] += counts[cell];
      up[cell % rows] += counts[cell];
    }
    double chiSquare = 0;
    for (int cell = 0; cell < counts.length; cell++) {
      double share = across[cell / rows] * up[cell % rows] / total;
      chiSquare += share == 0 ? 0 : (counts[cell] - share) * (counts[cell] - share) / share;
    }
    return chiSquare / ((columns - 1) * (rows - 1));
  }

  /** Returns the edge of an axis's cells at which the distribution is farthest from uniform. */
  public Gap gap() {
    Gap widest = new Gap(1, total, total, total);
    int below = 0;
    for (int cell = 0; cell < columns; cell++) {
      below += counts[cell];
      double edge = (cell + 1.0) / columns;
      if (Math.abs(below - edge * total) > widest.points()) {
        widest = new Gap(edge, below, edge * total, total);
      }
    }
    return widest;
  }

  /** The interval [0, edge), with the points that it holds and should hold. */
  public record Gap(double edge, int count, double share, int total) {
    public double points() {
      return Math.abs(count - share);
    }

    public double distance() {
      return points() / total;
    }
  }
}
