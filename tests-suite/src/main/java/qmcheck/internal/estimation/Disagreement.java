package qmcheck.internal.estimation;

import qmcheck.internal.estimation.ReplicateMeans.Shape;

/**
 * How far a value lies from the estimate of qmcheck's own sample, beside what chance allows.
 *
 * @param allowed the distance that neither random points nor the replicates' own scatter can reach
 * @param ownMargin the distance that the scatter alone allows; infinite if it cannot be trusted
 */
record Disagreement(double value, double reference, double allowed, double ownMargin) {
  /** The chance that one comparison errs. A generator must disagree twice to be blamed. */
  private static final double FALSE_ALARM = 1e-4;

  /** A stated integral may be given in single precision. */
  private static final double STATED_ROUNDING = 1e-6;

  /** Compares a generator's estimate. Student's interval only ever widens the allowance. */
  static Disagreement of(Trial trial, Trial reference) {
    ReplicateMeans own = trial.full();
    double variance = Math.max(trial.values().variance(), reference.values().variance());
    double farthest = Math.max(trial.values().farthest(), reference.values().farthest());
    double doubt = reference.full().margin(FALSE_ALARM) + own.rounding();
    if (reference.full().shape() != Shape.REGULAR) {
      doubt = Math.max(doubt, randomError(variance, farthest, reference.values().count()));
    }
    double scatter = own.margin(FALSE_ALARM);
    double random = randomError(variance, farthest, trial.values().count());
    return new Disagreement(
        own.mean(),
        reference.full().mean(),
        Math.max(random, scatter) + doubt,
        own.shape() == Shape.REGULAR ? scatter + doubt : Double.POSITIVE_INFINITY);
  }

  /** Compares a stated integral, whose integrand may also state a variance. */
  static Disagreement ofStated(double integral, double statedVariance, Trial reference) {
    RunningMoments values = reference.values();
    ReplicateMeans means = reference.full();
    // Where every value was the same, a rare one is taken to differ by 1, as an indicator's does.
    double farthest = values.variance() > 0 ? values.farthest() : 1;
    double random =
        randomError(Math.max(statedVariance, values.variance()), farthest, values.count());
    double allowed =
        Math.max(random, means.margin(FALSE_ALARM)) + STATED_ROUNDING * Math.abs(integral);
    return new Disagreement(integral, means.mean(), allowed, Double.POSITIVE_INFINITY);
  }

  /**
   * The empirical Bernstein bound of Maurer and Pontil (2009) on the error of the mean of n random
   * values, σ√(2L/n) + 7ML/(3n) with L = ln(4/δ). M, the greatest deviation, is that seen. The
   * second term covers an event so rare that few points meet it.
   */
  private static double randomError(double variance, double farthest, long n) {
    double level = Math.log(4 / FALSE_ALARM) / (double) n;
    return Math.sqrt(2 * level * variance) + 7 * farthest * level / 3;
  }

  double distance() {
    return Math.abs(value - reference);
  }

  /** Returns whether the value is further off than random points could be. */
  boolean isGross() {
    return distance() > allowed;
  }

  /** Returns whether it is further off than random points, or than its own scatter allows. */
  boolean isBeyondChance() {
    return distance() > Math.min(allowed, ownMargin);
  }
}
