package qmcheck.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.BarSeries;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Text;

/** Plots of the t-values of all pairs at one N. */
public final class ProjectionPlots {
  private ProjectionPlots() {}

  public static Evidence.HeatMap heatMap(PairSummary pairs, int m) {
    int[][] worst = pairs.heatMap(m);
    int span = pairs.cellSize();
    double[][] cells = new double[worst.length][];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Arrays.stream(worst[i], 0, i + 1).asDoubleStream().toArray();
      if (Math.min(span, pairs.dimension() - i * span) == 1) {
        cells[i][i] = -1;
      }
    }
    String cell =
        span == 1
            ? "Each cell is a pair of dimensions."
            : Text.format("Each cell spans %d dimensions each way and shows its worst pair.", span);
    return new Evidence.HeatMap(
        Text.format("The t-value of every pair at N = 2^%d", m),
        cell + " At t = 0 a pair is perfect, and each step up doubles its largest empty box.",
        "t",
        pairs.dimension(),
        span,
        cells);
  }

  /** Returns the pairs by t-value, beside those of a baseline of as many dimensions if given. */
  public static Evidence.Bars histogram(
      int m, String name, PairSummary pairs, String baselineName, @Nullable PairSummary baseline) {
    int width = pairs.histogram(m).length;
    width = baseline == null ? width : Math.max(width, baseline.histogram(m).length);
    List<BarSeries> series = new ArrayList<>(List.of(bars(name, pairs.histogram(m), width)));
    if (baseline != null) {
      series.add(bars(baselineName, baseline.histogram(m), width));
    }
    return new Evidence.Bars(
        Text.format("Pairs by t-value at N = 2^%d", m),
        "Lower t is better. Tables differ in the tail on the right, which the log scale brings out.",
        "t",
        new Axis("pairs", Scale.LOG),
        IntStream.range(0, width).mapToObj(Integer::toString).toList(),
        series);
  }

  private static BarSeries bars(String name, long[] counts, int width) {
    return new BarSeries(
        name, Arrays.stream(Arrays.copyOf(counts, width)).asDoubleStream().toArray());
  }
}
