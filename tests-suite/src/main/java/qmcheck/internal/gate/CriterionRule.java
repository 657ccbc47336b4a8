package qmcheck.internal.gate;

import qmcheck.internal.projection.Excess;

/**
 * The rule on a row's D(6), as a ratio to the baseline's greatest up to the same dimension.
 * docs/reference/gate.md has the calibration.
 */
public final class CriterionRule {

  public static final double WARNS = 2;

  private static final double FAILS = 5;

  /**
   * The least divisor: the built-in table's greatest D(6) among its first 20 dimensions, rounded
   * up. Before that a table's D(6) is so small that one step of t multiplies it many times.
   */
  static final double FLOOR = 5_550;

  private CriterionRule() {}

  /**
   * Returns the least ratio that fails. A margin above the default tolerates more steps of t, and a
   * step multiplies D(6) by about 3: from t = 9 to 10 at m = 11, by 2.8.
   */
  public static double fails(int margin) {
    return FAILS * StrictMath.pow(3, Math.max(0, Math.min(margin, Excess.MAX_M) - Excess.POOR));
  }
}
