package qmcheck.internal.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sorts a heat map's values into a few bands, which darken from best to worst.
 *
 * @param edges band k holds the values from edge k, inclusive, to edge k + 1
 */
record HeatScale(List<Double> edges, boolean wholeNumbers) {
  /** Lightness falls steadily, so the order survives colour blindness and a grey printer. */
  private static final List<String> RAMP =
      List.of(
          "#fdf3c4", "#fcdc90", "#fbbb68", "#f69353", "#e96b4d", "#cf4858", "#a92e66", "#7e1e6d",
          "#531a68");

  static HeatScale of(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double low = values.length == 0 ? 0 : range.getMin();
    double high = values.length == 0 ? 0 : range.getMax();
    boolean whole = Arrays.stream(values).allMatch(v -> v == Math.rint(v) && v < 1e6);
    boolean wide = !whole && low > 0 && high > 30 * low;
    return new HeatScale(wide ? geometric(low, high) : even(low, high, whole), whole);
  }

  private static List<Double> even(double low, double high, boolean whole) {
    if (whole) {
      double width = Math.ceil((high - low + 1) / RAMP.size());
      int bands = (int) ((high - low) / width) + 1;
      return IntStream.rangeClosed(0, bands).mapToObj(k -> low + k * width).toList();
    }
    double span = Math.max(high - low, Math.max(high * 1e-3, 1e-12));
    double step = Ticks.roundStep(span / (RAMP.size() - 1));
    double first = Math.floor(low / step);
    int bands = Math.min(RAMP.size(), (int) (Math.floor(high / step) - first) + 1);
    return IntStream.rangeClosed(0, bands).mapToObj(k -> (first + k) * step).toList();
  }

  /** Ratios to random can span decades, and even bands would then show only the very worst. */
  private static List<Double> geometric(double low, double high) {
    List<Double> edges = new ArrayList<>(List.of(Ticks.roundStep(high * (1 + 1e-6))));
    boolean decades = high > 2000 * low;
    while (edges.size() < RAMP.size() && edges.get(0) > low) {
      edges.add(0, decades ? edges.get(0) / 10 : Ticks.roundStep(edges.get(0) / 2.6));
    }
    if (edges.get(0) > low) {
      edges.add(0, 0.0);
    }
    return edges;
  }

  int bands() {
    return edges.size() - 1;
  }

  int band(double value) {
    int band = 0;
    while (band < bands() - 1 && value >= edges.get(band + 1)) {
      band++;
    }
    return band;
  }

  String colour(int band) {
    return RAMP.get(band * (RAMP.size() - 1) / Math.max(1, bands() - 1));
  }

  String label(int band) {
    double from = edges.get(band);
    double to = edges.get(band + 1) - (wholeNumbers ? 1 : 0);
    return from == to ? Tick.plain(from) : Tick.plain(from) + " – " + Tick.plain(to);
  }
}
