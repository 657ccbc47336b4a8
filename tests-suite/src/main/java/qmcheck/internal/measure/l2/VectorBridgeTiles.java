package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Π {@link Factors#bridge} for 2 rows by 2 vectors of columns at a time. With more rows the
 * compiler stops inlining, and the vectors go to the heap.
 */
final class VectorBridgeTiles implements Tiles {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;
  private static final int ROWS = 2;

  // [tile][value · 16 + point]
  private final double[][] rows;
  private final double[][] columns;
  private final double slope;

  VectorBridgeTiles(Factors factors) {
    this.slope = factors.metric.slope();
    this.rows = Tiles.pack(factors.rows);
    this.columns = factors.columns == factors.rows ? rows : Tiles.pack(factors.columns);
  }

  static Runnable warmUp() {
    VectorBridgeTiles tiles =
        new VectorBridgeTiles(new Factors(L2Metric.MIXTURE, new double[32][4]));
    double[] sums = new double[ROWS * SUMS];
    return () -> {
      for (int call = 0; call < 64; call++) {
        tiles.addRows(tiles.rows[1], 0, 0, call == 0 ? 2 : 0, 0, sums, 0);
      }
    };
  }

  @Override
  public void add(int rowTile, int from, int to, double[] sums, int offset) {
    int step = Tiles.cached(rows[0].length);
    for (int first = from; first < to; first += step) {
      int end = Math.min(to, first + step);
      for (int r = 0; r < WIDTH; r += ROWS) {
        for (int lane = 0; lane < SUMS; lane += DOUBLES.length()) {
          addRows(rows[rowTile], r, first, end, lane, sums, offset + r * SUMS + lane);
        }
      }
    }
  }

  private void addRows(double[] a, int r, int from, int to, int lane, double[] sums, int at) {
    DoubleVector sum0 = DoubleVector.fromArray(DOUBLES, sums, at);
    DoubleVector sum1 = DoubleVector.fromArray(DOUBLES, sums, at + SUMS);
    DoubleVector minusSlope = DoubleVector.broadcast(DOUBLES, -slope);
    DoubleVector sign =
        DoubleVector.broadcast(DOUBLES, a.length / (2 * WIDTH) % 2 == 0 ? 1.0 : -1.0);
    for (int tile = from; tile < to; tile++) {
      double[] b = columns[tile];
      DoubleVector left0 = sign;
      DoubleVector left1 = sign;
      DoubleVector right0 = sign;
      DoubleVector right1 = sign;
      for (int f = 0; f < a.length; f += 2 * WIDTH) {
        DoubleVector left = DoubleVector.fromArray(DOUBLES, b, f + lane);
        DoubleVector right = DoubleVector.fromArray(DOUBLES, b, f + lane + SUMS);
        DoubleVector leftOffset = DoubleVector.fromArray(DOUBLES, b, f + WIDTH + lane);
        DoubleVector rightOffset = DoubleVector.fromArray(DOUBLES, b, f + WIDTH + lane + SUMS);
        DoubleVector row = DoubleVector.broadcast(DOUBLES, a[f + r]);
        DoubleVector offset = DoubleVector.broadcast(DOUBLES, a[f + WIDTH + r]);
        left0 = left0.mul(negated(row, left, leftOffset.add(offset), minusSlope));
        right0 = right0.mul(negated(row, right, rightOffset.add(offset), minusSlope));
        row = DoubleVector.broadcast(DOUBLES, a[f + r + 1]);
        offset = DoubleVector.broadcast(DOUBLES, a[f + WIDTH + r + 1]);
        left1 = left1.mul(negated(row, left, leftOffset.add(offset), minusSlope));
        right1 = right1.mul(negated(row, right, rightOffset.add(offset), minusSlope));
      }
      sum0 = sum0.add(left0.add(right0));
      sum1 = sum1.add(left1.add(right1));
    }
    sum0.intoArray(sums, at);
    sum1.intoArray(sums, at + SUMS);
  }

  /** Returns minus the factor, which takes one operation less. A product starts with the sign. */
  private static DoubleVector negated(
      DoubleVector x, DoubleVector y, DoubleVector offsets, DoubleVector minusSlope) {
    DoubleVector least = y.reinterpretAsLongs().min(x.reinterpretAsLongs()).reinterpretAsDoubles();
    return least.fma(minusSlope, x.fma(y, offsets));
  }
}
