package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Size;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedIntegrand;

/**
 * Whether a plugin's integrand is valid, and the generator's errors on it.
 *
 * @param remark completes "The integrand …"
 */
record IntegrandAssessment(
    String id, Validity validity, String remark, Optional<ProblemErrors> score) {
  static final Size<Integer> COORDINATES =
      new Size<>(
          "Coordinates in each replicate that checks a plugin's stated integral",
          1 << 18,
          1 << 18,
          1 << 21);

  private static final int WANTED_DIMENSION = 32;
  private static final int FEWEST_IN_REPLICATE = 256;

  enum Validity {
    SOUND,
    UNCONFIRMED,
    LEFT_OUT,
    AT_FAULT;

    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static IntegrandAssessment of(GuardedIntegrand integrand, CheckContext context) {
    String id = "without a name";
    try {
      id = PluginIntegrand.guarded(integrand::id);
      return of(
          id,
          PluginIntegrand.of(integrand, Math.min(WANTED_DIMENSION, context.dimension())),
          context);
    } catch (IntegrandFaultException fault) {
      return new IntegrandAssessment(
          id, Validity.AT_FAULT, String.valueOf(fault.getMessage()), Optional.empty());
    }
  }

  String sentence() {
    String owner =
        validity == Validity.AT_FAULT ? " That is its own fault, not the generator's." : "";
    return format("The integrand %s %s.%s", id, remark, owner);
  }

  private static IntegrandAssessment of(String id, PluginIntegrand f, CheckContext context) {
    if (f.statement().integral().isEmpty()) {
      String remark = "states no integral, and is left to `qmcheck integrate`";
      return new IntegrandAssessment(id, Validity.LEFT_OUT, remark, Optional.empty());
    }
    if (f.dimension() > IntegralCrossCheck.TRUSTED.maxDimension()) {
      return leftOut(id, f);
    }
    int coordinates = COORDINATES.in(context);
    int size = Integer.highestOneBit(coordinates / Math.max(WANTED_DIMENSION, f.dimension()));
    IntegralCrossCheck crossCheck = IntegralCrossCheck.of(f, Math.max(FEWEST_IN_REPLICATE, size));
    if (!crossCheck.conclusive() && f.dimension() > 1) {
      // Products grow heavy tails with the dimension, so the same function may be tame in fewer.
      PluginIntegrand narrower = PluginIntegrand.of(f.integrand(), f.dimension() / 2);
      if (narrower.dimension() < f.dimension() && narrower.statement().integral().isPresent()) {
        return of(id, narrower, context);
      }
    }
    if (f.dimension() > context.dimension()) {
      return leftOut(id, f);
    }
    Optional<ProblemErrors> score = Optional.of(score(id, f, crossCheck, context));
    return crossCheck.conclusive()
        ? new IntegrandAssessment(
            id,
            Validity.SOUND,
            format(
                "states %s, and scrambled Sobol' points give %s",
                Text.number(f.integral(), 8), crossCheck.interval()),
            score)
        : new IntegrandAssessment(
            id,
            Validity.UNCONFIRMED,
            format(
                "states %s, and scrambled Sobol' points give about %s, but a few of its values outweigh the rest, so it is shown and not judged",
                f.integral(), crossCheck.estimate()),
            score);
  }

  private static IntegrandAssessment leftOut(String id, PluginIntegrand f) {
    return new IntegrandAssessment(
        id,
        Validity.LEFT_OUT,
        "needs " + count(f.dimension(), "dimension") + ", and is left out of this run",
        Optional.empty());
  }

  private static ProblemErrors score(
      String id, PluginIntegrand f, IntegralCrossCheck crossCheck, CheckContext context) {
    ErrorStudy study = new ErrorStudy(context, f.dimension());
    MomentEstimator mean = f.mean(f.integral());
    ErrorStudy.Outcome subject = study.subject(mean, f.integral());
    ErrorStudy.Outcome sobol = study.sobol(mean, f.integral());
    double farthest = Math.max(crossCheck.farthest(), mean.farthest());
    double random =
        BernsteinBound.of(
            crossCheck.variance(), farthest, study.size(), context.integrands().size());
    // The stated integral is confirmed only so far, so its uncertainty is added to the allowance.
    double doubt = Math.abs(crossCheck.estimate() - f.integral()) + crossCheck.margin();
    // A function can be built to defeat any fixed points, so to match Sobol' is never a fault.
    double allowed =
        crossCheck.conclusive()
            ? Math.max(random, sobol.error()) + doubt
            : Double.POSITIVE_INFINITY;
    return new ProblemErrors(
        id,
        f.dimension(),
        study.size(),
        subject,
        sobol,
        crossCheck.variance(),
        allowed,
        OptionalDouble.empty());
  }
}
