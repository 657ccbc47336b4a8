package qmcheck.internal.recognition;

import java.util.function.IntToLongFunction;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.stream.Radix;

/** The first {@code count} digits of a value in a base, added digit by digit without carries. */
record Digits(int base, int count, long cells, double tolerance) implements DigitArithmetic {

  /** The tolerance of values that show no sign of rounding. */
  private static final double EXACT_TOLERANCE = 0x1p-31;

  /** Takes digits that are known exactly. */
  static Digits exact(int base, int count) {
    return new Digits(base, count, TValues.size(base, count), 0);
  }

  /** Returns the greatest power of the base up to n, and at least 1. */
  static int floorPower(int base, long n) {
    return (int) Radix.within(base, n).scale();
  }

  /** Keeps as many digits as rounding leaves intact for at least 31 values in 32. */
  static Digits reliable(int base, double tolerance) {
    int count = 1;
    long cells = base;
    while (cells * base * tolerance <= 0x1p-5) {
      cells *= base;
      count++;
    }
    return new Digits(base, count, cells, tolerance);
  }

  /**
   * Returns whether f(n) is a matrix times the digits of n plus a digital shift, below {@code size}
   * and with at most so many exceptions: f(n) = f(n − b^k) + f(b^k) − f(0) for the greatest b^k ≤
   * n.
   */
  boolean isAffine(IntToLongFunction f, int size, int allowed) {
    int wrong = 0;
    for (int n = 1, top = 1; n < size && wrong <= allowed; n++) {
      top = n == (long) top * base ? n : top;
      long sum = add(f.applyAsLong(n - top), f.applyAsLong(top));
      wrong += subtract(sum, f.applyAsLong(0)) == f.applyAsLong(n) ? 0 : 1;
    }
    return wrong <= allowed;
  }

  /** Returns the first digits of a column of a generating matrix. */
  long leading(GeneratingMatrices net, int axis, int column) {
    long digits = 0;
    for (int row = 0; row < count; row++) {
      digits = digits * base + net.entry(axis, row, column);
    }
    return digits;
  }

  @Override
  public long encode(double x) {
    return Math.max(0, Math.min(cells - 1, (long) (x * cells)));
  }

  @Override
  public double decode(long element) {
    return (double) element / cells;
  }

  @Override
  public long add(long a, long b) {
    return base == 2 ? a ^ b : combine((int) a, (int) b, 1);
  }

  @Override
  public long subtract(long a, long b) {
    return base == 2 ? a ^ b : combine((int) a, (int) b, -1);
  }

  private long combine(int a, int b, int sign) {
    long sum = 0;
    long place = 1;
    // Division is slow, so remainders come from the quotients. Past the end of b, a is copied.
    for (; b != 0; place *= base) {
      int higherA = a / base;
      int higherB = b / base;
      int digit = a - higherA * base + sign * (b - higherB * base);
      sum += place * (digit < 0 ? digit + base : digit < base ? digit : digit - base);
      a = higherA;
      b = higherB;
    }
    return sum + place * a;
  }

  @Override
  public boolean same(long a, long b) {
    return a == b;
  }

  @Override
  public boolean explains(long sum, int terms, double x, double error) {
    return (x + error) * cells >= sum && (x - error) * cells <= sum + 1;
  }

  @Override
  public double[] nudges() {
    if (base > 2) {
      return new double[] {tolerance, -tolerance};
    }
    // Only in base 2 can a double hold the digits exactly, and then only if it was not rounded.
    return tolerance > EXACT_TOLERANCE
        ? new double[] {tolerance, 0, -tolerance}
        : new double[] {AxisSample.EDGE, tolerance, -tolerance};
  }

  @Override
  public boolean linear() {
    return true;
  }
}
