package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Π min(a, b) for 8 rows by 2 vectors of columns at a time, which hides the latency of the
 * multiplications and shares each load widely. It is written out, since vectors in an array would
 * not stay in registers.
 *
 * <p>The minimum is taken on bit patterns. Non-negative doubles order as those do, and Java's
 * floating-point minimum costs several instructions for the sake of NaN and −0.
 */
final class VectorMinTiles extends VectorTiles {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;
  private static final VectorSpecies<Long> LONGS = VectorLanes.LONGS;

  VectorMinTiles(Factors factors) {
    super(factors, 8);
  }

  @Override
  void addRows(long[] a, int r, int from, int to, int lane, double[] sums, int at) {
    if (from == to) {
      return;
    }
    DoubleVector sum0 = DoubleVector.fromArray(DOUBLES, sums, at);
    DoubleVector sum1 = DoubleVector.fromArray(DOUBLES, sums, at + SUMS);
    DoubleVector sum2 = DoubleVector.fromArray(DOUBLES, sums, at + 2 * SUMS);
    DoubleVector sum3 = DoubleVector.fromArray(DOUBLES, sums, at + 3 * SUMS);
    DoubleVector sum4 = DoubleVector.fromArray(DOUBLES, sums, at + 4 * SUMS);
    DoubleVector sum5 = DoubleVector.fromArray(DOUBLES, sums, at + 5 * SUMS);
    DoubleVector sum6 = DoubleVector.fromArray(DOUBLES, sums, at + 6 * SUMS);
    DoubleVector sum7 = DoubleVector.fromArray(DOUBLES, sums, at + 7 * SUMS);
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    for (int tile = from; tile < to; tile++) {
      long[] b = factors.columns[tile];
      DoubleVector left0 = one;
      DoubleVector left1 = one;
      DoubleVector left2 = one;
      DoubleVector left3 = one;
      DoubleVector left4 = one;
      DoubleVector left5 = one;
      DoubleVector left6 = one;
      DoubleVector left7 = one;
      DoubleVector right0 = one;
      DoubleVector right1 = one;
      DoubleVector right2 = one;
      DoubleVector right3 = one;
      DoubleVector right4 = one;
      DoubleVector right5 = one;
      DoubleVector right6 = one;
      DoubleVector right7 = one;
      for (int f = 0; f < a.length; f += WIDTH) {
        LongVector left = LongVector.fromArray(LONGS, b, f + lane);
        LongVector right = LongVector.fromArray(LONGS, b, f + lane + SUMS);
        LongVector row = LongVector.broadcast(LONGS, a[f + r]);
        left0 = left0.mul(left.min(row).reinterpretAsDoubles());
        right0 = right0.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 1]);
        left1 = left1.mul(left.min(row).reinterpretAsDoubles());
        right1 = right1.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 2]);
        left2 = left2.mul(left.min(row).reinterpretAsDoubles());
        right2 = right2.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 3]);
        left3 = left3.mul(left.min(row).reinterpretAsDoubles());
        right3 = right3.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 4]);
        left4 = left4.mul(left.min(row).reinterpretAsDoubles());
        right4 = right4.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 5]);
        left5 = left5.mul(left.min(row).reinterpretAsDoubles());
        right5 = right5.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 6]);
        left6 = left6.mul(left.min(row).reinterpretAsDoubles());
        right6 = right6.mul(right.min(row).reinterpretAsDoubles());
        row = LongVector.broadcast(LONGS, a[f + r + 7]);
        left7 = left7.mul(left.min(row).reinterpretAsDoubles());
        right7 = right7.mul(right.min(row).reinterpretAsDoubles());
      }
      sum0 = sum0.add(left0.add(right0));
      sum1 = sum1.add(left1.add(right1));
      sum2 = sum2.add(left2.add(right2));
      sum3 = sum3.add(left3.add(right3));
      sum4 = sum4.add(left4.add(right4));
      sum5 = sum5.add(left5.add(right5));
      sum6 = sum6.add(left6.add(right6));
      sum7 = sum7.add(left7.add(right7));
    }
    VectorLanes.EXACT.cast(sum0).intoArray(sums, at);
    VectorLanes.EXACT.cast(sum1).intoArray(sums, at + SUMS);
    VectorLanes.EXACT.cast(sum2).intoArray(sums, at + 2 * SUMS);
    VectorLanes.EXACT.cast(sum3).intoArray(sums, at + 3 * SUMS);
    VectorLanes.EXACT.cast(sum4).intoArray(sums, at + 4 * SUMS);
    VectorLanes.EXACT.cast(sum5).intoArray(sums, at + 5 * SUMS);
    VectorLanes.EXACT.cast(sum6).intoArray(sums, at + 6 * SUMS);
    VectorLanes.EXACT.cast(sum7).intoArray(sums, at + 7 * SUMS);
  }
}
