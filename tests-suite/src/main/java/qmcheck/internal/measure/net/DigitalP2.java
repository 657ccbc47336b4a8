package qmcheck.internal.measure.net;

import java.util.Arrays;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.ScaledDoubleDouble;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/**
 * P₂ = −1 + 1/N Σ Π (1 + γ·ω(x)) of a base-2 digital net, with ω(x) = 2 − 6·2^−ν and ω(0) = 2,
 * where ν is the position of the first 1 among the digits of x. It is the squared worst error in
 * the Walsh space of smoothness 2, and a digital shift does not change it.
 */
public final class DigitalP2 {
  private static final int BLOCK_BITS = 12;

  private DigitalP2() {}

  /** Returns P₂ of the first 2^m points of base-2 matrices. */
  public static P2 of(GeneratingMatrices matrices, int m, double[] weights, ParallelRunner runner) {
    if (matrices.base() != 2) {
      throw new InputException("P2 takes digital nets in base 2, not base " + matrices.base());
    }
    if (m < 0 || m > Math.min(matrices.columns(), 31)) {
      throw new InputException(
          Text.format(
              "P2 of these matrices takes m from 0 to %d, not %d",
              Math.min(matrices.columns(), 31), m));
    }
    int bits = Math.min(m, BLOCK_BITS);
    ScaledDoubleDouble sum =
        runner
            .map("P2", 1 << (m - bits), i -> block(matrices, weights, i << bits, 1 << bits))
            .stream()
            .reduce(ScaledDoubleDouble.ZERO, ScaledDoubleDouble::plus);
    double[] peaks = Arrays.stream(weights).map(weight -> 2 * weight).toArray();
    // The root mean square of a term bounds its mean size, and the mean of ω² is 8/7.
    ScaledDoubleDouble terms = P2.product(Arrays.stream(weights).map(w -> w * w * 8 / 7)).sqrt();
    return P2.of(sum, 1L << m, peaks, terms.times(0x1p-85 * weights.length));
  }

  /**
   * Sums the points of a block in Gray-code order. An axis has few distinct factors, so their
   * rounding errors would not average out; the products are carried in double-double.
   */
  private static ScaledDoubleDouble block(
      GeneratingMatrices matrices, double[] weights, int first, int count) {
    double[] high = new double[count];
    double[] low = new double[count];
    Arrays.fill(high, 1);
    int exponent = 0;
    for (int axis = 0; axis < weights.length; axis++) {
      long x = 0;
      for (int rest = first; rest != 0; rest &= rest - 1) {
        x ^= matrices.column(axis, Integer.numberOfTrailingZeros(rest));
      }
      double greatest = Double.MIN_NORMAL;
      for (int i = 0; i < count; i++) {
        x ^= i == 0 ? 0 : matrices.column(axis, Integer.numberOfTrailingZeros(i));
        double omega = x == 0 ? 2 : 2 - Math.scalb(3.0, -Long.numberOfLeadingZeros(x));
        double term = weights[axis] * omega;
        double factor = 1 + term;
        double factorError =
            CompensatedSum.error(1, term, factor) + Math.fma(weights[axis], omega, -term);
        double product = high[i] * factor;
        low[i] = low[i] * factor + high[i] * factorError + Math.fma(high[i], factor, -product);
        high[i] = product;
        greatest = Math.max(greatest, Math.abs(product));
      }
      if (greatest > 0x1p500) {
        Arrays.setAll(high, i -> high[i] * 0x1p-500);
        Arrays.setAll(low, i -> low[i] * 0x1p-500);
        exponent += 500;
      }
    }
    CompensatedSum sum = new CompensatedSum();
    Arrays.stream(high).forEach(sum::add);
    Arrays.stream(low).forEach(sum::add);
    return sum.wide().scaled(exponent);
  }
}
