package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Π {@link Factors#bridge} for 2 rows by 2 vectors of columns at a time. With more rows the
 * compiler stops inlining, and the vectors go to the heap.
 */
final class VectorBridgeTiles extends VectorTiles {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;
  private static final VectorSpecies<Long> LONGS = VectorLanes.LONGS;

  VectorBridgeTiles(Factors factors) {
    super(factors, 2);
  }

  @Override
  void addRows(long[] a, int r, int from, int to, int lane, double[] sums, int at) {
    if (from == to) {
      return;
    }
    DoubleVector sum0 = DoubleVector.fromArray(DOUBLES, sums, at);
    DoubleVector sum1 = DoubleVector.fromArray(DOUBLES, sums, at + SUMS);
    DoubleVector minusSlope = DoubleVector.broadcast(DOUBLES, -factors.metric.slope());
    DoubleVector sign =
        DoubleVector.broadcast(DOUBLES, a.length / (2 * WIDTH) % 2 == 0 ? 1.0 : -1.0);
    for (int tile = from; tile < to; tile++) {
      long[] b = factors.columns[tile];
      DoubleVector left0 = sign;
      DoubleVector left1 = sign;
      DoubleVector right0 = sign;
      DoubleVector right1 = sign;
      for (int f = 0; f < a.length; f += 2 * WIDTH) {
        LongVector left = LongVector.fromArray(LONGS, b, f + lane);
        LongVector right = LongVector.fromArray(LONGS, b, f + lane + SUMS);
        DoubleVector leftOffset =
            LongVector.fromArray(LONGS, b, f + WIDTH + lane).reinterpretAsDoubles();
        DoubleVector rightOffset =
            LongVector.fromArray(LONGS, b, f + WIDTH + lane + SUMS).reinterpretAsDoubles();
        LongVector row = LongVector.broadcast(LONGS, a[f + r]);
        DoubleVector offset = LongVector.broadcast(LONGS, a[f + WIDTH + r]).reinterpretAsDoubles();
        left0 = left0.mul(negated(row, left, leftOffset.add(offset), minusSlope));
        right0 = right0.mul(negated(row, right, rightOffset.add(offset), minusSlope));
        row = LongVector.broadcast(LONGS, a[f + r + 1]);
        offset = LongVector.broadcast(LONGS, a[f + WIDTH + r + 1]).reinterpretAsDoubles();
        left1 = left1.mul(negated(row, left, leftOffset.add(offset), minusSlope));
        right1 = right1.mul(negated(row, right, rightOffset.add(offset), minusSlope));
      }
      sum0 = sum0.add(left0.add(right0));
      sum1 = sum1.add(left1.add(right1));
    }
    VectorLanes.EXACT.cast(sum0).intoArray(sums, at);
    VectorLanes.EXACT.cast(sum1).intoArray(sums, at + SUMS);
  }

  /** Returns minus the factor, which takes one operation less. A product starts with the sign. */
  private static DoubleVector negated(
      LongVector x, LongVector y, DoubleVector offsets, DoubleVector minusSlope) {
    return y.min(x)
        .reinterpretAsDoubles()
        .fma(minusSlope, x.reinterpretAsDoubles().fma(y.reinterpretAsDoubles(), offsets));
  }
}
