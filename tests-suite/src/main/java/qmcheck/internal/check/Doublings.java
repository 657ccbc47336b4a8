package qmcheck.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.source.Sample;

/**
 * Gives one point from each doubling of N. A relation that is linear in the index, as those of nets
 * and lattices are, holds throughout a doubling if it holds before it and at one of its points.
 */
public final class Doublings {
  /** A window has so many points on each side of a power of 2. */
  static final int SIDE = 8;

  /**
   * The point taken lies this far into its doubling, clear of a stray point or two at the start.
   */
  private static final int PROBE = 5;

  /** Two points are equal if they agree on so many axes. */
  private static final int COMPARED = 4;

  private final CheckContext context;
  private final IntFunction<Optional<double[][]>> windows;
  private final List<double[][]> seen = new ArrayList<>();

  private Doublings(CheckContext context, IntFunction<Optional<double[][]>> windows) {
    this.context = context;
    this.windows = windows;
    seen.add(context.sample().axes());
  }

  /** Takes the points from the sample, and beyond it from a seek if there is one. */
  public static Doublings of(CheckContext context) {
    return new Doublings(context, k -> context.farPoints().tryAt((1L << k) - SIDE, 2 * SIDE));
  }

  public static Doublings of(CheckContext context, SteppedPoints stepped) {
    return new Doublings(context, k -> Optional.ofNullable(stepped.windows().get(k)));
  }

  /**
   * Returns a point with an index from 2^k to 2^(k+1). There is none if the source cannot give it,
   * or gives an earlier point again: once the index has wrapped, a relation holds for no merit of
   * its own.
   */
  public Optional<double[]> point(int k) {
    Sample sample = context.sample();
    if (2L << k <= sample.size()) {
      return Optional.of(PointSets.column(sample.axes(), (1 << k) + PROBE));
    }
    double[][] window = (2L << k) - 1 > context.limit() ? null : windows.apply(k).orElse(null);
    if (window == null) {
      return Optional.empty();
    }
    double[] point = PointSets.column(window, SIDE + PROBE);
    seen.add(window);
    long own = (1L << k) + PROBE < sample.size() ? 2 : 1;
    return seen.stream().mapToLong(axes -> occurrences(point, axes)).sum() > own
        ? Optional.empty()
        : Optional.of(point);
  }

  private long occurrences(double[] point, double[][] axes) {
    double tolerance = 2 * context.sample().resolution().tolerance();
    int compared = Math.min(COMPARED, point.length);
    long count = 0;
    for (int n = 0; n < axes[0].length; n++) {
      int j = 0;
      while (j < compared && Math.abs(axes[j][n] - point[j]) <= tolerance) {
        j++;
      }
      count += j == compared ? 1 : 0;
    }
    return count;
  }
}
