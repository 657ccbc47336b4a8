package qmcheck.internal.source;

import java.util.Arrays;

/**
 * What a source's points depend on, found by asking again with other arguments.
 *
 * @param repeatable whether equal arguments give equal points; if not, the rest cannot be told
 * @param leastSize the least size that it was seen to accept
 */
public record SourceTraits(
    boolean repeatable, boolean dependsOnSize, boolean dependsOnSeed, int leastSize) {
  private static final int COMPARED = 64;

  static SourceTraits of(SampledSource source) {
    if (!source.can(Capability.GENERATION) || source.firstDraw().sample().size() == 0) {
      return new SourceTraits(true, false, false, 1);
    }
    int size = source.firstDraw().size();
    if (differs(source, size, source.seed())) {
      return new SourceTraits(false, false, false, size);
    }
    for (int smaller = Math.max(1, Math.min(COMPARED, size / 2)); smaller < size; smaller *= 2) {
      try {
        return withSeeds(source, differs(source, smaller, source.seed()), smaller);
      } catch (PluginFault fault) {
        // A set may exist in some sizes only.
        if (!Refusal.isDeliberate(fault)) {
          throw fault;
        }
      }
    }
    return withSeeds(source, size > 1, size);
  }

  /** Returns the traits of the source when it is asked for one size alone. */
  public SourceTraits heldTo(int size) {
    return new SourceTraits(repeatable, true, dependsOnSeed, size);
  }

  private static SourceTraits withSeeds(
      SampledSource source, boolean dependsOnSize, int leastSize) {
    long size = dependsOnSize ? source.firstDraw().size() : leastSize;
    boolean dependsOnSeed =
        Arrays.stream(Seeds.scattered(source.seed(), 3))
            .anyMatch(seed -> differs(source, size, seed));
    return new SourceTraits(true, dependsOnSize, dependsOnSeed, leastSize);
  }

  /** Returns whether these arguments give other first points than the sample's. */
  private static boolean differs(SampledSource source, long size, long seed) {
    Sample sample = source.firstDraw().sample();
    int count = (int) Math.min(size, Math.min(COMPARED, sample.size()));
    return sample
        .firstDifference(0, source.guarded().firstPoints(source.dimension(), size, seed, count))
        .isPresent();
  }
}
