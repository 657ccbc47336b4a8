package qmcheck.internal.check;

import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;

/** Draws a source's first points under other seeds than that of the run. */
public final class SeedDraws {
  /** The points whose distribution over seeds is tested. */
  public static final int FIRST_POINTS = 8;

  private static final int BLOCK_COORDINATES = 1 << 16;

  private SeedDraws() {}

  /** Returns whether each seed gives a replicate of its own, and gives it again when asked. */
  public static boolean randomized(CheckContext context) {
    return context.traits().dependsOnSeed();
  }

  /**
   * Returns the first points, moved into [0, 1).
   *
   * @param dimension the dimension in which the source is opened
   * @param width how many leading coordinates are kept
   */
  public static double[][] points(
      CheckContext context, long seed, int dimension, int size, int width) {
    long asked = context.sets().kind() == AvailableSizes.Kind.SIZED ? size : context.sizeFor(size);
    double[][] points = new double[size][width];
    int block = Math.max(1, BLOCK_COORDINATES / dimension);
    try (GuardedStream stream = context.guarded().open(dimension, asked, seed)) {
      for (int done = 0; done < size; ) {
        for (double[] point : stream.steps(Math.min(block, size - done))) {
          for (int axis = 0; axis < width; axis++) {
            points[done][axis] = Sample.clean(point[axis]);
          }
          done++;
        }
      }
    }
    return points;
  }
}
