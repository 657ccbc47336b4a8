package qmcheck.internal.source;

import java.util.Arrays;
import qmcheck.internal.measure.net.Precision;

/**
 * How finely values are given, judged from the values.
 *
 * @param bits the most binary places that a value uses
 * @param decimals the decimal places to which the values were rounded, or 0 if they were not
 * @param single whether every value is exact in single precision
 * @param margin how far the values are kept from 0 and 1 by a clamp or a squeeze, or 0
 */
public record Resolution(int bits, int decimals, boolean single, double margin) {
  /** Covers 32-bit fixed point, and the rounding of any sound computation in doubles. */
  static final double FINEST_TOLERANCE = 0x1p-31;

  /** Covers a few operations in single precision. */
  private static final double FLOAT_TOLERANCE = 0x1p-22;

  private static final double WIDEST_MARGIN = 0x1p-19;

  private static final int FLOAT_BITS = 24;
  private static final int MANTISSA_BITS = 52;

  private static final int MOST_DECIMALS = 11;
  private static final int MOST_EXACT_BITS = 40;

  /** A float prints with up to this many digits. */
  private static final int FLOAT_DIGITS = 9;

  /** Examines every value of a table, which may be held by point or by axis. */
  public static Resolution of(double[][] values) {
    int bits = 0;
    boolean single = true;
    for (double[] row : values) {
      for (double x : row) {
        bits = Math.max(bits, binaryPlaces(x));
        single &= (float) x == x;
      }
    }
    // Short binary fractions such as 0.125 are exact. A rounded decimal would use all 53 bits.
    if (single || bits <= MOST_EXACT_BITS) {
      return new Resolution(bits, 0, single, 0);
    }
    Precision printed = Precision.infer(values);
    int decimals = Math.min(printed.decimals(), printed.significant());
    return new Resolution(bits, decimals <= MOST_DECIMALS ? decimals : 0, false, 0);
  }

  /**
   * Examines a source's first points, held by axis. Many keep an inverse distribution function
   * finite by moving the origin a little way in, and that first point tells how far.
   */
  public static Resolution ofStart(double[][] axes) {
    Resolution values = of(axes);
    double first = axes[0].length == 0 ? 0 : axes[0][0];
    boolean moved =
        first > 0
            && first <= WIDEST_MARGIN
            && Arrays.stream(axes).allMatch(axis -> axis[0] == first);
    return moved ? new Resolution(values.bits, values.decimals, values.single, first) : values;
  }

  /** Returns the resolution of two sets of values taken together. */
  public Resolution and(Resolution other) {
    return new Resolution(
        Math.max(bits, other.bits),
        isFullDouble() || other.isFullDouble() ? 0 : Math.max(decimals, other.decimals),
        single && other.single,
        Math.max(margin, other.margin));
  }

  /**
   * Returns the resolution with more values seen. Those are not read once a double's mantissa is
   * full.
   */
  public Resolution and(double[][] values) {
    return isFullDouble() && bits >= MANTISSA_BITS ? this : and(of(values));
  }

  /** Fractions in base 5 are short decimals at first, and fill a double later. */
  private boolean isFullDouble() {
    return decimals == 0 && !single && bits > MOST_EXACT_BITS;
  }

  /** Returns whether the values were rounded to single precision, rather than short by nature. */
  public boolean roundedToFloat() {
    return single && bits >= FLOAT_BITS;
  }

  /**
   * Returns whether the values are floats whose small ones keep digits that those near 1 have lost.
   */
  public boolean floating() {
    return single && bits > FLOAT_BITS;
  }

  /** Returns how far a value may lie from the one that the construction defines. */
  public double tolerance() {
    return Math.max(2 * margin, rounding());
  }

  private double rounding() {
    if (decimals > 0) {
      return Math.max(
          decimals <= FLOAT_DIGITS ? FLOAT_TOLERANCE : FINEST_TOLERANCE, Math.pow(10, -decimals));
    }
    if (roundedToFloat()) {
      return FLOAT_TOLERANCE;
    }
    return bits < FLOAT_BITS
        ? FINEST_TOLERANCE
        : Math.max(FINEST_TOLERANCE, Math.scalb(1.0, -bits));
  }

  /** Returns the step between neighbouring values near 1, or 0 if nothing was rounded. */
  public double step() {
    if (decimals > 0) {
      return Math.pow(10, -decimals);
    }
    return bits < FLOAT_BITS ? 0 : Math.scalb(1.0, -(single ? FLOAT_BITS : Math.min(bits, 53)));
  }

  private static int binaryPlaces(double x) {
    if (!(x > 0 && x < 1)) {
      return 0;
    }
    return 52
        - Math.getExponent(x)
        - Long.numberOfTrailingZeros(Double.doubleToRawLongBits(x) | 1L << 52);
  }
}
