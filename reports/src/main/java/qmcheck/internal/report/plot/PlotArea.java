package qmcheck.internal.report.plot;

import java.util.List;
import java.util.stream.IntStream;

/** The rectangle that data is drawn in, with a labelled axis along its left and its bottom. */
record PlotArea(PlotAxis x, PlotAxis y, double left, double height) {
  private static final double TOP = 24;
  private static final double BELOW = 40;
  private static final double RIGHT = Svg.WIDTH - 12;
  private static final double GAP = 6;

  static PlotArea wide(PlotAxis x, PlotAxis y) {
    return new PlotArea(x, y, roomForLabels(y), 200);
  }

  static PlotArea square(PlotAxis x, PlotAxis y) {
    return new PlotArea(x, y, roomForLabels(y), RIGHT - roomForLabels(y));
  }

  private static double roomForLabels(PlotAxis y) {
    double widest = y.ticks().stream().mapToDouble(Tick::width).max().orElse(0);
    return Math.ceil(Math.max(26, widest + GAP + 2));
  }

  double top() {
    return TOP;
  }

  double width() {
    return RIGHT - left;
  }

  double bottom() {
    return TOP + height;
  }

  double x(double value) {
    return left + x.fraction(value) * width();
  }

  double y(double value) {
    return bottom() - y.fraction(value) * height;
  }

  /** Returns a drawing that holds the axes. The y label is horizontal, above its axis. */
  Svg drawing(String title, String xLabel, String yLabel) {
    Svg labels = Svg.group().withClass("axes");
    StringBuilder marks = new StringBuilder("M" + Svg.point(left, TOP));
    marks.append('V').append(Svg.number(bottom())).append('H').append(Svg.number(RIGHT));
    for (Tick tick : y.ticks()) {
      labels.with(tick.text(left - GAP, yOf(tick) + 4, "end"));
      marks.append('M').append(Svg.point(left, yOf(tick))).append("h-3");
    }
    for (Tick tick : spaced(x.ticks())) {
      double centre = Math.min(xOf(tick), Svg.WIDTH - tick.width() / 2);
      labels.with(tick.text(centre, bottom() + 18, "middle"));
      marks.append('M').append(Svg.point(xOf(tick), bottom())).append("v3");
    }
    return Svg.drawing(title, bottom() + BELOW)
        .with(
            labels.with(Svg.stroke(marks, 0.8).set("opacity", 0.6)),
            Svg.label(0, 12, "start", (y.high() > y.low() ? "↑ " : "↓ ") + yLabel, Svg.WIDTH),
            Svg.label(RIGHT, bottom() + BELOW - 4, "end", xLabel + " →", RIGHT));
  }

  Svg horizontalGrid() {
    StringBuilder lines = new StringBuilder();
    y.ticks().forEach(t -> lines.append("M" + Svg.point(left, yOf(t)) + "H" + Svg.number(RIGHT)));
    return faint(lines);
  }

  Svg verticalGrid() {
    StringBuilder lines = new StringBuilder();
    x.ticks().forEach(t -> lines.append("M" + Svg.point(xOf(t), TOP) + "v" + Svg.number(height)));
    return faint(lines);
  }

  static Svg faint(CharSequence lines) {
    return Svg.stroke(lines, 0.7).attr("opacity", "0.13");
  }

  /** Keeps every k-th tick, for the least k at which the labels do not touch. */
  private List<Tick> spaced(List<Tick> ticks) {
    int stride = 1;
    while (crowded(ticks, stride)) {
      stride++;
    }
    int every = stride;
    return IntStream.iterate(0, i -> i < ticks.size(), i -> i + every)
        .mapToObj(ticks::get)
        .toList();
  }

  private boolean crowded(List<Tick> ticks, int stride) {
    for (int i = stride; i < ticks.size(); i += stride) {
      Tick before = ticks.get(i - stride);
      Tick after = ticks.get(i);
      if (xOf(after) - xOf(before) < (before.width() + after.width()) / 2 + GAP) {
        return true;
      }
    }
    return false;
  }

  private double xOf(Tick tick) {
    return left + x.fractionAt(tick.at()) * width();
  }

  private double yOf(Tick tick) {
    return bottom() - y.fractionAt(tick.at()) * height;
  }
}
