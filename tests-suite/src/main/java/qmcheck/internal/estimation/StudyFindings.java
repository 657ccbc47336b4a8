package qmcheck.internal.estimation;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import java.util.OptionalDouble;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration.SourceEstimate;
import qmcheck.internal.result.Text;

/** Words what a study found of the integrand, of a stated integral, and of each generator. */
final class StudyFindings {
  /** A variance of which one value makes up more than this is uncertain by as much. */
  private static final double GREATEST_SHARE = 0.25;

  private StudyFindings() {}

  static boolean isHeavyTailed(Trial reference) {
    return reference.values().farthestShare() > GREATEST_SHARE;
  }

  static Finding.Draft integrand(Trial reference, long evaluations) {
    RunningMoments values = reference.values();
    if (values.variance() == 0) {
      return Finding.warn(
              format(
                  "The integrand is %s at all %s of qmcheck's own sample, so it has no variance to"
                      + " reduce. Either it is constant, or it differs only where no point fell.",
                  digits(reference.full().mean()), count(values.count(), "point")))
          .unknownCause("For a rare event, take more points, or sample by importance.");
    }
    if (isHeavyTailed(reference)) {
      return Finding.warn(
              "A few of the integrand's values outweigh all the others, so its variance may be"
                  + " far greater than it seems, and the intervals, gains and indices are only a"
                  + " guide.")
          .measured(
              format(
                  "one value of %,d makes up %d%% of the variance",
                  values.count(), Math.round(100 * values.farthestShare())),
              format("at most %d%%", Math.round(100 * GREATEST_SHARE)))
          .unknownCause("Take more points, or sample its large values more often, by importance.");
    }
    return Finding.pass(
        format(
            "It was finite at all %s, and its variance is %s.",
            count(evaluations, "point"), Text.number(values.variance(), 4)));
  }

  static Finding.Draft noisy(double share) {
    return Finding.warn(
            format(
                "The integrand gives other values when it is given the same points again. That"
                    + " noise is about %s%% of its variance, and no generator can reduce it. It"
                    + " hides which inputs matter, so no total indices are given.",
                Text.number(100 * Math.min(1, share), 2)))
        .cause(
            "A value depends on more than its point: on random numbers of the integrand's own, on"
                + " earlier calls, or on the other points of a call.",
            "Compute each value from its point alone, and take any random numbers from further"
                + " inputs. Until then, the intervals hold only if the noise is drawn afresh in"
                + " every call.");
  }

  static Finding.Draft stated(Disagreement first, Optional<Disagreement> retest) {
    String integral = digits(first.value());
    String estimate = digits(first.reference());
    Finding.Draft draft =
        retest.filter(Disagreement::isGross).isEmpty()
            ? Finding.pass(
                format(
                    "The stated integral, %s, is as near to the estimate of qmcheck's own points,"
                        + " %s, as random points would come.",
                    integral, estimate))
            : Finding.fail(
                    format(
                        "The stated integral, %s, disagrees with the estimate of qmcheck's own"
                            + " points, %s, by more than random points could, and does so again on"
                            + " fresh seeds.",
                        integral, estimate))
                .unknownCause(
                    "Check the stated value, the dimension, and whether the inputs should be"
                        + " normal. If they are right, look for large values in a region that the"
                        + " points miss.");
    return measured(draft, first, retest, first.allowed());
  }

  static Finding.Draft generator(Entry entry, SourceEstimate estimate, OptionalDouble stated) {
    if (entry.isBiased()) {
      return biased(entry, estimate, stated);
    }
    ReplicateMeans means = entry.trial().full();
    String name = entry.name();
    String larger =
        "Rely on a generator whose replicates vary evenly, or take more points and replicates.";
    return switch (entry.shape()) {
      case EQUAL ->
          Finding.warn(
                  format(
                      "The %,d replicates of %s are equal, so they show no error, and it gets no"
                          + " gain. It may be exact here, or miss the same feature each time. Its"
                          + " interval is that of random points.",
                      means.count(), name))
              .unknownCause(larger);
      case MOSTLY_EQUAL ->
          Finding.warn(
                  format(
                      "Half or more of the replicates of %s are equal, so its interval may be too"
                          + " narrow and its gain too high.",
                      name))
              .unknownCause(larger);
      case SKEWED ->
          Finding.warn(
                  format(
                      "The replicates of %s are very skewed: a few lie far from the rest, so its"
                          + " interval may be too narrow and its gain too high.",
                      name))
              .measured(
                  format(
                      "a skewness of %s and a kurtosis of %s", means.skewness(), means.kurtosis()),
                  format(
                      "at most ±%s and %s; a normal law has 0 and 3",
                      means.greatestSkewness(), means.greatestKurtosis()))
              .unknownCause(larger);
      case REGULAR -> regular(entry, estimate);
    };
  }

  private static Finding.Draft regular(Entry entry, SourceEstimate estimate) {
    long ones = entry.plan().source().ones();
    if (ones > 0) {
      return Finding.warn(
              format(
                  "%s gave %s of exactly 1, which qmcheck moved just below it. Φ⁻¹(1) is infinite.",
                  entry.name(), count(ones, "coordinate")))
          .unknownCause("Keep every coordinate below 1. `qmcheck run` looks for the cause.");
    }
    String standing =
        entry.hasGain()
            ? format(
                " It is %s random points, with a gain of %s.",
                entry.overRandom().words(), Text.rounded(entry.gain()))
            : "";
    Finding.Draft draft =
        Finding.pass(
            format(
                "%s gives %s, %s.%s",
                entry.name(),
                estimate.withMargin(),
                entry.retest().isEmpty()
                    ? "which agrees with qmcheck's own points"
                    : "which is far from qmcheck's own estimate, but it agrees on fresh seeds",
                standing));
    return measured(draft, entry.first(), entry.retest(), entry.first().allowed());
  }

  private static Finding.Draft biased(Entry entry, SourceEstimate estimate, OptionalDouble stated) {
    Disagreement first = entry.first();
    String gives =
        format(
            "%s gives %s, where qmcheck's own points give %s%s.",
            entry.name(),
            estimate.withMargin(),
            digits(first.reference()),
            stated.isPresent()
                ? " and the stated integral is " + digits(stated.getAsDouble())
                : "");
    Finding.Draft draft =
        entry.isWrong()
            ? Finding.fail(
                gives
                    + " That is further off than random points could be, and it is so again on"
                    + " fresh seeds.")
            : Finding.warn(
                gives
                    + " Random points could be as far off, but its own interval is too narrow to"
                    + " allow it, and is so again on fresh seeds. It gets no gain.");
    double allowed =
        entry.isWrong() ? first.allowed() : Math.min(first.allowed(), first.ownMargin());
    return measured(draft, first, entry.retest(), allowed)
        .unknownCause(
            "Do not use this estimate. `qmcheck run` on the generator looks for the cause.");
  }

  private static Finding.Draft measured(
      Finding.Draft draft, Disagreement first, Optional<Disagreement> retest, double allowed) {
    String again =
        retest.map(second -> format(", and %s on fresh seeds", second.distance())).orElse("");
    return draft.measured(
        format("a distance of %s from qmcheck's own estimate%s", first.distance(), again),
        format("at most %s", allowed));
  }

  /** Eight digits show any distance that the default sizes can tell from chance. */
  private static String digits(double value) {
    return Text.number(value, 8);
  }
}
