package qmcheck.internal.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.result.Evidence.HeatMap;
import qmcheck.internal.result.Text;

/** A triangle of all pairs of dimensions, with its scale in the empty corner. */
public final class HeatMapPlot {
  /** With more cells than this at the greatest value, rings would hide more than they show. */
  private static final int MAX_RINGS = 4;

  private static final double KEY_HEIGHT = 14;

  private final HeatMap map;
  private final double[] values;
  private final HeatScale scale;
  private final PlotArea area;
  private final double cell;

  private HeatMapPlot(HeatMap map) {
    this.map = map;
    this.values =
        Arrays.stream(map.cells())
            .flatMapToDouble(Arrays::stream)
            .filter(v -> isDrawable(v))
            .toArray();
    this.scale = HeatScale.of(values);
    int rows = Math.max(1, map.cells().length);
    double end = (double) rows * map.dimensionsPerCell() + 0.5;
    List<Tick> ticks =
        Stream.concat(
                Stream.of(Tick.linear(1)),
                Ticks.linear(1.5, Math.max(2, Math.min(end, map.dimensions())), true).stream())
            .filter(tick -> tick.at() < end)
            .map(this::numbered)
            .toList();
    this.area = PlotArea.square(PlotAxis.linear(0.5, end, ticks), PlotAxis.linear(end, 0.5, ticks));
    this.cell = area.width() / rows;
  }

  private Tick numbered(Tick tick) {
    int place = (int) tick.at() - 1;
    return place < map.axes().size()
        ? new Tick(tick.at(), Tick.plain(map.axes().get(place)))
        : tick;
  }

  public static Plot of(HeatMap map) {
    return new HeatMapPlot(map).plot();
  }

  private Plot plot() {
    Svg drawing = area.drawing(map.title(), "dimension", "dimension").with(cells(), key());
    drawing.withClasses("plot", "heat");
    List<Plot.Key> legend = new ArrayList<>();
    if (values.length == 0) {
      return new Plot(drawing, List.of(Plot.remark("There are no pairs.")));
    }
    double worst = Arrays.stream(values).max().orElseThrow();
    if (Arrays.stream(values).filter(value -> value == worst).count() <= MAX_RINGS) {
      drawing.with(rings(worst));
      legend.add(new Plot.Key(Svg.swatch(Svg.ring(0, 0, 5)), "worst: " + Text.number(worst)));
    }
    return new Plot(drawing, legend);
  }

  private Svg cells() {
    List<String> colours = IntStream.range(0, scale.bands()).mapToObj(scale::colour).toList();
    return BandedCells.draw(area, Math.max(1, map.cells().length), colours, this::band);
  }

  private int band(int row, int column) {
    double[][] cells = map.cells();
    boolean drawn =
        row < cells.length && column < cells[row].length && isDrawable(cells[row][column]);
    return drawn ? scale.band(cells[row][column]) : -1;
  }

  private Svg key() {
    double right = area.left() + area.width();
    Svg key = Svg.group().with(Svg.label(right, 12, "end", map.valueLabel(), 260));
    for (int band = 0; band < scale.bands() && values.length > 0; band++) {
      double top = area.top() - 2 + (scale.bands() - 1 - band) * KEY_HEIGHT;
      key.with(
          Svg.rectangle(right - 16, top, 16, KEY_HEIGHT).attr("fill", scale.colour(band)),
          Svg.text(right - 22, top + 11, "end", scale.label(band)).withClass("axes"));
    }
    return key;
  }

  private Svg rings(double worst) {
    Svg rings = Svg.group();
    for (int row = 0; row < map.cells().length; row++) {
      for (int column = 0; column < map.cells()[row].length; column++) {
        if (map.cells()[row][column] == worst) {
          double x = area.left() + (column + 0.5) * cell;
          double y = area.top() + (row + 0.5) * cell;
          // A white ring inside a black one shows on any cell and on any page.
          rings.with(Svg.ring(x, y, 6).attr("color", "#fff"));
          rings.with(Svg.ring(x, y, 7.5).attr("color", "#000"));
        }
      }
    }
    return rings;
  }

  private static boolean isDrawable(double value) {
    return value >= 0 && value < 1e300;
  }
}
