package qmcheck.internal.check.integration;

import qmcheck.internal.check.FalseAlarms;

/** How large an error random points could make, so that a larger one is no accident. */
final class BernsteinBound {
  private BernsteinBound() {}

  /**
   * Bernstein's inequality: the mean of n independent values errs by more than σ√(2L/n) + 2ML/(3n)
   * with probability at most 2e^−L. The second term forgives a few extreme points, as the origin
   * is.
   *
   * @param deviation M, the greatest distance of a value from the integral
   * @param tests how many errors share the check's false-alarm budget
   */
  static double of(double variance, double deviation, int n, int tests) {
    double level = level(tests);
    return Math.sqrt(2 * level * variance / n) + 2 * deviation * level / (3.0 * n);
  }

  /** Returns L. */
  static double level(int tests) {
    return Math.log(2 * tests / FalseAlarms.PER_CHECK);
  }
}
