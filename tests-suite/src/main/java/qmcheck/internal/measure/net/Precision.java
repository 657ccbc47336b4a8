package qmcheck.internal.measure.net;

import java.util.stream.DoubleStream;

/**
 * How far rounding may have moved the coordinates, judged from the values alone.
 *
 * @param decimals the most decimal places that any value has, or 16 for more than 15
 * @param significant the most significant digits that any value has, or 16 for more than 15
 * @param single whether the values may have passed through a 32-bit float
 */
public record Precision(int decimals, int significant, boolean single) {
  private static final int FULL = 16;

  /** Values that were computed in doubles and never printed. */
  public static final Precision DOUBLE = new Precision(FULL, FULL, false);

  /** A radical inverse summed digit by digit is off by a few units in the last place. */
  private static final double ARITHMETIC = 0x1p-49;

  /** The powers of ten that a double holds exactly. */
  private static final double[] TEN = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  public static Precision infer(double[][] points) {
    int decimals = 1;
    int significant = 1;
    double floatGap = 0;
    for (double[] point : points) {
      for (double x : point) {
        while (decimals < FULL && !hasDecimals(x, decimals)) {
          decimals++;
        }
        while (significant < FULL && !hasDecimals(x, significant + leadingZeros(x))) {
          significant++;
        }
        floatGap = Math.max(floatGap, Math.abs(x - (float) x));
      }
      if (significant == FULL && floatGap > ARITHMETIC) {
        return DOUBLE;
      }
    }
    // A float is printed with up to 9 digits, or else with the digits of its exact value.
    boolean single = significant <= 9 || floatGap <= 0.5 / TEN[significant] + ARITHMETIC;
    return new Precision(decimals, significant, single);
  }

  /** Returns the greatest distance of x from the value before rounding. */
  public double tolerance(double x) {
    double printed = decimals < FULL ? 0.5 / TEN[decimals] : 0;
    if (significant < FULL) {
      int places = significant + leadingZeros(x);
      printed = Math.max(printed, places < TEN.length ? 0.5 / TEN[places] : 0);
    }
    return printed + (single ? x * 0x1p-23 : 0) + ARITHMETIC;
  }

  private static int leadingZeros(double x) {
    int zeros = 0;
    while (zeros < TEN.length - 1 && x * TEN[zeros + 1] < 1) {
      zeros++;
    }
    return zeros;
  }

  private static boolean hasDecimals(double x, int places) {
    return places >= TEN.length || Math.rint(x * TEN[places]) / TEN[places] == x;
  }
}
