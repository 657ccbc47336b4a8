package qmcheck.internal.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.result.Evidence.BarSeries;
import qmcheck.internal.result.Evidence.Bars;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Text;

/** Grouped bars. They are vertical if the labels are short, and horizontal otherwise. */
public final class BarPlot {
  private static final int LONGEST_SHORT_LABEL = 6;
  private static final double BAR_HEIGHT = 11;
  private static final double MAX_BAR_LENGTH = Svg.WIDTH - 64;

  private final Bars bars;
  private final PlotAxis axis;

  private BarPlot(Bars bars) {
    this.bars = bars;
    this.axis =
        PlotAxis.forBars(
            bars.y().scale(),
            bars.series().stream().flatMapToDouble(s -> Arrays.stream(s.values())).toArray());
  }

  public static Plot of(Bars bars) {
    BarPlot plot = new BarPlot(bars);
    List<Plot.Key> legend = new ArrayList<>();
    for (BarSeries series : bars.series()) {
      legend.add(new Plot.Key(Svg.swatch(bar(legend.size(), -6, -5, 12, 10)), series.name()));
    }
    boolean vertical = bars.categories().stream().allMatch(c -> c.length() <= LONGEST_SHORT_LABEL);
    return new Plot(vertical ? plot.vertical() : plot.horizontal(), legend);
  }

  private Svg vertical() {
    int count = bars.categories().size();
    List<Tick> ticks =
        IntStream.range(0, count).mapToObj(i -> new Tick(i, bars.categories().get(i))).toList();
    PlotArea area = PlotArea.wide(PlotAxis.linear(-0.6, count - 0.4, ticks), axis);
    Svg drawing =
        area.drawing(bars.title(), bars.xLabel(), bars.y().label()).with(area.horizontalGrid());
    double base = axis.scale() == Scale.LINEAR ? area.y(0) : area.bottom();
    double width = 0.8 * (area.x(1) - area.x(0)) / bars.series().size();
    for (int s = 0; s < bars.series().size(); s++) {
      for (int i = 0; i < count; i++) {
        double end = area.y(value(s, i));
        if (Double.isFinite(end) && end != base) {
          double x = area.x(i - 0.4) + s * width;
          drawing.with(
              bar(s, x, Math.min(base, end), width, Math.abs(end - base)).with(tooltip(s, i)));
        }
      }
    }
    return drawing;
  }

  /** Each bar has its value at its end, so the drawing needs no axis. */
  private Svg horizontal() {
    double groupHeight = 22 + bars.series().size() * (BAR_HEIGHT + 1);
    Svg drawing = Svg.drawing(bars.title(), 22 + bars.categories().size() * groupHeight);
    String scale = axis.scale() == Scale.LINEAR ? "" : " (log scale)";
    drawing.with(Svg.label(0, 12, "start", bars.y().label() + scale + " →", Svg.WIDTH));
    double base = axis.scale() == Scale.LINEAR ? axis.fraction(0) * MAX_BAR_LENGTH : 0;
    for (int i = 0; i < bars.categories().size(); i++) {
      double top = 22 + i * groupHeight;
      drawing.with(Svg.label(0, top + 12, "start", bars.categories().get(i), Svg.WIDTH));
      for (int s = 0; s < bars.series().size(); s++) {
        double y = top + 17 + s * (BAR_HEIGHT + 1);
        double length = axis.fraction(value(s, i)) * MAX_BAR_LENGTH;
        double end = Double.isFinite(length) ? length : base;
        drawing.with(
            bar(s, Math.min(base, end), y, Math.abs(end - base), BAR_HEIGHT),
            Svg.text(Math.max(base, end) + 5, y + 9.5, "start", valueText(s, i)).withClass("axes"));
      }
    }
    return drawing;
  }

  /** Every second series is hollow, so that neighbours differ without colour. */
  private static Svg bar(int series, double x, double y, double width, double height) {
    Svg bar = Svg.rectangle(x, y, width, height).attr("fill", "currentColor");
    if (series % 2 == 1) {
      bar.attr("fill-opacity", "0.3").attr("stroke", "currentColor").set("stroke-width", 0.8);
    }
    return SeriesStyle.subject(series, 0).colourGroup().with(bar);
  }

  private Svg tooltip(int series, int category) {
    return Svg.tooltip(bars.categories().get(category) + ": " + valueText(series, category));
  }

  private String valueText(int series, int category) {
    double value = value(series, category);
    if (axis.scale() == Scale.LOG10_GIVEN) {
      return "10^" + Text.number(value);
    }
    boolean count = value == Math.rint(value) && Math.abs(value) < 1e9;
    return count ? Text.format("%,d", (long) value) : Text.number(value);
  }

  private double value(int series, int category) {
    double[] values = bars.series().get(series).values();
    return category < values.length ? values[category] : Double.NaN;
  }
}
