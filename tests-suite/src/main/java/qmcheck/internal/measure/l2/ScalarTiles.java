package qmcheck.internal.measure.l2;

import java.util.Arrays;

/** Tiles in plain Java, as loops over whole arrays that the compiler can vectorize by itself. */
final class ScalarTiles implements Tiles {
  private final Factors factors;

  // [span][value][column]
  private final double[][][] columns;

  ScalarTiles(Factors factors) {
    this.factors = factors;
    this.columns = new double[(factors.size() - 1) / (SPAN * WIDTH) + 1][][];
    for (int span = 0; span < columns.length; span++) {
      int first = span * SPAN * WIDTH;
      int count = Math.min(SPAN * WIDTH, factors.size() - first);
      columns[span] = new double[factors.width()][count];
      for (int j = 0; j < count; j++) {
        for (int f = 0; f < factors.width(); f++) {
          columns[span][f][j] = factors.column(first + j, f);
        }
      }
    }
  }

  @Override
  public void add(int rowTile, int from, int to, double[] sums, int offset) {
    double[][] values = columns[from / SPAN];
    int first = from % SPAN * WIDTH;
    double[] products = new double[first + (to - from) * WIDTH];
    for (int r = 0; r < Math.min(WIDTH, factors.size() - rowTile * WIDTH); r++) {
      int row = rowTile * WIDTH + r;
      Arrays.fill(products, first, products.length, 1);
      if (factors.metric.separable()) {
        for (int f = 0; f < values.length; f++) {
          multiplyByMin(products, first, factors.row(row, f), values[f]);
        }
      } else {
        for (int f = 0; f < values.length; f += 2) {
          multiplyByBridge(
              products,
              first,
              factors.row(row, f),
              factors.row(row, f + 1),
              values[f],
              values[f + 1]);
        }
      }
      fold(products, first, sums, offset + r * SUMS);
    }
  }

  private static void multiplyByMin(double[] products, int first, double a, double[] b) {
    for (int j = first; j < products.length; j++) {
      products[j] *= Math.min(a, b[j]);
    }
  }

  private void multiplyByBridge(
      double[] products, int first, double x, double xOffset, double[] y, double[] yOffset) {
    double slope = factors.metric.slope();

    for (int j = first; j < products.length; j++) {
      products[j] *= Factors.bridge(x, xOffset, y[j], yOffset[j], slope);
    }
  }

  private static void fold(double[] products, int first, double[] sums, int offset) {
    for (int lane = 0; lane < SUMS; lane++) {
      double sum = sums[offset + lane];
      for (int j = first + lane; j < products.length; j += WIDTH) {
        sum += products[j] + products[j + SUMS];
      }
      sums[offset + lane] = sum;
    }
  }
}
