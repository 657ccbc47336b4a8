package qmcheck.internal.measure.l2;

import static qmcheck.internal.measure.l2.StripSums.LANES;
import static qmcheck.internal.measure.l2.StripSums.ROW;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link StripSums} with one strip to a lane. Minima are taken on bit patterns. */
final class VectorStripSums {
  private static final VectorSpecies<Double> DOUBLES = VectorLanes.DOUBLES;

  private VectorStripSums() {}

  static Runnable warmUp() {
    double[] points = new double[32 * ROW];
    double[] minima = new double[32 * LANES];
    double[] sums = new double[LANES];
    return () -> {
      for (int call = 0; call < 16; call++) {
        sum(points, 0, call == 0 ? 32 : 4, minima, sums);
      }
    };
  }

  /** Writes the sums of the group of strips at {@code start}, with {@code minima} as scratch. */
  static void sum(double[] points, int start, int length, double[] minima, double[] sums) {
    for (int lane = 0; lane < LANES; lane += DOUBLES.length()) {
      sumMinima(points, start + lane, length, minima);
      finish(points, start + lane, length, minima, sums, lane);
    }
  }

  /** Takes four positions at a time, so that they share each load. */
  private static void sumMinima(double[] points, int start, int length, double[] minima) {
    for (int i = 0; i < length; i += 4) {
      int at = start + i * ROW;
      LongVector y0 = DoubleVector.fromArray(DOUBLES, points, at + LANES).reinterpretAsLongs();
      LongVector y1 =
          DoubleVector.fromArray(DOUBLES, points, at + ROW + LANES).reinterpretAsLongs();
      LongVector y2 =
          DoubleVector.fromArray(DOUBLES, points, at + 2 * ROW + LANES).reinterpretAsLongs();
      LongVector y3 =
          DoubleVector.fromArray(DOUBLES, points, at + 3 * ROW + LANES).reinterpretAsLongs();
      DoubleVector sum0 = DoubleVector.broadcast(DOUBLES, 0.0);
      DoubleVector sum1 = sum0;
      DoubleVector sum2 = sum0;
      DoubleVector sum3 = sum0;
      for (int j = start; j < at; j += ROW) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, points, j);
        LongVector y = DoubleVector.fromArray(DOUBLES, points, j + LANES).reinterpretAsLongs();
        sum0 = x.fma(y.min(y0).reinterpretAsDoubles(), sum0);
        sum1 = x.fma(y.min(y1).reinterpretAsDoubles(), sum1);
        sum2 = x.fma(y.min(y2).reinterpretAsDoubles(), sum2);
        sum3 = x.fma(y.min(y3).reinterpretAsDoubles(), sum3);
      }
      DoubleVector x0 = DoubleVector.fromArray(DOUBLES, points, at);
      DoubleVector x1 = DoubleVector.fromArray(DOUBLES, points, at + ROW);
      DoubleVector x2 = DoubleVector.fromArray(DOUBLES, points, at + 2 * ROW);
      sum1 = x0.fma(y0.min(y1).reinterpretAsDoubles(), sum1);
      sum2 = x0.fma(y0.min(y2).reinterpretAsDoubles(), sum2);
      sum2 = x1.fma(y1.min(y2).reinterpretAsDoubles(), sum2);
      sum3 = x0.fma(y0.min(y3).reinterpretAsDoubles(), sum3);
      sum3 = x1.fma(y1.min(y3).reinterpretAsDoubles(), sum3);
      sum3 = x2.fma(y2.min(y3).reinterpretAsDoubles(), sum3);
      sum0.intoArray(minima, i * LANES);
      sum1.intoArray(minima, (i + 1) * LANES);
      sum2.intoArray(minima, (i + 2) * LANES);
      sum3.intoArray(minima, (i + 3) * LANES);
    }
  }

  /** Takes off the separable part, and weights each position by 1 − x. */
  private static void finish(
      double[] points, int start, int length, double[] minima, double[] sums, int lane) {
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    DoubleVector sum = DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector products = sum;
    for (int i = 0; i < length; i++) {
      int at = start + i * ROW;
      DoubleVector x = DoubleVector.fromArray(DOUBLES, points, at);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, points, at + LANES);
      DoubleVector minimum = DoubleVector.fromArray(DOUBLES, minima, i * LANES);

      sum = sum.add(one.sub(x).mul(minimum.sub(y.mul(products))));
      products = products.add(x.mul(y));
    }
    sum.intoArray(sums, lane);
  }
}
