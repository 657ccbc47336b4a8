package qmcheck.internal.measure.l2;

/**
 * The L2 discrepancies, each given by a kernel k on [0, 1]² (Hickernell 1998):
 *
 * <pre>D² = N⁻² ΣΣ Π k(x, y) − 2/N Σ Π h(x) + c^s,  with h(x) = ∫k(x, y) dy and c = ∫h.</pre>
 *
 * <p>Random points have E D² = (d^s − c^s)/N, where d = ∫k(x, x) dx.
 */
public enum L2Metric {
  /** T*: boxes anchored at the origin. k = 1 − max(x, y). */
  STAR("l2-star", 4, 6),
  /** T: all boxes (Morokoff and Caflisch 1994). k = min(x, y)·(1 − max(x, y)). */
  UNANCHORED("l2-unanchored", 1, 2),
  /** Boxes anchored at the nearest corner. k = 1 + (|x − ½| + |y − ½| − |x − y|)/2. */
  CENTERED("centered", 13, 15),
  /** Boxes on the torus. k = 3/2 − |x − y|·(1 − |x − y|). */
  WRAP_AROUND("wrap-around", 16, 18),
  /** Zhou, Fang and Ning 2013. k = 15/8 − (|x − ½| + |y − ½| + 3|x − y|)/4 + (x − y)²/2. */
  MIXTURE("mixture", 19, 21);

  private final String id;
  final int twelveC;
  final int twelveD;

  L2Metric(String id, int twelveC, int twelveD) {
    this.id = id;
    this.twelveC = twelveC;
    this.twelveD = twelveD;
  }

  /** Returns the name on the command line. */
  public String id() {
    return id;
  }

  /** Returns the root mean square of this discrepancy over sets of random points. */
  public double random(int dimension, long size) {
    return L2Kernel.of(this, dimension).random(size);
  }

  /** Returns 12·h(x). Without the 12 a third would be rounded the same way for every point. */
  double twelveH(double x) {
    double z = Math.abs(x - 0.5);
    return switch (this) {
      case STAR -> 6 * (1 - x) * (1 + x);
      case UNANCHORED -> 6 * x * (1 - x);
      case CENTERED -> 12 + 6 * z * (1 - z);
      case WRAP_AROUND -> 16;
      case MIXTURE -> 20 - 3 * z * (1 + z);
    };
  }

  /** Returns whether k(x, y) = rising(min(x, y))·falling(max(x, y)). */
  boolean separable() {
    return this != WRAP_AROUND && this != MIXTURE;
  }

  double rising(double x) {
    return this == STAR ? 1 : this == UNANCHORED ? x + 0.0 : x > 0.5 ? 0.5 + x : 1;
  }

  double falling(double x) {
    return this != CENTERED ? 1 - x : x < 0.5 ? 1.5 - x : 1;
  }

  /**
   * With |x − y| = x + y − 2·min(x, y), the other two kernels and that of T are scale·(slope·min(x,
   * y) − xy − offset(x) − offset(y)). Every constant is a short binary fraction, so that it adds no
   * rounding.
   */
  double offset(double x) {
    return switch (this) {
      case WRAP_AROUND -> (x * (1 - x) - 0.75) / 2;
      case UNANCHORED -> 0;
      default -> (Math.abs(x - 0.5) + x * (3 - 2 * x) - 3.75) / 4;
    };
  }

  double slope() {
    return this == MIXTURE ? 1.5 : 1;
  }

  double scale() {
    return this == WRAP_AROUND ? 2 : 1;
  }
}
