package qmcheck.internal.measure.lattice;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.ScaledDoubleDouble;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/**
 * The criterion P₂ = −1 + 1/N Σ Π (1 + γ·2π²·B₂(x)), with B₂(x) = x² − x + 1/6: the squared worst
 * error of a lattice rule in the Korobov space of smoothness 2. A shift does not change it.
 *
 * @param value is infinite where it lies outside the doubles
 * @param ratioToRandom the root of P₂ over its mean for random points, (Π (1 + γπ²/3) − 1)/N
 * @param precise whether six digits can be trusted
 */
public record P2(double value, double log10, double ratioToRandom, boolean precise) {
  public static final long MAX_SIZE = 1L << 31;
  private static final int BLOCK = 1 << 12;

  /** Returns P₂ with the weight γ on every axis. The classical criterion has γ = 1. */
  public static P2 of(LatticeVector lattice, double weight, ParallelRunner runner) {
    double[] weights = new double[lattice.dimension()];
    Arrays.fill(weights, weight);
    return of(lattice, weights, runner);
  }

  /** Returns P₂ with a weight for each axis. */
  public static P2 of(LatticeVector lattice, double[] weights, ParallelRunner runner) {
    long size = checkSize(lattice.modulus());
    double[] peaks = Arrays.stream(weights).map(weight -> weight * Math.PI * Math.PI / 3).toArray();
    ScaledDoubleDouble sum =
        runner.map("P2", (int) ((size - 1) / BLOCK + 1), i -> block(lattice, peaks, i)).stream()
            .reduce(ScaledDoubleDouble.ZERO, ScaledDoubleDouble::plus);
    // Each point's rounding is a random walk over the axes, on a term whose mean square is known.
    ScaledDoubleDouble terms = product(Arrays.stream(peaks).map(peak -> peak * peak / 5)).sqrt();
    return of(sum, size, peaks, terms.times(0x1p-50 * Math.sqrt((peaks.length + 2.0) / size)));
  }

  /**
   * Returns P₂ from its sum over the points.
   *
   * @param peaks γ·ω(0) for each axis
   * @param error the rounding error of the result
   */
  public static P2 of(ScaledDoubleDouble sum, long size, double[] peaks, ScaledDoubleDouble error) {
    ScaledDoubleDouble one = ScaledDoubleDouble.of(1);
    ScaledDoubleDouble random = product(Arrays.stream(peaks)).minus(one).dividedBy((double) size);
    ScaledDoubleDouble value = sum.dividedBy((double) size).minus(one);
    ScaledDoubleDouble kept = value.exceeds(error) ? value : error;
    double ratio = kept.dividedBy(random).sqrt().toDouble();
    return new P2(kept.toDouble(), kept.log10(), ratio, value.exceeds(error.times(1e6)));
  }

  /** Returns Π (1 + term). */
  public static ScaledDoubleDouble product(DoubleStream terms) {
    return terms
        .mapToObj(term -> ScaledDoubleDouble.of(1, term, 0))
        .reduce(ScaledDoubleDouble.of(1), ScaledDoubleDouble::times);
  }

  /** Returns the size, or throws if it is past the limit. */
  public static long checkSize(long size) {
    if (size > MAX_SIZE) {
      throw new InputException(Text.format("P2 takes at most 2^31 points, not %,d", size));
    }
    return size;
  }

  /** Returns roughly how long {@link #of} takes on one thread. */
  public static double seconds(int dimension, long size) {
    return 3e-9 * size * (dimension + 5);
  }

  private static ScaledDoubleDouble block(LatticeVector lattice, double[] peaks, int block) {
    long size = lattice.modulus();
    long first = (long) block * BLOCK;
    double[] products = new double[(int) Math.min(BLOCK, size - first)];
    Arrays.fill(products, 1);

    int exponent = 0;
    for (int axis = 0; axis < lattice.dimension(); axis++) {
      double scale = peaks[axis] / size / size;
      long step = lattice.component(axis);
      long k = first * step % size;
      for (int i = 0; i < products.length; i++) {
        // 6N²·B₂(k/N) is an integer, so the factors of an axis carry no common error.
        products[i] *= 1 + scale * (double) (size * size - 6 * k * (size - k));
        k += step - size;
        k += size & (k >> 63);
      }
      if (axis % 32 == 31) {
        exponent += normalize(products);
      }
    }
    CompensatedSum sum = new CompensatedSum();
    Arrays.stream(products).forEach(sum::add);
    return sum.wide().scaled(exponent);
  }

  private static int normalize(double[] products) {
    int shift = Math.getExponent(Arrays.stream(products).map(Math::abs).max().orElse(1));
    double scale = Math.scalb(1.0, -shift);
    Arrays.setAll(products, i -> products[i] * scale);
    return shift;
  }
}
