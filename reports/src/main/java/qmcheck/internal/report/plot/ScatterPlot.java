package qmcheck.internal.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qmcheck.internal.result.Evidence.Box;
import qmcheck.internal.result.Evidence.Scatter;
import qmcheck.internal.result.Text;

/** Points in the unit square, with the witness box over them. */
public final class ScatterPlot {
  /** Points are rounded to this many steps a side, a third of a pixel at the usual size. */
  private static final int GRID = 1024;

  private static final double SMALL_BOX = 8;
  private static final SeriesStyle POINTS = SeriesStyle.subject(0, 0);
  private static final SeriesStyle WITNESS = SeriesStyle.subject(1, 0);

  private ScatterPlot() {}

  public static Plot of(Scatter scatter) {
    PlotAxis unit =
        PlotAxis.linear(
            0, 1, DoubleStream.of(0, 0.25, 0.5, 0.75, 1).mapToObj(Tick::linear).toList());
    PlotArea area = PlotArea.square(unit, unit);
    int count = Math.min(scatter.x().length, scatter.y().length);
    Svg drawing =
        area.drawing(scatter.title(), scatter.xLabel(), scatter.yLabel())
            .with(area.horizontalGrid(), area.verticalGrid(), dots(scatter, count, area));
    List<Plot.Key> legend = new ArrayList<>();
    Svg dot = Svg.swatch(POINTS.colourGroup().with(Svg.shape(POINTS.marker(0, 0))));
    legend.add(new Plot.Key(dot, Text.count(count, "point")));
    Box box = scatter.box();
    if (box != null) {
      drawing.with(witness(box, area));
      legend.add(new Plot.Key(Svg.swatch(box(-9, -5, 18, 10)), box.label()));
    }
    return new Plot(drawing, legend);
  }

  /**
   * Draws all points as one path of empty strokes with round caps. Sorted by x and given as
   * relative whole numbers, a point takes about eight bytes, against forty for a circle.
   */
  private static Svg dots(Scatter scatter, int count, PlotArea area) {
    int[] cells =
        IntStream.range(0, count)
            .map(i -> step(scatter.x()[i]) * (GRID + 1) + step(1 - scatter.y()[i]))
            .sorted()
            .distinct()
            .toArray();
    StringBuilder path = new StringBuilder("M0 0");
    int previous = 0;
    for (int cell : cells) {
      int dy = cell % (GRID + 1) - previous % (GRID + 1);
      path.append('m').append(cell / (GRID + 1) - previous / (GRID + 1));
      path.append(dy < 0 ? "" : " ").append(dy).append("h0");
      previous = cell;
    }
    double diameter = Math.min(16, 4 + 110 / Math.sqrt(Math.max(1, count)));
    String origin = Svg.point(area.left(), area.top());
    return POINTS
        .colourGroup()
        .attr("transform", "translate(" + origin + ")scale(" + area.width() / GRID + ")")
        .with(Svg.stroke(path, diameter).attr("stroke-linecap", "round"));
  }

  private static Svg witness(Box box, PlotArea area) {
    double x = area.x(inside(box.x0()));
    double y = area.y(inside(box.y1()));
    // A browser draws nothing at all for a rectangle without width.
    double width = Math.max(0.5, area.x(inside(box.x1())) - x);
    double height = Math.max(0.5, area.y(inside(box.y0())) - y);
    return box(x, y, width, height)
        .withClasses("c1", "witness")
        .condWith(
            Math.max(width, height) < SMALL_BOX,
            Svg.ring(x + width / 2, y + height / 2, SMALL_BOX + 3));
  }

  private static Svg box(double x, double y, double width, double height) {
    return WITNESS
        .colourGroup()
        .with(
            Svg.rectangle(x, y, width, height)
                .attr("fill", "currentColor")
                .attr("fill-opacity", "0.16")
                .attr("stroke", "currentColor")
                .set("stroke-width", 1.6));
  }

  private static int step(double coordinate) {
    return (int) Math.round(inside(coordinate) * GRID);
  }

  /** A faulty generator's stray points are drawn on the edge, where they can be seen. */
  private static double inside(double coordinate) {
    return coordinate > 0 ? Math.min(1, coordinate) : 0;
  }
}
