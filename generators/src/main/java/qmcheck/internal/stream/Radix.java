package qmcheck.internal.stream;

/**
 * The digits in one base that a double holds exactly. A coordinate is kept as an integer numerator
 * over {@code scale}, so that one division rounds it correctly and no error builds up.
 *
 * @param digits the greatest r with base^r ≤ 2^53
 * @param scale base^r
 */
public record Radix(int base, int digits, long scale) {
  /** The greatest coordinate that there is. */
  public static final double BELOW_ONE = Math.nextDown(1.0);

  public static Radix of(int base) {
    return within(base, 1L << 53);
  }

  /** Returns as many digits as keep the scale at or below a bound. */
  public static Radix within(int base, long bound) {
    int digits = 0;
    long scale = 1;
    while (scale <= bound / base) {
      scale *= base;
      digits++;
    }
    return new Radix(base, digits, scale);
  }

  /** Returns the number whose digits these are, from the most significant. */
  public long join(int[] digitValues) {
    long number = 0;
    for (int k = 0; k < digits; k++) {
      number = number * base + digitValues[k];
    }
    return number;
  }

  /** Writes the digits of a number below the scale, from the most significant. */
  public void split(long number, int[] digitValues) {
    long rest = number;
    for (int k = digits - 1; k >= 0; k--) {
      long higher = quotient(rest, base);
      digitValues[k] = (int) (rest - higher * base);
      rest = higher;
    }
  }

  /** Returns n / base for n ≥ 0. Doubles are exact below 2^53, and often divide much faster. */
  public static long quotient(long n, int base) {
    return n < 1L << 53 ? (long) ((double) n / base) : n / base;
  }

  /** Returns a coordinate, or the greatest one if rounding has taken it to 1. */
  public static double belowOne(double x) {
    return x < 1 ? x : BELOW_ONE;
  }
}
