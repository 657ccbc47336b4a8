package qmcheck.internal.check;

import java.util.function.LongFunction;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SeedSeries;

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
    return points(context, new long[] {seed}, dimension, size, width).apply(seed);
  }

  /** Returns what gives the same for each of many seeds, once. */
  public static LongFunction<double[][]> points(
      CheckContext context, long[] seeds, int dimension, int size, int width) {
    long asked = context.sets().kind() == AvailableSizes.Kind.SIZED ? size : context.sizeFor(size);
    LongFunction<GuardedStream> streams =
        context.streams(new SeedSeries(dimension, asked, seeds, size));
    int block = Math.max(1, BLOCK_COORDINATES / dimension);
    return seed -> {
      double[][] points = new double[size][];
      try (GuardedStream stream = streams.apply(seed)) {
        for (int done = 0; done < size; done += block) {
          double[][] drawn = stream.steps(Math.min(block, size - done));
          System.arraycopy(Sample.clean(drawn, width), 0, points, done, drawn.length);
        }
      }
      return points;
    };
  }

  /** Lets a randomized sequence draw the first points under these seeds while other checks run. */
  public static void expect(CheckContext context, long[] seeds, int dimension, int size) {
    if (context.runner().threads() > 1
        && randomized(context)
        && !context.traits().dependsOnSize()
        && context.limit() > context.firstDraw().size()) {
      context.drawAhead(new SeedSeries(dimension, context.sizeFor(size), seeds, size));
    }
  }
}
