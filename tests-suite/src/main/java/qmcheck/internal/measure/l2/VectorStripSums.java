package qmcheck.internal.measure.l2;

import static qmcheck.internal.measure.l2.StripAxis.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link StripSums} with one strip to a lane. */
final class VectorStripSums {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;
  private static final VectorSpecies<Long> LONGS = VectorLanes.LONGS;

  private VectorStripSums() {}

  static Runnable warmUp() {
    double[] x = new double[32 * LANES];
    long[] longStrips = new long[x.length];
    long[] shortStrips = new long[4 * LANES];
    double[] minima = new double[x.length];
    double[] sums = new double[LANES];
    return () -> {
      for (int call = 0; call < 16; call++) {
        sum(x, 0, call == 0 ? longStrips : shortStrips, 0, minima, sums);
      }
    };
  }

  /** Writes the sums of the group of strips at {@code start}, with {@code minima} as scratch. */
  static void sum(double[] x, int start, long[] keys, long flag, double[] minima, double[] sums) {
    for (int lane = 0; lane < LANES; lane += DOUBLES.length()) {
      sumMinima(x, start, keys, flag, lane, minima);
      finish(x, start, keys, minima, lane, sums);
    }
  }

  /** Takes four positions at a time, so that they share each load. */
  private static void sumMinima(
      double[] x, int start, long[] keys, long flag, int lane, double[] minima) {
    LongVector flags = LongVector.broadcast(LONGS, flag);
    LongVector mask = LongVector.broadcast(LONGS, StripAxis.VALUE);
    for (int i = lane; i < keys.length; i += 4 * LANES) {
      LongVector y0 = LongVector.fromArray(LONGS, keys, i);
      LongVector y1 = LongVector.fromArray(LONGS, keys, i + LANES);
      LongVector y2 = LongVector.fromArray(LONGS, keys, i + 2 * LANES);
      LongVector row0 = y0.or(flags);
      LongVector row1 = y1.or(flags);
      LongVector row2 = y2.or(flags);
      LongVector row3 = LongVector.fromArray(LONGS, keys, i + 3 * LANES).or(flags);
      DoubleVector sum0 = DoubleVector.broadcast(DOUBLES, 0.0);
      DoubleVector sum1 = sum0;
      DoubleVector sum2 = sum0;
      DoubleVector sum3 = sum0;
      for (int j = lane; j < i; j += LANES) {
        DoubleVector weight = DoubleVector.fromArray(DOUBLES, x, start + j);
        LongVector y = LongVector.fromArray(LONGS, keys, j);
        sum0 = weight.fma(y.min(row0).and(mask).reinterpretAsDoubles(), sum0);
        sum1 = weight.fma(y.min(row1).and(mask).reinterpretAsDoubles(), sum1);
        sum2 = weight.fma(y.min(row2).and(mask).reinterpretAsDoubles(), sum2);
        sum3 = weight.fma(y.min(row3).and(mask).reinterpretAsDoubles(), sum3);
      }
      DoubleVector x0 = DoubleVector.fromArray(DOUBLES, x, start + i);
      DoubleVector x1 = DoubleVector.fromArray(DOUBLES, x, start + i + LANES);
      DoubleVector x2 = DoubleVector.fromArray(DOUBLES, x, start + i + 2 * LANES);
      sum1 = x0.fma(y0.min(row1).and(mask).reinterpretAsDoubles(), sum1);
      sum2 = x0.fma(y0.min(row2).and(mask).reinterpretAsDoubles(), sum2);
      sum2 = x1.fma(y1.min(row2).and(mask).reinterpretAsDoubles(), sum2);
      sum3 = x0.fma(y0.min(row3).and(mask).reinterpretAsDoubles(), sum3);
      sum3 = x1.fma(y1.min(row3).and(mask).reinterpretAsDoubles(), sum3);
      sum3 = x2.fma(y2.min(row3).and(mask).reinterpretAsDoubles(), sum3);
      VectorLanes.EXACT.cast(sum0).intoArray(minima, i);
      VectorLanes.EXACT.cast(sum1).intoArray(minima, i + LANES);
      VectorLanes.EXACT.cast(sum2).intoArray(minima, i + 2 * LANES);
      VectorLanes.EXACT.cast(sum3).intoArray(minima, i + 3 * LANES);
    }
  }

  /** Takes off the separable parts, and weights each position by 1 − x. */
  private static void finish(
      double[] xs, int start, long[] keys, double[] minima, int lane, double[] sums) {
    LongVector mask = LongVector.broadcast(LONGS, StripAxis.VALUE);
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    DoubleVector two = DoubleVector.broadcast(DOUBLES, 2.0);
    DoubleVector sum = DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector weights = sum;
    DoubleVector products = sum;
    for (int i = lane; i < keys.length; i += LANES) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, xs, start + i);
      DoubleVector y =
          LongVector.fromArray(LONGS, keys, i).and(mask).reinterpretAsDoubles().sub(two);
      DoubleVector minimum = DoubleVector.fromArray(DOUBLES, minima, i);
      sum = sum.add(one.sub(x).mul(minimum.sub(two.mul(weights)).sub(y.mul(products))));
      weights = weights.add(x);
      products = products.add(x.mul(y));
    }
    VectorLanes.EXACT.cast(sum).intoArray(sums, lane);
  }
}
