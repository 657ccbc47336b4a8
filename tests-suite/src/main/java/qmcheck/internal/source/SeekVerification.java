package qmcheck.internal.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.random.Hash;

/** Compares the points after seeks within the sample with those that single steps gave. */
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
    try (GuardedStream stream =
        source.guarded().open(source.dimension(), source.firstDraw().size(), source.seed())) {
      for (int target : targets) {
        stream.seek(target);
        double[][] points = stream.steps(RUN);
        int from = position;
        Optional<Miss> miss =
            sample
                .firstBeyondRounding(target, points)
                .map(found -> new Miss(target, from, points, found));
        if (miss.isPresent()) {
          return new SeekVerification(targets.length, miss, Optional.empty());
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
