package qmcheck.internal.source;

import java.util.Arrays;

/**
 * What a source's points depend on, found by asking again with other arguments.
 *
 * @param repeatable whether equal arguments give equal points; if not, the rest cannot be told
 */
public record SourceTraits(boolean repeatable, boolean dependsOnSize, boolean dependsOnSeed) {
  private static final int COMPARED = 64;

  static SourceTraits of(SampledSource source) {
    if (!source.can(Capability.GENERATION) || source.firstDraw().sample().size() == 0) {
      return new SourceTraits(true, false, false);
    }
    int size = source.firstDraw().size();
    if (differs(source, size, source.seed())) {
      return new SourceTraits(false, false, false);
    }
    boolean dependsOnSize = dependsOnSize(source);
    long asked = dependsOnSize ? size : Math.min(size, COMPARED);
    boolean dependsOnSeed =
        Arrays.stream(Seeds.scattered(source.seed(), 3))
            .anyMatch(seed -> differs(source, asked, seed));
    return new SourceTraits(true, dependsOnSize, dependsOnSeed);
  }

  private static boolean dependsOnSize(SampledSource source) {
    int smaller = Math.min(COMPARED, source.firstDraw().size() / 2);
    try {
      return smaller > 0 && differs(source, smaller, source.seed());
    } catch (PluginFault fault) {
      if (fault.kind() != PluginFault.Kind.THREW) {
        throw fault;
      }
      // A finite set may exist in some sizes only.
      return true;
    }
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
