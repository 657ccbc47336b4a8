package qmcheck.internal.estimation;

import java.util.Optional;
import java.util.OptionalDouble;
import qmcheck.generators.Randomization;
import qmcheck.internal.estimation.ReplicateMeans.Shape;
import qmcheck.internal.result.Integration.Bounds;
import qmcheck.internal.result.Integration.SourceEstimate;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Status;

/**
 * All that was measured of one generator.
 *
 * @param variance the integrand's, from qmcheck's own sample
 * @param retest the comparison on fresh seeds, if the first was beyond chance
 */
record Entry(
    SamplingPlan plan,
    Trial trial,
    double variance,
    Disagreement first,
    Optional<Disagreement> retest) {

  /** A size past this is no advice. */
  private static final double MOST_POINTS = 0x1p62;

  String name() {
    return plan.name();
  }

  Shape shape() {
    return trial.full().shape();
  }

  /** Returns whether it was twice further off than random points could be. */
  boolean isWrong() {
    return first.isGross() && retest.filter(Disagreement::isGross).isPresent();
  }

  /** Returns whether it was twice further off than its own scatter allows. */
  boolean isBiased() {
    return retest.filter(Disagreement::isBeyondChance).isPresent();
  }

  Status status() {
    if (isWrong()) {
      return Status.FAIL;
    }
    boolean doubtful = isBiased() || shape() != Shape.REGULAR || plan.source().ones() > 0;
    return doubtful ? Status.WARN : Status.PASS;
  }

  /** Returns whether its scatter measures its error. */
  boolean hasGain() {
    return !isBiased() && shape() != Shape.EQUAL && variance > 0;
  }

  double gain() {
    return variance / ((double) plan.size() * trial.full().variance());
  }

  /** Returns its error over that of random points, for the words that compare the two. */
  Ratio overRandom() {
    return trial.overRandom(variance, Trial.FALSE_PREFERENCE);
  }

  /** Equal replicates show no error, so they get the interval that random points would have. */
  double margin() {
    ReplicateMeans full = trial.full();
    return shape() == Shape.EQUAL
        ? full.margin(variance / (double) full.size(), Trial.MISS)
        : full.margin(Trial.MISS);
  }

  SourceEstimate estimate(OptionalDouble tolerance) {
    double value = trial.full().mean();
    Bounds gains = null;
    Double rate = null;
    Long needed = null;
    if (hasGain()) {
      Ratio error = trial.overRandom(variance, Trial.MISS);
      gains = new Bounds(Math.pow(error.high(), -2), Math.pow(error.low(), -2));
      rate = trial.rate().isPresent() ? trial.rate().getAsDouble() : null;
      double size = tolerance.isPresent() ? sizeFor(tolerance.getAsDouble()) : Double.NaN;
      needed = size <= MOST_POINTS ? (long) size : null;
    }
    return new SourceEstimate(
        name(),
        plan.randomization().map(Randomization::word).orElse(null),
        status(),
        plan.size(),
        trial.full().count(),
        value,
        new Bounds(value - margin(), value + margin()),
        hasGain() ? gain() : null,
        gains,
        rate,
        needed,
        needed == null ? null : needed > plan.size());
  }

  private double sizeFor(double tolerance) {
    double least = trial.sizeFor(tolerance);
    // A measured size suits the source, whether or not it is a power of the base.
    double suited = plan.good().atLeast(least);
    return least <= (double) plan.size() ? Math.min(suited, (double) plan.size()) : suited;
  }
}
