package qmcheck.internal.check;

import java.util.stream.IntStream;
import qmcheck.internal.measure.GridCounts;

/** Tells axes whose counts are those of random values. */
public final class RandomLike {
  /** On 64 cells, random values have a χ² outside these multiples of its mean once in 10^9. */
  private static final double LEAST = 0.25;

  private static final double GREATEST = 2.5;

  /** On 8 cells or more, random values get below this χ² ratio once in 10^6. */
  private static final double STRATIFIED = 0.01;

  private static final int FEWEST_STRATA = 8;

  private record Tail(int start) {}

  private RandomLike() {}

  /** Returns whether an axis follows no rule, and is neither more nor less even than chance. */
  public static boolean axis(CheckContext context, int axis) {
    double[] values = context.sample().axis(axis);
    return context.recognition().axes().get(axis).isEmpty()
        && IntStream.of(64, 512, 4096)
            .map(cells -> Math.max(64, Math.min(cells, values.length / 4)))
            .mapToDouble(cells -> GridCounts.ofAxis(values, 0, values.length, cells).unevenness())
            .allMatch(ratio -> ratio > LEAST && ratio < GREATEST)
        && !isJittered(values);
  }

  /**
   * Returns the axis from which all are random, after two or more that are not. That is a design:
   * quasi-Monte Carlo for the leading variables. With no such tail it returns the dimension.
   */
  public static int tail(CheckContext context) {
    return context.once(Tail.class, () -> new Tail(findTail(context))).start;
  }

  private static int findTail(CheckContext context) {
    int start = context.dimension();
    while (start > 0 && axis(context, start - 1)) {
      start--;
    }
    return start >= 2 && IntStream.range(0, 2).noneMatch(j -> axis(context, j))
        ? start
        : context.dimension();
  }

  /**
   * Returns whether the values fill coarse strata equally, as those of a jittered grid do. Within a
   * stratum they are random, so finer cells hide it.
   */
  public static boolean isJittered(double[] values) {
    int size = values.length;
    return IntStream.rangeClosed(FEWEST_STRATA, 2 * (int) Math.sqrt(size))
        .filter(strata -> size % strata == 0)
        .anyMatch(strata -> GridCounts.ofAxis(values, 0, size, strata).unevenness() < STRATIFIED);
  }
}
