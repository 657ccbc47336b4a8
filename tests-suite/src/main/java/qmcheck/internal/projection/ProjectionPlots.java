package qmcheck.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.BarSeries;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Text;

/** Plots of the scores of all pairs at one N. */
public final class ProjectionPlots {

  private static final int HEAT_CELLS = 96;

  private ProjectionPlots() {}

  /** Draws the t-values at N = 2^m. */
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
    return new Evidence.HeatMap(
        Text.format("The t-value of every pair at N = 2^%d", m),
        cell(span) + " At t = 0 a pair is perfect, and each step up doubles its largest empty box.",
        "t",
        pairs.dimension(),
        span,
        cells);
  }

  /** Draws {@code ratios[j][i]}, the discrepancies of pairs of so many points over random. */
  public static Evidence.HeatMap heatMap(double[][] ratios, int size) {
    int span = (ratios.length - 1) / HEAT_CELLS + 1;
    double[][] cells = new double[(ratios.length - 1) / span + 1][];
    Arrays.setAll(cells, row -> IntStream.rangeClosed(0, row).mapToDouble(column -> -1).toArray());
    for (int j = 1; j < ratios.length; j++) {
      for (int i = 0; i < j; i++) {
        double rounded = Math.round(100 * ratios[j][i]) / 100.0;
        cells[j / span][i / span] = Math.max(cells[j / span][i / span], rounded);
      }
    }
    return new Evidence.HeatMap(
        Text.format("Discrepancy of every pair at N = %,d", size),
        cell(span) + " Below 1 is better than typical random points.",
        "T_N over random",
        ratios.length,
        span,
        cells);
  }

  /**
   * Draws the projections by t-value, beside those of a baseline of as many dimensions if given.
   */
  public static Evidence.Bars histogram(
      int m, String name, NetScan scan, String baselineName, @Nullable NetScan baseline) {
    Map<String, long[]> counts = new LinkedHashMap<>(Map.of(name, scan.histogram(m)));
    if (baseline != null) {
      counts.put(baselineName, baseline.histogram(m));
    }
    return histogram(
        scan.projections().noun() + "s",
        2,
        m,
        "Lower t is better. Tables differ in the tail on the right, which the log scale brings out.",
        counts);
  }

  /** Draws named counts of pairs by t-value at N = base^m. */
  public static Evidence.Bars histogram(
      int base, int m, String caption, Map<String, long[]> counts) {
    return histogram("pairs", base, m, caption, counts);
  }

  private static Evidence.Bars histogram(
      String plural, int base, int m, String caption, Map<String, long[]> counts) {
    int width = counts.values().stream().mapToInt(row -> row.length).max().orElseThrow();
    List<BarSeries> series = new ArrayList<>();
    counts.forEach(
        (name, row) ->
            series.add(
                new BarSeries(
                    name, Arrays.stream(Arrays.copyOf(row, width)).asDoubleStream().toArray())));
    return new Evidence.Bars(
        Text.format(
            "%s by t-value at N = %d^%d", plural.equals("pairs") ? "Pairs" : "Windows", base, m),
        caption,
        "t",
        new Axis(plural, Scale.LOG),
        IntStream.range(0, width).mapToObj(Integer::toString).toList(),
        series);
  }

  private static String cell(int span) {
    return span == 1
        ? "Each cell is a pair of dimensions."
        : Text.format("Each cell spans %d dimensions each way and shows its worst pair.", span);
  }
}
