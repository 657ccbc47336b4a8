package qmcheck.internal.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.random.Hash;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/**
 * What is kept of the points of a source that cannot jump, when they are drawn one by one to follow
 * up a symptom.
 *
 * @param bits the points came from the first 2^bits
 * @param scattered by axis, one point at random from each of many equal stretches
 * @param windows by axis, the points of {@link Doublings} around each 2^k, by k
 */
public record SteppedPoints(int bits, double[][] scattered, Map<Integer, double[][]> windows) {
  /** A second or so of drawing. */
  public static final int MOST_BITS = 22;

  private static final int MOST_COORDINATES = 1 << 25;
  private static final int SCATTERED = 4096;

  /**
   * Returns the bits that so many first axes can be followed to, or 0 if the sample has as many.
   */
  public static int bits(CheckContext context, int width) {
    if (!context.can(Capability.GENERATION)
        || !context.traits().repeatable()
        || context.traits().dependsOnSize()) {
      return 0;
    }
    long points = Math.min(context.limit(), MOST_COORDINATES / context.nearestDimension(width));
    int bits = Math.min(MOST_BITS, TValues.digits(2, points));
    return 1 << bits > Math.max(SCATTERED, context.sample().size()) ? bits : 0;
  }

  /**
   * Draws the first axes, unless the source breaks down or gives other points than the sample's.
   */
  public static Optional<SteppedPoints> of(CheckContext context, int width) {
    int bits = bits(context, width);
    if (bits == 0) {
      return Optional.empty();
    }
    int dimension = context.nearestDimension(width);
    try (GuardedStream stream = context.guarded().open(dimension, 1L << bits, context.seed())) {
      return draw(stream, bits, context.sample());
    } catch (PluginFault fault) {
      // The check of late indices meets the fault again and reports it.
      return Optional.empty();
    }
  }

  private static Optional<SteppedPoints> draw(GuardedStream stream, int bits, Sample sample) {
    int stretch = (1 << bits) / SCATTERED;
    int step = Math.max(stretch, SCATTERED);
    double[][] scattered = new double[SCATTERED][];
    Map<Integer, double[][]> windows = new HashMap<>();
    double[][] before = {};
    for (int start = 0; start < 1 << bits; start += step) {
      double[][] points = stream.steps(step);
      if (start == 0 && !startsLike(sample, points)) {
        return Optional.empty();
      }
      for (int at = 0; at < step; at += stretch) {
        int i = (start + at) / stretch;
        scattered[i] = points[at + (int) Hash.below(Hash.at(0, i), stretch)];
      }
      if (Integer.bitCount(start) == 1) {
        double[][] window =
            Arrays.copyOfRange(before, step - Doublings.SIDE, step + Doublings.SIDE);
        System.arraycopy(points, 0, window, Doublings.SIDE, Doublings.SIDE);
        windows.put(Integer.numberOfTrailingZeros(start), PointSets.byAxis(window));
      }
      before = points;
    }
    return Optional.of(
        new SteppedPoints(
            bits, PointSets.byAxis(Sample.clean(scattered, scattered[0].length)), windows));
  }

  private static boolean startsLike(Sample sample, double[][] points) {
    int n = Math.min(sample.size(), points.length) - 1;
    return IntStream.range(0, points[n].length).allMatch(j -> points[n][j] == sample.axis(j)[n]);
  }
}
