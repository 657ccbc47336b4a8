package qmcheck.internal.check;

/** The chance that a sound generator trips a statistical test, and the bounds that hold it. */
public final class FalseAlarms {
  /**
   * Each bound's share. Up to ten may fail a generator, within the battery's budget of 1 in 1,000.
   */
  public static final double PER_CHECK = 1e-4;

  private FalseAlarms() {}

  /**
   * Returns the distance from uniform that the distribution of n independent uniform values exceeds
   * in any of so many tests with probability at most {@link #PER_CHECK}. This is the
   * Dvoretzky–Kiefer–Wolfowitz inequality, P(D > ε) ≤ 2·exp(−2nε²), under a union bound.
   */
  public static double uniformityBound(long n, double tests) {
    return Math.sqrt(Math.log(2 * tests / PER_CHECK) / (2.0 * n));
  }
}
