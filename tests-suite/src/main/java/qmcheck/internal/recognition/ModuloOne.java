package qmcheck.internal.recognition;

import qmcheck.internal.measure.PointSets;

/** The reals modulo 1 in 64-bit fixed point, where a long's overflow does the reduction. */
record ModuloOne(double tolerance) implements DigitArithmetic {

  /** Two steps are made of four values, so equal ones may differ by so many tolerances. */
  static final int STEP_SLACK = 4;

  /** Returns the distance modulo 1, from 0 to ½. */
  static double distance(double a, double b) {
    return Math.abs(PointSets.wrappedDifference(a, b));
  }

  static double fraction(double x) {
    double fraction = x - Math.floor(x);
    return fraction < 1 ? fraction : 0;
  }

  @Override
  public long encode(double x) {
    return (long) (x * 0x1p62) << 2;
  }

  @Override
  public double decode(long element) {
    return (element >>> 11) * 0x1p-53;
  }

  @Override
  public long add(long a, long b) {
    return a + b;
  }

  @Override
  public long subtract(long a, long b) {
    return a - b;
  }

  @Override
  public boolean same(long a, long b) {
    return Math.abs((a - b) * 0x1p-64) <= STEP_SLACK * tolerance;
  }

  @Override
  public boolean explains(long sum, int terms, double x, double error) {
    // Each term is a difference of two values, and enters both the block's anchor and the point.
    return Math.abs((sum - encode(x)) * 0x1p-64) <= (4 * terms + 2) * error;
  }

  @Override
  public double[] nudges() {
    return new double[] {0};
  }

  @Override
  public boolean linear() {
    return false;
  }
}
