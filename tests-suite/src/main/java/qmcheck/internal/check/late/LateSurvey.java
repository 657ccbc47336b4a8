package qmcheck.internal.check.late;

import java.util.Optional;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Size;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Resolution;

/**
 * How far a generator was checked, and what was seen on the way.
 *
 * @param reach the index up to which it was found sound
 * @param dimension the dimension in which it was checked that far
 */
public record LateSurvey(
    long reach, int dimension, Resolution resolution, Optional<Breakdown> breakdown) {

  static final Size<Long> STEPS_BESIDE_SEEK =
      new Size<>("Steps taken beside a seek", 1L << 20, 1L << 20, 1L << 26);
  static final Size<Long> STEPS_WITHOUT_SEEK =
      new Size<>("Steps taken if there is no seek", 1L << 20, 1L << 24, 1L << 28);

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
    boolean costlyStreams = !context.can(Capability.CHEAP_STREAMS);
    if (context.farPoints().obstacle().isPresent()) {
      long far = STEPS_WITHOUT_SEEK.in(costlyStreams ? BatterySizes.QUICK : context.sizes());
      return stepped(context, far).orElse(sampled);
    }
    LateSurvey probed = SeekProbes.run(context);
    if (costlyStreams
        || probed.breakdown.filter(found -> found.index() < 2 * SteppedScan.SHORTEST).isPresent()) {
      return probed;
    }
    // A seek may reset what goes wrong in a long run of steps.
    long goal = STEPS_BESIDE_SEEK.in(context);
    return SteppedScan.run(context, goal, SteppedScan.NARROW)
        .filter(drawn -> drawn.breakdown.isPresent() && drawn.reach < probed.reach)
        .orElse(probed);
  }

  /** Steps far in a few dimensions, and less far in more, since one axis may break down alone. */
  private static Optional<LateSurvey> stepped(CheckContext context, long far) {
    Optional<LateSurvey> narrow = SteppedScan.run(context, far, SteppedScan.NARROW);
    if (far == SteppedScan.SHORTEST
        || narrow.isEmpty()
        || narrow.get().breakdown.isPresent()
        || narrow.get().dimension >= context.nearestDimension(SteppedScan.WIDE)) {
      return narrow;
    }
    return SteppedScan.run(context, far / 16, SteppedScan.WIDE)
        .filter(wide -> wide.breakdown.isPresent())
        .or(() -> narrow);
  }
}
