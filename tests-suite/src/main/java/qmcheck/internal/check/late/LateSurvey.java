package qmcheck.internal.check.late;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Size;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/**
 * How far a generator was checked, and what was seen on the way.
 *
 * @param examined the stretches in which no breakdown was found
 */
public record LateSurvey(
    List<Stretch> examined,
    Resolution resolution,
    Optional<Breakdown> breakdown,
    Optional<Blocks> blocks) {
  static final Size<Long> STEPS_BESIDE_SEEK =
      new Size<>("Steps taken beside a seek", 1L << 20, 1L << 20, 1L << 26);
  static final Size<Long> STEPS_WITHOUT_SEEK =
      new Size<>("Steps taken if there is no seek", 1L << 20, 1L << 24, 1L << 28);

  /**
   * The indices from 0 to below {@code end}, in the leading dimensions.
   *
   * @param probed whether only windows were drawn, and not every point
   */
  public record Stretch(long end, int dimension, boolean probed) {}

  public static LateSurvey of(CheckContext context) {
    return context.once(LateSurvey.class, () -> survey(context));
  }

  /** Returns what the sample shows by itself. */
  static LateSurvey ofSample(CheckContext context) {
    Sample sample = context.sample();
    return new LateSurvey(
        List.of(new Stretch(sample.size(), context.dimension(), false)),
        sample.resolution(),
        Optional.empty(),
        Optional.empty());
  }

  /** Returns the end of the longest stretch, in any number of dimensions. */
  public long reach() {
    return examined.stream().mapToLong(Stretch::end).max().orElse(0);
  }

  /**
   * Returns how many of the first points were found sound in so many dimensions, by steps or
   * probes.
   */
  long verified(int dimension) {
    return soundUpTo(stretch -> stretch.dimension >= dimension);
  }

  /** Returns how many of the first points were all drawn and found sound in so many dimensions. */
  long stepped(int dimension) {
    return soundUpTo(stretch -> stretch.dimension >= dimension && !stretch.probed);
  }

  private long soundUpTo(Predicate<Stretch> counted) {
    long end = examined.stream().filter(counted).mapToLong(Stretch::end).max().orElse(0);
    return Math.min(end, Math.min(breakdownIndex(), blocks.map(Blocks::length).orElse(end)));
  }

  private long breakdownIndex() {
    return breakdown.map(Breakdown::index).orElse(Long.MAX_VALUE);
  }

  /**
   * Adds the blocks that do not fit together. If the breakdown is only the start of one, it goes.
   */
  LateSurvey withBlocks(
      BlockJoins joins, Recognition recognition, Recognizer.FarPoints far, CheckContext context) {
    return breakdown
        .filter(found -> FreshStart.mayExplain(found, context))
        .flatMap(found -> FreshStart.find(found, recognition, resolution, far, context))
        .map(fresh -> new LateSurvey(examined, resolution, Optional.empty(), Optional.of(fresh)))
        .orElseGet(
            () ->
                new LateSurvey(
                    examined,
                    resolution,
                    breakdown,
                    joins.find(far, Math.min(reach(), breakdownIndex()))));
  }

  /** Returns both surveys as one, with the earlier breakdown. */
  private LateSurvey and(LateSurvey other) {
    return new LateSurvey(
        Stream.concat(examined.stream(), other.examined.stream()).toList(),
        resolution.and(other.resolution),
        other.breakdownIndex() < breakdownIndex() ? other.breakdown : breakdown,
        blocks.or(() -> other.blocks));
  }

  private LateSurvey andSteps(CheckContext context, long goal, int width) {
    return SteppedScan.run(context, goal, width).map(this::and).orElse(this);
  }

  private static LateSurvey survey(CheckContext context) {
    LateSurvey sampled = ofSample(context);
    if (context.limit() <= sampled.reach() || context.traits().dependsOnSize()) {
      return sampled;
    }
    return context.farPoints().obstacle().isPresent()
        ? sampled.withoutSeek(context)
        : sampled.withSeek(context);
  }

  private LateSurvey withSeek(CheckContext context) {
    LateSurvey survey = and(SeekProbes.run(context));
    // A seek may reset what goes wrong in a long run of steps.
    if (context.can(Capability.CHEAP_STREAMS)
        && survey.breakdownIndex() >= 2 * SteppedScan.SHORTEST) {
      survey = survey.andSteps(context, STEPS_BESIDE_SEEK.in(context), SteppedScan.NARROW);
    }
    BlockJoins joins = new BlockJoins(context.sample().axes(), resolution, context.recognition());
    return survey.withBlocks(joins, context.recognition(), context.farPoints()::tryAt, context);
  }

  /** Steps far in a few dimensions, and less far in more, since one axis may break down alone. */
  private LateSurvey withoutSeek(CheckContext context) {
    long far =
        STEPS_WITHOUT_SEEK.in(
            context.can(Capability.CHEAP_STREAMS) ? context.sizes() : BatterySizes.QUICK);
    LateSurvey narrow = andSteps(context, far, SteppedScan.NARROW);
    // Each axis of floats has a chance of 1 in 32 to round to 1.0 within 2^20 points.
    boolean worthWidening = far > SteppedScan.SHORTEST || resolution.floating();
    if (!worthWidening
        || narrow.breakdown.isPresent()
        || narrow.blocks.isPresent()
        || narrow.reach() <= reach()
        || context.nearestDimension(SteppedScan.NARROW)
            >= context.nearestDimension(SteppedScan.WIDE)) {
      return narrow;
    }
    return narrow.andSteps(context, Math.max(SteppedScan.SHORTEST, far / 16), SteppedScan.WIDE);
  }
}
