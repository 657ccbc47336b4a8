package qmcheck.internal.measure;

/** A running sum that keeps the rounding error of each addition (Knuth's two-sum). */
public final class CompensatedSum {
  private double high;
  private double low;

  public void add(double term) {
    double sum = high + term;
    low += error(high, term, sum);
    high = sum;
  }

  public double value() {
    return high + low;
  }

  /** Returns the sum with all the digits that were kept. */
  public ScaledDoubleDouble wide() {
    return ScaledDoubleDouble.of(high, low, 0);
  }

  /** Returns a + b − sum exactly, where sum is a + b as rounded. */
  public static double error(double a, double b, double sum) {
    double kept = sum - a;
    return (a - (sum - kept)) + (b - kept);
  }
}
