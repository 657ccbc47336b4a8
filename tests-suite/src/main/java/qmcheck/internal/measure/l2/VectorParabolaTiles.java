package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Π {@link Factors#parabola} for one row by 2 vectors of columns at a time. A factor takes six
 * operations that do not wait for the product, so more rows would gain nothing.
 */
final class VectorParabolaTiles implements Tiles {
  private static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() > SUMS
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private final Factors factors;

  // [tile][value · 16 + point]
  private final double[][] columns;

  VectorParabolaTiles(Factors factors) {
    this.factors = factors;
    this.columns = new double[(factors.size() - 1) / WIDTH + 1][factors.width() * WIDTH];
    for (int i = 0; i < factors.size(); i++) {
      for (int f = 0; f < factors.width(); f++) {
        columns[i / WIDTH][f * WIDTH + i % WIDTH] = factors.columns[i][f];
      }
    }
  }

  static Runnable rehearsal() {
    Factors factors = new Factors(L2Metric.MIXTURE, new double[64][8]);
    VectorParabolaTiles tiles = new VectorParabolaTiles(factors);
    double[] sums = new double[WIDTH * SUMS];
    return () -> tiles.add(3, 0, 3, sums, 0);
  }

  @Override
  public void add(int rowTile, int from, int to, double[] sums, int offset) {
    int step = Tiles.cached(columns[0].length);
    for (int first = from; first < to; first += step) {
      int end = Math.min(to, first + step);
      for (int r = 0; r < Math.min(WIDTH, factors.size() - rowTile * WIDTH); r++) {
        for (int lane = 0; lane < SUMS; lane += DOUBLES.length()) {
          addRow(
              factors.rows[rowTile * WIDTH + r], first, end, lane, sums, offset + r * SUMS + lane);
        }
      }
    }
  }

  private void addRow(double[] a, int from, int to, int lane, double[] sums, int at) {
    DoubleVector sum = DoubleVector.fromArray(DOUBLES, sums, at);
    DoubleVector vertex = DoubleVector.broadcast(DOUBLES, factors.metric.vertex());
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    for (int tile = from; tile < to; tile++) {
      double[] b = columns[tile];
      DoubleVector left = one;
      DoubleVector right = one;
      for (int f = 0; f < a.length; f += 2) {
        DoubleVector x = DoubleVector.broadcast(DOUBLES, a[f]);
        DoubleVector offset = DoubleVector.broadcast(DOUBLES, a[f + 1]);
        int j = f * WIDTH + lane;
        DoubleVector near = DoubleVector.fromArray(DOUBLES, b, j).sub(x).abs().sub(vertex);
        DoubleVector far = DoubleVector.fromArray(DOUBLES, b, j + SUMS).sub(x).abs().sub(vertex);
        DoubleVector nearOffset = DoubleVector.fromArray(DOUBLES, b, j + WIDTH).add(offset);
        DoubleVector farOffset = DoubleVector.fromArray(DOUBLES, b, j + WIDTH + SUMS).add(offset);
        left = left.mul(near.fma(near, nearOffset));
        right = right.mul(far.fma(far, farOffset));
      }
      sum = sum.add(left.add(right));
    }
    sum.intoArray(sums, at);
  }
}
