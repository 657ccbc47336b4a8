package qmcheck.internal.check.randomization;

import java.util.Arrays;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.Sample;

/**
 * The first few points under many seeds.
 *
 * @param points {@code points[replicate][index][axis]}
 */
record Replicates(double[][][] points) {
  private static final int POINTS = 8;

  /** Skips the check unless the seed changes the points. */
  static void requireRandomized(CheckContext context) {
    context.requireGenerator("seed");
    context.sample(POINTS);
    if (!context.traits().repeatable()) {
      throw new CheckSkippedException(
          "The generator gives other points each time, whatever the seed.");
    }
    if (!context.traits().dependsOnSeed()) {
      throw CheckSkippedException.notApplicable("The seed does not change the points.");
    }
  }

  /** Returns how many seeds to try; each opening costs more with the dimension, or a process. */
  static int count(CheckContext context) {
    if (!context.can(Capability.CHEAP_STREAMS)) {
      return context.sizes().costlyReplicates();
    }
    return Math.max(
        64,
        context.sizes().replicates()
            / Integer.highestOneBit(Math.max(1, context.dimension() / 64)));
  }

  static Replicates draw(CheckContext context, long[] seeds) {
    // Any size will do for a set that depends on it, and a small one is cheap.
    long size =
        context.sets().kind() == AvailableSizes.Kind.SIZED
            ? context.sets().size(16)
            : context.sizeFor(POINTS);
    int s = context.dimension();
    return new Replicates(
        Arrays.stream(seeds)
            .mapToObj(seed -> Sample.clean(context.guarded().firstPoints(s, size, seed, POINTS), s))
            .toArray(double[][][]::new));
  }

  int size() {
    return points.length;
  }

  int dimension() {
    return points[0][0].length;
  }

  /** Returns one coordinate of one point under every seed. */
  double[] across(int index, int axis) {
    return Arrays.stream(points).mapToDouble(replicate -> replicate[index][axis]).toArray();
  }
}
