package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedIntegrand;

/**
 * What became of one plugin's integrand.
 *
 * @param remark completes "The integrand …"
 */
record Examination(String id, Standing standing, String remark, Optional<Score> score) {
  private static final int WANTED_DIMENSION = 32;
  private static final int FEWEST_IN_REPLICATE = 256;

  enum Standing {
    SOUND,
    UNCONFIRMED,
    LEFT_OUT,
    AT_FAULT;

    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static Examination of(GuardedIntegrand integrand, CheckContext context) {
    String id = "without a name";
    try {
      id = PluginIntegrand.guarded(integrand::id);
      return of(
          id,
          PluginIntegrand.of(integrand, Math.min(WANTED_DIMENSION, context.dimension())),
          context);
    } catch (IntegrandFaultException blame) {
      return new Examination(
          id, Standing.AT_FAULT, String.valueOf(blame.getMessage()), Optional.empty());
    }
  }

  String sentence() {
    String owner =
        standing == Standing.AT_FAULT ? " That is its own fault, not the generator's." : "";
    return format("The integrand %s %s.%s", id, remark, owner);
  }

  private static Examination of(String id, PluginIntegrand f, CheckContext context) {
    if (f.dimension() > IntegralCrossCheck.TRUSTED.maxDimension()) {
      return leftOut(id, f);
    }
    int coordinates = context.sizes().crossCheckCoordinates();
    int size = Integer.highestOneBit(coordinates / Math.max(WANTED_DIMENSION, f.dimension()));
    IntegralCrossCheck audit = IntegralCrossCheck.of(f, Math.max(FEWEST_IN_REPLICATE, size));
    if (!audit.conclusive() && f.dimension() > 1) {
      // Products grow heavy tails with the dimension, so the same function may be tame in fewer.
      PluginIntegrand narrower = PluginIntegrand.of(f.integrand(), f.dimension() / 2);
      if (narrower.dimension() < f.dimension()) {
        return of(id, narrower, context);
      }
    }
    if (f.dimension() > context.dimension()) {
      return leftOut(id, f);
    }
    Optional<Score> score = Optional.of(score(id, f, audit, context));
    return audit.conclusive()
        ? new Examination(
            id,
            Standing.SOUND,
            format(
                "states %s, and scrambled Sobol' points give %s",
                Text.number(f.integral(), 8), audit.interval()),
            score)
        : new Examination(
            id,
            Standing.UNCONFIRMED,
            format(
                "states %s, and scrambled Sobol' points give about %s, but a few of its values outweigh the rest, so it is shown and not judged",
                f.integral(), audit.estimate()),
            score);
  }

  private static Examination leftOut(String id, PluginIntegrand f) {
    return new Examination(
        id,
        Standing.LEFT_OUT,
        "needs " + count(f.dimension(), "dimension") + ", and is left out of this run",
        Optional.empty());
  }

  private static Score score(
      String id, PluginIntegrand f, IntegralCrossCheck audit, CheckContext context) {
    Protocol protocol = new Protocol(context, f.dimension());
    WatchedMean mean = f.mean(f.integral());
    Protocol.Outcome subject = protocol.subject(mean, f.integral());
    Protocol.Outcome sobol = protocol.sobol(mean, f.integral());
    double farthest = Math.max(audit.farthest(), mean.farthest());
    double random =
        BernsteinBound.of(audit.variance(), farthest, protocol.size(), context.integrands().size());
    // The stated integral is confirmed only so far, and the generator must not pay for the rest.
    double doubt = Math.abs(audit.estimate() - f.integral()) + audit.margin();
    // A function can be built to defeat any fixed points, so to match Sobol' is never a fault.
    double allowed =
        audit.conclusive() ? Math.max(random, sobol.error()) + doubt : Double.POSITIVE_INFINITY;
    return new Score(
        id,
        f.dimension(),
        protocol.size(),
        subject,
        sobol,
        audit.variance(),
        allowed,
        OptionalDouble.empty());
  }
}
