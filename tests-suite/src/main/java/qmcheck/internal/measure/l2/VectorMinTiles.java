package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Π min(a, b) for 4 rows by 2 vectors of columns at a time. That hides the latency of the
 * multiplications, and more rows would only take longer to compile. It is written out, since
 * vectors in an array would not stay in registers.
 *
 * <p>The minimum is taken on bit patterns. Non-negative doubles order as those do, and Java's
 * floating-point minimum costs several instructions for the sake of NaN and −0.
 */
final class VectorMinTiles implements Tiles {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;
  private static final int ROWS = 4;

  // [tile][value · 16 + point]
  private final double[][] rows;
  private final double[][] columns;

  VectorMinTiles(Factors factors) {
    this.rows = Tiles.pack(factors.rows);
    this.columns = factors.columns == factors.rows ? rows : Tiles.pack(factors.columns);
  }

  /** The compiler counts calls, and those over no tiles are the cheapest to make. */
  static Runnable warmUp() {
    VectorMinTiles tiles = new VectorMinTiles(new Factors(L2Metric.STAR, new double[32][16]));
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
    DoubleVector sum2 = DoubleVector.fromArray(DOUBLES, sums, at + 2 * SUMS);
    DoubleVector sum3 = DoubleVector.fromArray(DOUBLES, sums, at + 3 * SUMS);
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    for (int tile = from; tile < to; tile++) {
      double[] b = columns[tile];
      DoubleVector left0 = one;
      DoubleVector left1 = one;
      DoubleVector left2 = one;
      DoubleVector left3 = one;
      DoubleVector right0 = one;
      DoubleVector right1 = one;
      DoubleVector right2 = one;
      DoubleVector right3 = one;
      for (int f = 0; f < a.length; f += WIDTH) {
        LongVector left = DoubleVector.fromArray(DOUBLES, b, f + lane).reinterpretAsLongs();
        LongVector right = DoubleVector.fromArray(DOUBLES, b, f + lane + SUMS).reinterpretAsLongs();
        LongVector row = DoubleVector.broadcast(DOUBLES, a[f + r]).reinterpretAsLongs();
        left0 = left0.mul(left.min(row).reinterpretAsDoubles());
        right0 = right0.mul(right.min(row).reinterpretAsDoubles());
        row = DoubleVector.broadcast(DOUBLES, a[f + r + 1]).reinterpretAsLongs();
        left1 = left1.mul(left.min(row).reinterpretAsDoubles());
        right1 = right1.mul(right.min(row).reinterpretAsDoubles());
        row = DoubleVector.broadcast(DOUBLES, a[f + r + 2]).reinterpretAsLongs();
        left2 = left2.mul(left.min(row).reinterpretAsDoubles());
        right2 = right2.mul(right.min(row).reinterpretAsDoubles());
        row = DoubleVector.broadcast(DOUBLES, a[f + r + 3]).reinterpretAsLongs();
        left3 = left3.mul(left.min(row).reinterpretAsDoubles());
        right3 = right3.mul(right.min(row).reinterpretAsDoubles());
      }
      sum0 = sum0.add(left0.add(right0));
      sum1 = sum1.add(left1.add(right1));
      sum2 = sum2.add(left2.add(right2));
      sum3 = sum3.add(left3.add(right3));
    }
    sum0.intoArray(sums, at);
    sum1.intoArray(sums, at + SUMS);
    sum2.intoArray(sums, at + 2 * SUMS);
    sum3.intoArray(sums, at + 3 * SUMS);
  }
}
