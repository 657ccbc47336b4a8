package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Π {@link Factors#bridge} for 4 rows by 2 vectors of columns at a time. It is written out, since
 * the compiler would not inline so many calls, and their vectors would go to the heap.
 *
 * <p>Minus the factor takes one operation less, so a product starts with the sign.
 */
final class VectorBridgeTiles extends VectorTiles {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;
  private static final VectorSpecies<Long> LONGS = VectorLanes.LONGS;

  VectorBridgeTiles(Factors factors) {
    super(factors, 4);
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
    double slope = factors.metric.slope();
    // With no branch, since one that the warm-up never took would discard the compiled code.
    DoubleVector sign = DoubleVector.broadcast(DOUBLES, 1.0 - 2 * (a.length / (2 * WIDTH) % 2));
    for (int tile = from; tile < to; tile++) {
      long[] b = factors.columns[tile];
      DoubleVector left0 = sign;
      DoubleVector left1 = sign;
      DoubleVector left2 = sign;
      DoubleVector left3 = sign;
      DoubleVector right0 = sign;
      DoubleVector right1 = sign;
      DoubleVector right2 = sign;
      DoubleVector right3 = sign;
      for (int f = 0; f < a.length; f += 2 * WIDTH) {
        LongVector left = LongVector.fromArray(LONGS, b, f + lane);
        LongVector right = LongVector.fromArray(LONGS, b, f + lane + SUMS);
        DoubleVector leftOffset =
            LongVector.fromArray(LONGS, b, f + WIDTH + lane).reinterpretAsDoubles();
        DoubleVector rightOffset =
            LongVector.fromArray(LONGS, b, f + WIDTH + lane + SUMS).reinterpretAsDoubles();
        // Outside the loop, the compiler would give this vector an array.
        DoubleVector minusSlope = DoubleVector.broadcast(DOUBLES, -slope);
        DoubleVector leftY = left.reinterpretAsDoubles();
        DoubleVector rightY = right.reinterpretAsDoubles();

        LongVector row = LongVector.broadcast(LONGS, a[f + r]);
        DoubleVector offset = LongVector.broadcast(LONGS, a[f + WIDTH + r]).reinterpretAsDoubles();
        DoubleVector rest = row.reinterpretAsDoubles().fma(leftY, leftOffset.add(offset));
        left0 = left0.mul(left.min(row).reinterpretAsDoubles().fma(minusSlope, rest));
        rest = row.reinterpretAsDoubles().fma(rightY, rightOffset.add(offset));
        right0 = right0.mul(right.min(row).reinterpretAsDoubles().fma(minusSlope, rest));

        row = LongVector.broadcast(LONGS, a[f + r + 1]);
        offset = LongVector.broadcast(LONGS, a[f + WIDTH + r + 1]).reinterpretAsDoubles();
        rest = row.reinterpretAsDoubles().fma(leftY, leftOffset.add(offset));
        left1 = left1.mul(left.min(row).reinterpretAsDoubles().fma(minusSlope, rest));
        rest = row.reinterpretAsDoubles().fma(rightY, rightOffset.add(offset));
        right1 = right1.mul(right.min(row).reinterpretAsDoubles().fma(minusSlope, rest));

        row = LongVector.broadcast(LONGS, a[f + r + 2]);
        offset = LongVector.broadcast(LONGS, a[f + WIDTH + r + 2]).reinterpretAsDoubles();
        rest = row.reinterpretAsDoubles().fma(leftY, leftOffset.add(offset));
        left2 = left2.mul(left.min(row).reinterpretAsDoubles().fma(minusSlope, rest));
        rest = row.reinterpretAsDoubles().fma(rightY, rightOffset.add(offset));
        right2 = right2.mul(right.min(row).reinterpretAsDoubles().fma(minusSlope, rest));

        row = LongVector.broadcast(LONGS, a[f + r + 3]);
        offset = LongVector.broadcast(LONGS, a[f + WIDTH + r + 3]).reinterpretAsDoubles();
        rest = row.reinterpretAsDoubles().fma(leftY, leftOffset.add(offset));
        left3 = left3.mul(left.min(row).reinterpretAsDoubles().fma(minusSlope, rest));
        rest = row.reinterpretAsDoubles().fma(rightY, rightOffset.add(offset));
        right3 = right3.mul(right.min(row).reinterpretAsDoubles().fma(minusSlope, rest));
      }
      sum0 = sum0.add(left0.add(right0));
      sum1 = sum1.add(left1.add(right1));
      sum2 = sum2.add(left2.add(right2));
      sum3 = sum3.add(left3.add(right3));
    }
    VectorLanes.EXACT.cast(sum0).intoArray(sums, at);
    VectorLanes.EXACT.cast(sum1).intoArray(sums, at + SUMS);
    VectorLanes.EXACT.cast(sum2).intoArray(sums, at + 2 * SUMS);
    VectorLanes.EXACT.cast(sum3).intoArray(sums, at + 3 * SUMS);
  }
}
