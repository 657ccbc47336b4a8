package qmcheck.internal.source;

import java.util.Optional;

/**
 * The sample, with how it was asked for.
 *
 * @param size the size with which the stream was opened
 * @param whole whether the sample is all the points that the source has
 * @param failure what stopped the generator, unless it was a clear refusal to go on
 */
public record FirstDraw(Sample sample, int size, boolean whole, Optional<PluginFault> failure) {
  private static final long MOST_COORDINATES = 1L << 26;

  /** A generator that stops sooner than this has failed, whatever reason it gives. */
  private static final int FEWEST_BEFORE_REFUSAL = 256;

  static FirstDraw of(SampledSource source, int usual) {
    long available = source.profile().maxSize();

    boolean affordable = available <= MOST_COORDINATES / source.dimension();
    // Part of a finite set says little of the set, unless the set was built to be extended.
    if (!source.can(Capability.GENERATION)
        || available <= usual
        || (affordable && available <= 4L * usual)) {
      return draw(source, (int) available);
    }
    FirstDraw part = draw(source, usual);
    return affordable && part.sample.size() == usual && part.sample.leavesQuarterEmpty(usual)
        ? draw(source, (int) available)
        : part;
  }

  private static FirstDraw draw(SampledSource source, int size) {
    Sample sample;
    try (GuardedStream stream = source.guarded().open(source.dimension(), size, source.seed())) {
      sample = Sample.draw(stream, source.dimension(), size);
    } catch (PluginFault fault) {
      return size > FEWEST_BEFORE_REFUSAL && Refusal.isClear(fault)
          ? smaller(source, size / 2, fault)
          : new FirstDraw(Sample.none(source.dimension(), fault), size, false, Optional.of(fault));
    }
    boolean enough = sample.size() >= FEWEST_BEFORE_REFUSAL;
    Optional<PluginFault> failure =
        sample.fault().filter(fault -> !(enough && Refusal.isClear(fault)));
    return new FirstDraw(sample, size, sample.size() == source.profile().maxSize(), failure);
  }

  /** A generator may refuse a size as soon as it is opened. */
  private static FirstDraw smaller(SampledSource source, int size, PluginFault refusal) {
    FirstDraw draw = draw(source, size);
    draw.sample.endedBy(refusal);
    return draw;
  }
}
