package qmcheck.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;

/** The windows among the first dimensions of a base-2 net, at every m up to a limit. */
public final class NetWindowScan extends NetScan {

  /** The time to test one shape of box. */
  private static final double SHAPE_SECONDS = 1e-7;

  // [last axis][m], all 0 where no window ends.
  private final int[][] t;

  private NetWindowScan(GeneratingMatrices matrices, ProjectionSet windows, int maxM, int[][] t) {
    super(matrices, windows, t.length, maxM, (axis, m) -> t[axis][m]);
    this.t = t;
  }

  static NetWindowScan of(
      GeneratingMatrices matrices,
      ProjectionSet windows,
      int dimension,
      int maxM,
      @Nullable NetWindowScan known,
      ParallelRunner runner) {
    double shapes =
        IntStream.rangeClosed(1, maxM).mapToDouble(m -> shapes(2, windows.width(), m)).sum();
    requireTime(windows.windows(dimension).size() * shapes * SHAPE_SECONDS, "window", dimension);
    List<int[]> t =
        runner.map(
            "window t-values",
            dimension,
            axis -> {
              if (!windows.endsAt(axis)) {
                return new int[maxM + 1];
              }
              int[] axes = windows.windowEndingAt(axis);
              return known != null && known.has(matrices, axes, maxM)
                  ? known.t[axis]
                  : tValues(matrices, axes, maxM);
            });
    return new NetWindowScan(matrices, windows, maxM, t.toArray(int[][]::new));
  }

  /** Returns the t-value of some axes at each m. */
  public static int[] tValues(GeneratingMatrices matrices, int[] axes, int maxM) {
    return IntStream.rangeClosed(0, maxM)
        .map(m -> m == 0 ? 0 : TValues.of(matrices, m, axes).t())
        .toArray();
  }

  /**
   * Returns about how many shapes of box a t-value must test. A shape of k digits is unbalanced
   * with probability about b^(k − m), so the search ends where the shapes outnumber b^(m − k).
   */
  public static double shapes(int base, int width, int m) {
    double shapes = 1;
    for (int k = 1; k <= m && shapes < Math.pow(base, m - k + 1); k++) {
      shapes *= (width + k - 1.0) / k;
    }
    return shapes;
  }

  @Override
  public NetScan rescan(GeneratingMatrices others, int dimension, int maxM, ParallelRunner runner) {
    return of(others, projections(), dimension, maxM, this, runner);
  }

  @Override
  public long[] histogram(int m) {
    long[] counts = new long[m + 1];
    IntStream.range(0, t.length)
        .filter(projections()::endsAt)
        .forEach(axis -> counts[t[axis][m]]++);
    return PairSummary.trimmed(counts);
  }

  @Override
  int[] axes(int last, int m) {
    return projections().windowEndingAt(last);
  }

  private boolean has(GeneratingMatrices others, int[] axes, int maxM) {
    return axes[axes.length - 1] < dimension()
        && maxM <= maxM()
        && Arrays.stream(axes)
            .allMatch(
                axis ->
                    IntStream.range(0, maxM)
                        .allMatch(c -> others.column(axis, c) == matrices().column(axis, c)));
  }
}
