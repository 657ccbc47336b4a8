package qmcheck.internal.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The sample, with how it was asked for.
 *
 * @param size the size with which the stream was opened
 * @param whole whether the sample is all the points that the source has
 * @param failure what stopped the generator, unless it was a clear refusal to go on
 */
public record FirstDraw(Sample sample, int size, boolean whole, Optional<PluginFault> failure) {
  /** A finite set that is not built to be cut is drawn whole if it has no more than these. */
  public static final long MOST_COORDINATES = 1L << 26;

  /** Smaller sizes are not tried after a refusal. */
  private static final int FEWEST_BEFORE_REFUSAL = 256;

  private static final String ASK_AGAIN =
      " Choose a dimension that it accepts with --dim, or a size with --points.";

  static FirstDraw of(
      SampledSource source, int usual, Function<Sample, OptionalInt> latticePeriod) {
    long available = source.profile().maxSize();

    boolean affordable = available <= MOST_COORDINATES / source.dimension();
    // Part of a finite set says little of the set, unless the set was built to be extended.
    if (!source.can(Capability.GENERATION)
        || available <= usual
        || (affordable && available <= 4L * usual)) {
      return draw(source, (int) available);
    }
    FirstDraw part = draw(source, usual);
    int period = latticePeriod.apply(part.sample).orElse(Integer.MAX_VALUE);
    if (period <= Math.min(available, MOST_COORDINATES / source.dimension())) {
      // A lattice with a fixed number of points is a finite set, whether or not it says so.
      FirstDraw lattice = period == part.size ? part : draw(source, period);
      if (lattice.sample.size() == period
          && latticePeriod.apply(lattice.sample).orElse(0) == period) {
        return new FirstDraw(lattice.sample, period, true, Optional.empty());
      }
    }

    if (!affordable || part.sample.size() < usual || !part.sample.leavesQuarterEmpty(usual)) {
      return part;
    }
    // If the rest does not fill the gap, the part shows it as well and is far quicker to judge.
    FirstDraw whole = draw(source, (int) available);
    return Arrays.equals(
            part.sample.quartersReached(usual), whole.sample.quartersReached(whole.sample.size()))
        ? part
        : whole;
  }

  /** Returns whether a finite set is too large to be drawn whole. */
  public static boolean isTooLarge(SampledSource source) {
    return source.limit() > MOST_COORDINATES / source.dimension()
        && source.limit() < Integer.MAX_VALUE;
  }

  /** Draws the set of exactly this size, and tries no other if it is refused. */
  static FirstDraw exactly(SampledSource source, int size) {
    Sample sample = sample(source, size);
    return new FirstDraw(sample, size, true, of(source, sample, size).failure);
  }

  private static Sample sample(SampledSource source, int size) {
    try (GuardedStream stream = source.guarded().open(source.dimension(), size, source.seed())) {
      return Sample.draw(stream, source.dimension(), size);
    } catch (PluginFault fault) {
      return Sample.none(source.dimension(), fault);
    }
  }

  private static FirstDraw draw(SampledSource source, int size) {
    Sample sample = sample(source, size);
    return sample.size() == 0
            && size > FEWEST_BEFORE_REFUSAL
            && sample.fault().filter(Refusal::isClear).isPresent()
        ? smaller(source, size / 2, sample.fault().get())
        : of(source, sample, size);
  }

  private static FirstDraw of(SampledSource source, Sample sample, int size) {
    Optional<PluginFault> failure =
        sample.fault().filter(fault -> !FaultFindings.isBlameless(fault));
    return new FirstDraw(sample, size, sample.size() == source.profile().maxSize(), failure);
  }

  /** Returns the reason for skipping a check when the sample has no points. */
  public String whyEmpty() {
    return sample
        .fault()
        .filter(FaultFindings::isBlameless)
        .map(fault -> FaultFindings.skipReason(fault) + (Refusal.isClear(fault) ? ASK_AGAIN : ""))
        .orElse("The generator gave no points.");
  }

  /** A generator may refuse a size as soon as it is opened. */
  private static FirstDraw smaller(SampledSource source, int size, PluginFault refusal) {
    FirstDraw draw = draw(source, size);
    draw.sample.endedBy(refusal);
    return draw;
  }
}
