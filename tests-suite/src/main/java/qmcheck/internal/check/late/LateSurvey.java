package qmcheck.internal.check.late;

import java.util.Optional;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Resolution;

/**
 * How far a generator was followed, and what was seen on the way.
 *
 * @param reach the index up to which it was found sound
 * @param dimension the dimension in which it was followed that far
 */
public record LateSurvey(
    long reach, int dimension, Resolution resolution, Optional<Breakdown> breakdown) {

  public static LateSurvey of(CheckContext context) {
    return context.once(LateSurvey.class, () -> survey(context));
  }

  private static LateSurvey survey(CheckContext context) {
    LateSurvey sampled =
        new LateSurvey(
            context.sample().size(),
            context.dimension(),
            context.sample().resolution(),
            Optional.empty());
    if (context.limit() <= sampled.reach || context.traits().dependsOnSize()) {
      return sampled;
    }
    boolean program = !context.can(Capability.CHEAP_STREAMS);
    if (context.farPoints().obstacle().isPresent()) {
      long far = (program ? BatterySizes.QUICK : context.sizes()).stepsWithoutSeek();
      return stepped(context, far).orElse(sampled);
    }
    LateSurvey probed = SeekProbes.run(context);
    if (program
        || probed.breakdown.filter(found -> found.index() < 2 * LongDraw.SHORTEST).isPresent()) {
      return probed;
    }
    // A seek may reset what goes wrong in a long run of steps.
    long goal = context.sizes().stepsBesideSeek();
    return LongDraw.run(context, goal, LongDraw.NARROW)
        .filter(drawn -> drawn.breakdown.isPresent() && drawn.reach < probed.reach)
        .orElse(probed);
  }

  /** Steps far in a few dimensions, and less far in more, since one axis may break down alone. */
  private static Optional<LateSurvey> stepped(CheckContext context, long far) {
    Optional<LateSurvey> narrow = LongDraw.run(context, far, LongDraw.NARROW);
    if (far == LongDraw.SHORTEST
        || narrow.isEmpty()
        || narrow.get().breakdown.isPresent()
        || narrow.get().dimension >= context.narrowed(LongDraw.WIDE)) {
      return narrow;
    }
    return LongDraw.run(context, far / 16, LongDraw.WIDE)
        .filter(wide -> wide.breakdown.isPresent())
        .or(() -> narrow);
  }
}
