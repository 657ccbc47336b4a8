package qmcheck.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a whole text file of points. */
final class PointFile {
  private PointFile() {}

  static Input.Points read(Lines lines, FirstLines head, ReadOptions options) throws IOException {
    String name = lines.name();
    PointLayout layout = PointLayout.of(head, options.format() == Format.POINTS);
    PointReader reader = new PointReader(lines, layout);
    List<double[]> rows = new ArrayList<>();
    long skipped = 0;
    for (double[] row; (row = reader.next()) != null; ) {
      if (reader.set() == Math.max(1, options.set())) {
        Limits.checkPoints(name, rows.size() + 1L, row.length, options.transpose());
        reader.checkRange(row, rows.size() + 1L);
        rows.add(row);
      } else {
        Limits.checkCount(name, ++skipped, row.length);
      }
    }
    String separation = "separated by bare # lines such as line " + reader.firstSeparator();
    options.checkSet(name, reader.set(), separation);
    layout.checkSize(rows.size(), rows.get(0).length);
    double[][] points = rows.toArray(double[][]::new);
    return Input.Points.of(
        name,
        options.transpose() ? transpose(points) : points,
        notes(head, layout, reader.set(), options),
        options.transpose());
  }

  private static List<String> notes(
      FirstLines head, PointLayout layout, int sets, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    if (sets > 1) {
      notes.add("set " + options.set() + " of " + sets);
    }
    int headers = head.titles().size() + (layout.numericHeader() == null ? 0 : 1);
    if (headers > 0) {
      notes.add(Messages.count(headers, "header line") + " skipped");
    }
    if (layout.indexed()) {
      notes.add("first column taken as an index");
    }
    if (layout.commas() != CommaMeaning.SEPARATE
        && head.share(layout.commas(), x -> x % 1 != 0)
            > head.share(CommaMeaning.SEPARATE, x -> x % 1 != 0)) {
      notes.add("decimal commas");
    }
    return notes;
  }

  private static double[][] transpose(double[][] axes) {
    double[][] points = new double[axes[0].length][axes.length];
    for (int i = 0; i < points.length; i++) {
      for (int axis = 0; axis < axes.length; axis++) {
        points[i][axis] = axes[axis][i];
      }
    }
    return points;
  }
}
