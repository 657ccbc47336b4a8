package qmcheck.internal.measure.star;

import qmcheck.internal.measure.Box;

/**
 * A discrepancy that is the greatest error of any box: its exact value, or proven bounds on it.
 *
 * @param lower the error of the witness
 * @param upper no box has a greater error; equal to {@code lower} where the value is exact
 * @param secondsNeeded for bounds, roughly what the exact value would take on one thread; infinite
 *     if no algorithm here gives it
 */
public record Supremum(double lower, double upper, Box witness, double secondsNeeded) {

  static Supremum exact(Box witness, int size) {
    double value = witness.deviation() / size;
    return new Supremum(value, value, witness, 0);
  }

  static Supremum between(Box witness, int size, double upper, double secondsNeeded) {
    double lower = witness.deviation() / size;
    return new Supremum(lower, Math.max(lower, Math.min(1, upper)), witness, secondsNeeded);
  }

  public boolean exact() {
    return lower == upper;
  }

  /** Returns the exact value, or else the lower bound, which is usually the closer bound. */
  public double value() {
    return lower;
  }
}
