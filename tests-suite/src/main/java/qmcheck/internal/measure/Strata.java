package qmcheck.internal.measure;

import java.util.Arrays;
import java.util.OptionalInt;

/** The N equal strata of an axis of N points. */
public final class Strata {
  /** Covers the rounding of (k + u)/N in doubles. */
  private static final double EDGE = 1e-12;

  private Strata() {}

  /**
   * Returns the first stratum that does not hold exactly one value. Sorting gives each value its
   * stratum without deciding on which side of an edge a rounded one lies.
   */
  public static OptionalInt firstWrong(double[] values, double tolerance) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double slack = tolerance + EDGE;
    for (int k = 0; k < sorted.length; k++) {
      if (sorted[k] < (double) k / sorted.length - slack) {
        return OptionalInt.of(k - 1);
      }
      if (sorted[k] > (k + 1.0) / sorted.length + slack) {
        return OptionalInt.of(k);
      }
    }
    return OptionalInt.empty();
  }
}
