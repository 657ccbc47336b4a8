package qmcheck.internal.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.random.Hash;

/** Holds seeks within the sample against single steps. */
public record SeekVerification(int seeks, Optional<Miss> miss, Optional<PluginFault> fault) {
  private static final int RUN = 4;

  /**
   * A seek after which the points were not the sample's.
   *
   * @param from the index of the point that would have come next without the seek
   * @param points what came instead
   */
  public record Miss(int target, int from, double[][] points, Sample.Coordinate difference) {}

  public boolean sound() {
    return miss.isEmpty() && fault.isEmpty();
  }

  static SeekVerification of(SampledSource source) {
    Sample sample = source.sample(4 * RUN);
    int[] targets = targets(source, sample.size() - RUN);
    int position = 0;
    try (GuardedStream cursor =
        source.guarded().open(source.dimension(), source.firstDraw().size(), source.seed())) {
      for (int target : targets) {
        cursor.seek(target);
        double[][] points = cursor.steps(RUN);
        Optional<Sample.Coordinate> difference = sample.firstBeyondRounding(target, points);
        if (difference.isPresent()) {
          return new SeekVerification(
              targets.length,
              Optional.of(new Miss(target, position, points, difference.get())),
              Optional.empty());
        }
        position = target + RUN;
      }
    } catch (PluginFault fault) {
      return new SeekVerification(targets.length, Optional.empty(), Optional.of(fault));
    }
    return new SeekVerification(targets.length, Optional.empty(), Optional.empty());
  }

  /** Forwards and backwards, to the start, around each power of two, and at random. */
  private static int[] targets(SampledSource source, int last) {
    int[] few = {Math.min(last, 1000) - 3, 5, 0, last, 1};
    if (!source.can(Capability.CHEAP_STREAMS)) {
      return few;
    }
    long key = Hash.key(source.seed(), 0x5eec);
    IntStream edges =
        IntStream.range(1, 31)
            .flatMap(bits -> IntStream.of((1 << bits) + 1, 1 << bits, (1 << bits) - 1));
    IntStream random = IntStream.range(0, 32).map(i -> (int) Hash.below(Hash.at(key, i), last));
    return IntStream.concat(Arrays.stream(few), IntStream.concat(edges, random))
        .filter(target -> target <= last)
        .toArray();
  }
}
