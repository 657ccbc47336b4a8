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
    Sample sample = source.firstDraw().sample();
    if (!source.can(Capability.GENERATION) || sample.size() == 0) {
      return new SourceTraits(true, false, false);
    }
    int size = source.firstDraw().size();
    int count = Math.min(COMPARED, sample.size());
    if (sample.firstDifference(0, first(source, size, source.seed(), count)).isPresent()) {
      return new SourceTraits(false, false, false);
    }
    boolean dependsOnSize = dependsOnSize(source, sample, count);
    long asked = dependsOnSize ? size : Math.min(size, COMPARED);
    boolean dependsOnSeed =
        Arrays.stream(Seeds.scattered(source.seed(), 3))
            .anyMatch(
                seed -> sample.firstDifference(0, first(source, asked, seed, count)).isPresent());
    return new SourceTraits(true, dependsOnSize, dependsOnSeed);
  }

  private static boolean dependsOnSize(SampledSource source, Sample sample, int count) {
    int smaller = Math.min(COMPARED, source.firstDraw().size() / 2);
    try {
      return smaller > 0
          && sample
              .firstDifference(0, first(source, smaller, source.seed(), Math.min(count, smaller)))
              .isPresent();
    } catch (PluginFault fault) {
      if (fault.kind() != PluginFault.Kind.THREW) {
        throw fault;
      }
      // A finite set may exist in some sizes only.
      return true;
    }
  }

  private static double[][] first(SampledSource source, long size, long seed, int count) {
    try (GuardedStream cursor = source.guarded().open(source.dimension(), size, seed)) {
      return cursor.steps(count);
    }
  }
}
