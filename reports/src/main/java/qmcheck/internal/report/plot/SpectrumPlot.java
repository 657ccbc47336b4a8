package qmcheck.internal.report.plot;

import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/**
 * A power spectrum as graphics papers draw it: 0 is black, white noise mid-grey, 2 or more white.
 */
public final class SpectrumPlot {
  private static final int STEPS = 16;
  private static final List<String> GREYS =
      IntStream.rangeClosed(0, STEPS)
          .mapToObj(step -> "#" + Text.format("%02x", 255 * step / STEPS).repeat(3))
          .toList();

  private SpectrumPlot() {}

  public static Plot of(Evidence.Spectrum spectrum) {
    double[][] power = spectrum.power();
    int side = power.length;
    PlotAxis axis =
        PlotAxis.linear(-side / 2.0, side / 2.0, Ticks.linear(-side / 2.0, side / 2.0, true));
    PlotArea area = PlotArea.square(axis, axis);
    // One grey behind the cells hides the seams between them.
    Svg ground =
        Svg.rectangle(area.left(), area.top(), area.width(), area.width())
            .attr("fill", GREYS.get(STEPS / 2));
    Svg cells =
        BandedCells.draw(area, side, GREYS, (row, column) -> step(power[column][side - 1 - row]));
    Svg drawing =
        area.drawing(spectrum.title(), spectrum.xLabel(), spectrum.yLabel()).with(ground, cells);
    return new Plot(
        drawing, List.of(key(0, "0"), key(1, "1, as white noise"), key(2, "2 or more")));
  }

  private static int step(double power) {
    return (int) Math.max(0, Math.min(STEPS, Math.rint(power * STEPS / 2)));
  }

  private static Plot.Key key(double power, String meaning) {
    Svg sample =
        Svg.rectangle(-6, -5, 12, 10).attr("fill", GREYS.get(step(power))).attr("stroke", "#888");
    return new Plot.Key(Svg.swatch(sample), meaning);
  }
}
