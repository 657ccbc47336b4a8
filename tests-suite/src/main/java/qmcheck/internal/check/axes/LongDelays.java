package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/** Finds axes that copy others with a delay that is longer than the sample. */
final class LongDelays {
  private static final int MOST_COORDINATES = 1 << 23;
  private static final int BLOCK = 4096;
  private static final int WINDOW = 256;

  private LongDelays() {}

  /**
   * Returns such copies among the leading axes. Drawing so far is costly, so it is done only if the
   * first axis leaves half of the square empty with another, as it does with a delayed copy of
   * itself.
   */
  static List<AxisCopy> find(CheckContext context) {
    Sample sample = context.sample();
    if (sample.size() < BLOCK
        || context.limit() <= sample.size()
        || !context.traits().repeatable()
        || context.traits().dependsOnSize()
        || !firstAxisHasEmptyPair(context)) {
      return List.of();
    }
    int s = sample.dimension();
    long end = Math.min(context.limit(), Integer.highestOneBit(MOST_COORDINATES / s));
    RunIndex runs = new RunIndex(sample.axes(), WINDOW);
    Map<Integer, AxisCopy> found = new TreeMap<>();
    try (GuardedStream stream = context.guarded().open(s, end, context.seed())) {
      double[][] previous = stream.steps(BLOCK);
      for (int start = 0; start + 2L * BLOCK <= end; start += BLOCK) {
        double[][] next = stream.steps(BLOCK);
        double[][] axes =
            PointSets.byAxis(
                Stream.concat(Arrays.stream(previous), Arrays.stream(next).limit(WINDOW))
                    .toArray(double[][]::new));
        for (int j = 0; j < s; j++) {
          for (int n = 0; n < BLOCK; n++) {
            int ahead = runs.find(axes[j], n);
            int lag = start + n - WINDOW;
            if (ahead >= 0
                && ahead != j
                && lag > 0
                && Arrays.equals(axes[j], n, n + WINDOW, sample.axis(ahead), WINDOW, 2 * WINDOW)) {
              found.putIfAbsent(
                  Math.max(j, ahead),
                  new AxisCopy(
                      Math.min(j, ahead),
                      Math.max(j, ahead),
                      AxisCopy.Relation.COPY,
                      ahead > j ? lag : -lag,
                      0));
            }
          }
        }
        previous = next;
      }
    } catch (PluginFault fault) {
      // The late-index check meets the fault again, and reports it.
    }
    return List.copyOf(found.values());
  }

  private static boolean firstAxisHasEmptyPair(CheckContext context) {
    double[] first = context.sample().axis(0);
    return IntStream.range(1, Math.min(context.dimension(), 64))
        .mapToObj(j -> GridCounts.ofPair(first, context.sample().axis(j), 16, 16))
        .anyMatch(
            grid ->
                2 * Arrays.stream(grid.counts()).filter(count -> count == 0).count()
                    >= grid.counts().length);
  }
}
