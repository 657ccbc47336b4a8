package qmcheck.internal.measure;

/**
 * The number (high + low)·2^exponent: about 32 digits, and an int's range of exponents. The terms
 * of a squared discrepancy cancel to a dozen digits, and 12^−s underflows a double at s = 290.
 */
public record ScaledDoubleDouble(double high, double low, int exponent) {
  public static final ScaledDoubleDouble ZERO = new ScaledDoubleDouble(0, 0, 0);

  public static ScaledDoubleDouble of(double value) {
    return of(value, 0, 0);
  }

  /** Returns (high + low)·2^exponent with its leading part between 1 and 2. */
  public static ScaledDoubleDouble of(double high, double low, int exponent) {
    double sum = high + low;
    if (sum == 0) {
      return ZERO;
    }
    int shift = Math.min(1022, Math.getExponent(sum));
    double scale = powerOfTwo(-shift);
    return new ScaledDoubleDouble(
        sum * scale, CompensatedSum.error(high, low, sum) * scale, exponent + shift);
  }

  public ScaledDoubleDouble plus(ScaledDoubleDouble other) {
    if (high == 0 || other.high == 0) {
      return high == 0 ? other : this;
    }
    if (other.exponent > exponent) {
      return other.plus(this);
    }
    double scale = powerOfTwo(Math.max(-900, other.exponent - exponent));
    double term = other.high * scale;
    double sum = high + term;
    return of(sum, CompensatedSum.error(high, term, sum) + low + other.low * scale, exponent);
  }

  public ScaledDoubleDouble minus(ScaledDoubleDouble other) {
    return plus(new ScaledDoubleDouble(-other.high, -other.low, other.exponent));
  }

  public ScaledDoubleDouble times(ScaledDoubleDouble other) {
    double product = high * other.high;
    double error = Math.fma(high, other.high, -product);
    return of(product, error + high * other.low + low * other.high, exponent + other.exponent);
  }

  public ScaledDoubleDouble times(double factor) {
    return times(of(factor));
  }

  public ScaledDoubleDouble dividedBy(ScaledDoubleDouble other) {
    ScaledDoubleDouble first = of(high / other.high, 0, exponent - other.exponent);
    ScaledDoubleDouble rest = minus(first.times(other));
    return first.plus(of(rest.high / other.high, 0, rest.exponent - other.exponent));
  }

  public ScaledDoubleDouble dividedBy(double divisor) {
    return dividedBy(of(divisor));
  }

  /** Returns this times 2^shift. */
  public ScaledDoubleDouble scaled(int shift) {
    return new ScaledDoubleDouble(high, low, exponent + shift);
  }

  public ScaledDoubleDouble pow(int power) {
    ScaledDoubleDouble result = of(1);
    for (int bit = Integer.highestOneBit(power); bit > 0; bit >>= 1) {
      result = result.times(result);
      if ((power & bit) != 0) {
        result = result.times(this);
      }
    }
    return result;
  }

  /** Returns the square root, to the precision of a double. */
  public ScaledDoubleDouble sqrt() {
    return of(Math.sqrt(high * (1 + (exponent & 1))), 0, exponent >> 1);
  }

  public boolean exceeds(ScaledDoubleDouble other) {
    return minus(other).high > 0;
  }

  public double log10() {
    return Math.abs(exponent) < 1000
        ? StrictMath.log10(toDouble())
        : StrictMath.log10(high) + exponent * StrictMath.log10(2);
  }

  /** Returns the nearest double, which may be 0 or infinite. */
  public double toDouble() {
    return Math.scalb(high, exponent);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + 1023) << 52);
  }
}
