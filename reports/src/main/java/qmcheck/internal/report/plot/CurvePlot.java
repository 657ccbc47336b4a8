package qmcheck.internal.report.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.result.Evidence.Curves;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Text;

/** Lines over shared axes. */
public final class CurvePlot {
  /** Markers are thinned to this distance, so that a dense line stays a line. */
  private static final double MARKER_SPACING = 9;

  private CurvePlot() {}

  /** A series, with the name and the style that it has in one plot. */
  public record Line(String name, SeriesStyle style, Series series) {}

  /** Draws curves with a colour for each subject line. */
  public static Plot of(Curves curves) {
    List<Line> lines = new ArrayList<>();
    for (Series series : withRole(curves.series(), Role.SUBJECT)) {
      lines.add(new Line(series.name(), SeriesStyle.subject(lines.size(), 0), series));
    }
    lines.addAll(referenceLines(curves.series(), lines.size()));
    return of(curves, lines);
  }

  /** Draws the given lines on the axes of the curves. The first ends up on top. */
  public static Plot of(Curves axes, List<Line> lines) {
    PlotArea area =
        PlotArea.wide(
            PlotAxis.around(axes.x().scale(), values(lines, Series::x)),
            PlotAxis.around(axes.y().scale(), values(lines, CurvePlot::heights)));
    Svg drawing = area.drawing(axes.title(), axes.x().label(), axes.y().label());
    drawing.with(area.horizontalGrid(), area.verticalGrid());
    lines.forEach(line -> band(line, area).ifPresent(drawing::with));
    for (int i = lines.size() - 1; i >= 0; i--) {
      drawing.with(draw(lines.get(i), area));
    }
    List<Plot.Key> legend = new ArrayList<>();
    lines.forEach(line -> legend.add(new Plot.Key(line.style().swatch(), meaning(line, lines))));
    long unplaced = lines.stream().mapToLong(line -> unplaced(line.series(), area)).sum();
    if (unplaced > 0) {
      legend.add(
          Plot.remark(
              "Not drawn: " + Text.count(unplaced, "value") + " off the scale, such as 0."));
    }
    return new Plot(drawing, legend);
  }

  /** Returns the lines of all series but the subjects', with styles that differ from theirs. */
  public static List<Line> referenceLines(List<Series> all, int subjects) {
    List<Line> lines = new ArrayList<>();
    for (Series series : withRole(all, Role.REFERENCE)) {
      lines.add(new Line(series.name(), SeriesStyle.reference(lines.size(), subjects), series));
    }
    int references = lines.size();
    for (Series series : withRole(all, Role.THEORY)) {
      lines.add(new Line(series.name(), SeriesStyle.theory(lines.size() - references), series));
    }
    return lines;
  }

  public static List<Series> withRole(List<Series> all, Role role) {
    return all.stream().filter(series -> series.role() == role).toList();
  }

  /** A line that lies under an equal one would otherwise seem to be missing. */
  private static String meaning(Line line, List<Line> lines) {
    Line top =
        lines.stream()
            .filter(
                other ->
                    Arrays.equals(other.series().x(), line.series().x())
                        && Arrays.equals(other.series().y(), line.series().y()))
            .findFirst()
            .orElseThrow();
    return top.equals(line) ? line.name() : line.name() + " (same as “" + top.name() + "”)";
  }

  /** Returns the values of a series and the edges of its band. */
  private static double[] heights(Series series) {
    return Stream.of(series.y(), series.low(), series.high())
        .filter(Objects::nonNull)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static Optional<Svg> band(Line line, PlotArea area) {
    double[] x = line.series().x();
    double[] low = line.series().low();
    double[] high = line.series().high();
    if (low == null || high == null) {
      return Optional.empty();
    }
    Deque<String> outline = new ArrayDeque<>();
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(area.x(x[i]) + area.y(low[i]) + area.y(high[i]))) {
        outline.addFirst(Svg.point(area.x(x[i]), area.y(low[i])));
        outline.addLast(Svg.point(area.x(x[i]), area.y(high[i])));
      }
    }
    Svg shape = Svg.shape("M" + String.join("L", outline) + "z").attr("opacity", "0.18");
    return outline.isEmpty()
        ? Optional.empty()
        : Optional.of(line.style().colourGroup().with(shape));
  }

  private static Svg draw(Line line, PlotArea area) {
    Series series = line.series();
    StringBuilder path = new StringBuilder();
    StringBuilder markers = new StringBuilder();
    double spacing = length(series) * MARKER_SPACING > 1.5 * area.width() ? 40 : MARKER_SPACING;
    double lastMarker = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < length(series); i++) {
      if (!placed(series, i, area)) {
        continue;
      }
      double x = area.x(series.x()[i]);
      double y = area.y(series.y()[i]);
      boolean joined = placed(series, i - 1, area);
      path.append(joined ? 'L' : 'M').append(Svg.point(x, y));
      boolean alone = !joined && !placed(series, i + 1, area);
      if (alone || (line.style().hasMarker() && Math.abs(x - lastMarker) >= spacing)) {
        markers.append(line.style().marker(x, y));
        lastMarker = x;
      }
    }
    return line.style()
        .colourGroup()
        .with(Svg.tooltip(line.name()), line.style().line(path))
        .condWith(!markers.isEmpty(), Svg.shape(markers));
  }

  private static boolean placed(Series series, int i, PlotArea area) {
    return i >= 0
        && i < length(series)
        && Double.isFinite(area.x(series.x()[i]) + area.y(series.y()[i]));
  }

  private static long unplaced(Series series, PlotArea area) {
    return IntStream.range(0, length(series)).filter(i -> !placed(series, i, area)).count();
  }

  private static int length(Series series) {
    return Math.min(series.x().length, series.y().length);
  }

  private static double[] values(List<Line> lines, Function<Series, double[]> coordinate) {
    return lines.stream()
        .flatMapToDouble(line -> Arrays.stream(coordinate.apply(line.series())))
        .toArray();
  }
}
