package qmcheck.internal.measure.l2;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.ScaledDoubleDouble;

/**
 * The kernel of an L2 discrepancy on the whole cube: Π k(x, y), or with product weights Π (1 +
 * γ·η(x, y)), which sums over all projections (Hickernell 1998). For T* and T, η = k. The other
 * metrics have η = k − 1, so weights of 1 leave them as they are.
 */
public final class L2Kernel {
  /** The sums divide by weights, so a smaller one is raised to this, where it has no effect. */
  private static final double LEAST_WEIGHT = 1e-40;

  /** 12^−s and 3.75^s stay within 2^±700 up to here, and no underflow can matter. */
  static final int UNSCALED_DIMENSIONS = 190;

  private static final double UNSCALED_BITS = 600;

  final L2Metric metric;
  final int dimension;
  private final double @Nullable [] weights;

  private L2Kernel(L2Metric metric, int dimension, double @Nullable [] weights) {
    this.metric = metric;
    this.dimension = dimension;
    this.weights = weights;
  }

  public static L2Kernel of(L2Metric metric, int dimension) {
    return new L2Kernel(metric, dimension, null);
  }

  /** Takes a weight for each axis. */
  public static L2Kernel weighted(L2Metric metric, double[] weights) {
    return new L2Kernel(
        metric,
        weights.length,
        Arrays.stream(weights).map(w -> Math.max(w, LEAST_WEIGHT)).toArray());
  }

  /** Returns the root mean square of this discrepancy over sets of random points. */
  public double random(long size) {
    return randomSquare().dividedBy((double) size).sqrt().toDouble();
  }

  /**
   * Returns the metric whose sums this kernel uses. Weighted T does not factor into a rising and a
   * falling part, but differs from the wrap-around kernel in its offsets alone.
   */
  public L2Metric form() {
    return weights != null && metric == L2Metric.UNANCHORED ? L2Metric.WRAP_AROUND : metric;
  }

  boolean isWeighted() {
    return weights != null;
  }

  /** Returns N·E D² for random points. */
  ScaledDoubleDouble randomSquare() {
    return product(metric.twelveD).minus(constant());
  }

  /** Returns the integral of the kernel over both its arguments. */
  ScaledDoubleDouble constant() {
    return product(metric.twelveC);
  }

  /** Returns 12 times the integral of an axis's factor over y. */
  double twelveH(int axis, double x) {
    return weights == null
        ? metric.twelveH(x)
        : 12 + weights[axis] * (metric.twelveH(x) - 12 * base());
  }

  double rising(int axis, double x) {
    return weights == null ? metric.rising(x) : 1 + weights[axis] * (metric.rising(x) - 1);
  }

  double falling(int axis, double x) {
    return weights == null ? metric.falling(x) : 1 + weights[axis] * (metric.falling(x) - base());
  }

  /** Returns {@link L2Metric#offset}, with the weight. */
  double offset(int axis, double x) {
    return weights == null
        ? metric.offset(x)
        : metric.offset(x) - (1 / weights[axis] - base()) / (2 * metric.scale());
  }

  /** Returns the product of the scales that the sums leave out. */
  ScaledDoubleDouble scale() {
    ScaledDoubleDouble scale = ScaledDoubleDouble.of(1);
    for (int axis = 0; !form().separable() && axis < dimension; axis++) {
      scale = scale.times(metric.scale() * weight(axis));
    }
    return scale;
  }

  /** Returns whether every product of the sums' factors stays far within the range of a double. */
  boolean needsNoScaling() {
    if (weights == null) {
      return dimension <= UNSCALED_DIMENSIONS;
    }
    boolean separable = form().separable();
    return Arrays.stream(weights).map(w -> Math.log(separable ? 1 + w : 16 + 4 / w)).sum()
        <= UNSCALED_BITS * Math.log(2);
  }

  /** Returns by how many roundings the double sum can be off in a way that does not average out. */
  double commonRoundings() {
    // Products have lopsided last bits, and all pairs share the rounding of 1/γ.
    return (form().separable() ? 0 : 0.25)
        + (weights == null ? 0 : form().separable() ? 0.25 : dimension);
  }

  /** Returns D² in one dimension over that without a weight. */
  double weight(int axis) {
    return weights == null ? 1 : weights[axis];
  }

  /** Returns k − η. */
  private int base() {
    return metric == L2Metric.STAR || metric == L2Metric.UNANCHORED ? 0 : 1;
  }

  /** Returns the product over the axes of an integral of the factor, given 12 times that of k. */
  private ScaledDoubleDouble product(int twelve) {
    if (weights == null) {
      return ScaledDoubleDouble.of(twelve).dividedBy(12).pow(dimension);
    }
    ScaledDoubleDouble one = ScaledDoubleDouble.of(1);
    ScaledDoubleDouble eta = ScaledDoubleDouble.of(twelve - 12 * base()).dividedBy(12);
    return Arrays.stream(weights)
        .mapToObj(w -> one.plus(eta.times(w)))
        .reduce(one, ScaledDoubleDouble::times);
  }
}
