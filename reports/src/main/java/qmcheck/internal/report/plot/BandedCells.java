package qmcheck.internal.report.plot;

import java.util.List;
import java.util.function.IntBinaryOperator;

/** Draws a grid of cells in a few colours, each as one path of horizontal runs, to save bytes. */
final class BandedCells {
  private BandedCells() {}

  /**
   * Returns the cells of a square area.
   *
   * @param band the index of the colour at a row and a column; negative for an empty cell
   */
  static Svg draw(PlotArea area, int side, List<String> colours, IntBinaryOperator band) {
    double cell = area.width() / side;
    String origin = Svg.point(area.left(), area.top() + cell / 2);
    Svg cells =
        Svg.group()
            .attr("transform", "translate(" + origin + ")scale(" + cell + ")")
            .attr("shape-rendering", "crispEdges");
    for (int colour = 0; colour < colours.size(); colour++) {
      StringBuilder path = new StringBuilder();
      for (int row = 0; row < side; row++) {
        int cursor = -1;
        for (int start = 0, end = 0; end <= side; end++) {
          if (end < side && band.applyAsInt(row, end) == colour) {
            continue;
          }
          if (end > start) {
            path.append(cursor < 0 ? "M" + start + " " + row : "m" + (start - cursor) + " 0");
            path.append('h').append(end - start);
            cursor = end;
          }
          start = end + 1;
        }
      }
      cells.condWith(!path.isEmpty(), Svg.stroke(path, 1).attr("color", colours.get(colour)));
    }
    return cells;
  }
}
