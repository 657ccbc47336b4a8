package qmcheck.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.generators.InputException;

/** Reads a whole text file of points. */
final class PointFile {
  private PointFile() {}

  static Input.Points read(Lines lines, FirstLines head, ReadOptions options) throws IOException {
    String name = lines.name();
    PointLayout layout = PointLayout.of(head, options.header(), options.format() != Format.POINTS);
    int wanted = Math.max(1, options.set());
    boolean transposed = options.transpose();
    PointReader reader = new PointReader(lines, layout);
    List<double[]> rows = new ArrayList<>();
    long skipped = 0;
    for (double[] row; (row = reader.next()) != null; ) {
      if (reader.set() == wanted) {
        long count = rows.size() + 1L;
        Limits.checkPoints(
            name,
            transposed ? row.length : count,
            transposed ? count : row.length,
            transposed,
            transposed);
        reader.checkRange(row, count, options);
        rows.add(row);
      } else {
        Limits.checkCount(name, ++skipped, row.length);
      }
    }
    String separation = "of which the first ends at line " + reader.firstSeparator();
    options.checkSet(name, reader.set(), separation);
    HeaderRow header = layout.numericHeader();
    if (header != null) {
      header.checkSize(rows.size(), rows.get(0).length);
    }
    boolean flat = rows.size() == 1 || rows.get(0).length == 1;
    if (rows.size() == 1 && options.format() == null && !options.has("columns")) {
      refuseRowsOnOneLine(head.rows().get(head.rows().size() - 1), layout.commas());
    }
    double[][] points =
        flat && options.columns() > 0
            ? cut(name, rows, options.columns(), transposed)
            : rows.toArray(double[][]::new);
    List<String> notes = new ArrayList<>(lines.notes());
    notes.addAll(notes(head, layout, reader.set(), options));
    return Input.Points.of(name, transposed ? transpose(points) : points, notes, transposed);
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
    if (layout.indexColumns() > 0) {
      notes.add(
          layout.indexColumns() == 1
              ? "first column taken as an index"
              : "first " + layout.indexColumns() + " columns taken as indices");
    }
    if (layout.endsInLabel()) {
      notes.add("labels at the ends of the rows skipped");
    }
    if (layout.commas() != CommaMeaning.SEPARATE
        && head.share(layout.commas(), x -> x % 1 != 0)
            > head.share(CommaMeaning.SEPARATE, x -> x % 1 != 0)) {
      notes.add("decimal commas");
    }
    return notes;
  }

  /** Semicolons between runs of values end rows in MATLAB, but only inside brackets. */
  private static void refuseRowsOnOneLine(Line line, CommaMeaning commas) {
    Cells cells = new Cells(commas);
    String[] parts = cells.split(line.text()).withoutComment().split("[;|]", -1);
    if (Arrays.stream(parts).filter(part -> cells.split(part).count() > 1).count() > 1) {
      throw line.error(
          "the only row has two kinds of separator, so it may be several points. Write each on its own line.");
    }
  }

  /** Cuts a single row or column into rows of a given width. */
  private static double[][] cut(String name, List<double[]> rows, int width, boolean transposed) {
    long count = (long) rows.size() * rows.get(0).length;
    if (count % width != 0) {
      throw new InputException(
          name
              + " has "
              + Messages.count(count, "value")
              + ", which do not make rows of "
              + width
              + ".");
    }
    int height = (int) (count / width);
    Limits.checkPoints(
        name, transposed ? width : height, transposed ? height : width, transposed, true);
    double[][] cut = new double[height][width];
    int oldWidth = rows.get(0).length;
    for (int k = 0; k < count; k++) {
      cut[k / width][k % width] = rows.get(k / oldWidth)[k % oldWidth];
    }
    return cut;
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
