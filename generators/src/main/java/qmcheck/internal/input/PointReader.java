package qmcheck.internal.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/**
 * Reads points from text, one at a time. It gives every number as it stands, NaN and values outside
 * [0, 1] included: in a file they are an error, but in a program's output they are a finding.
 */
public final class PointReader {
  // A program may be slow, so only a few of its rows are waited for before the first is returned.
  private static final int STREAM_SAMPLE = 4;

  private final Lines lines;
  private final PointLayout layout;
  private final Cells cells;
  private Line line;
  private long firstLineOfSet;
  private int width;
  private int set = 1;
  private long firstSeparator;

  PointReader(Lines lines, PointLayout layout) {
    this.lines = lines;
    this.layout = layout;
    this.cells = new Cells(layout.commas());
    this.line = new Line(lines.name(), 0, "");
  }

  /**
   * Starts on a stream of any length, which stays the caller's to close. It waits for four rows or
   * for the end, to learn how they are written.
   *
   * @param name what messages call the stream
   */
  public static PointReader open(InputStream in, String name) throws IOException {
    Lines lines = new Lines(DecodedStream.of(in, name), name, Limits.LINE_LENGTH, Long.MAX_VALUE);
    FirstLines head = FirstLines.of(lines, STREAM_SAMPLE);
    return new PointReader(lines, PointLayout.of(head, true));
  }

  /**
   * Returns the next point, or null at the end.
   *
   * @throws InputException if a row holds something other than numbers, or not as many as the first
   */
  public double @Nullable [] next() throws IOException {
    boolean separated = false;
    for (Line next; (next = lines.next()) != null; ) {
      if (cells.split(next.text()).count() == 0) {
        if (width > 0 && !separated && cells.comment().matches("#[\\s,;\"]*")) {
          separated = true;
          firstSeparator = firstSeparator == 0 ? next.number() : firstSeparator;
        }
      } else if (!next.equals(layout.numericHeader())) {
        line = next;
        set += separated ? 1 : 0;
        if (separated || width == 0) {
          width = cells.count();
          firstLineOfSet = line.number();
        }
        lines.found(cells.count());
        return point();
      }
    }
    return null;
  }

  /** Returns the line, from 1, of the point that was read last. */
  public long lineNumber() {
    return line.number();
  }

  /** Returns the set, from 1, of the point that was read last. A bare # line starts a new one. */
  int set() {
    return set;
  }

  long firstSeparator() {
    return firstSeparator;
  }

  /** Refuses the last point, the given row of its set, unless it lies in the closed unit cube. */
  void checkRange(double[] point, long row) {
    for (int axis = 0; axis < point.length; axis++) {
      if (!(point[axis] >= 0 && point[axis] <= 1)) {
        int cell = axis + width - point.length;
        String value = Messages.quote(cells.text(cell));
        throw line.error(Messages.outOfRange(row, cell + 1, value, !Double.isNaN(point[axis])));
      }
    }
  }

  private double[] point() {
    if (cells.wrapped()) {
      throw line.error("the row goes on in the next line. Write each point on one line.");
    }
    if (cells.firstGap() >= 0) {
      throw line.error("column " + (cells.firstGap() + 1) + " is empty.");
    }
    int first = layout.indexed() ? 1 : 0;
    if (layout.indexed() && cells.numeric(0) && !cells.whole(0)) {
      throw line.error(
          "the first column is an index, but holds " + Messages.quote(cells.text(0)) + ".");
    }
    double[] point = new double[cells.count() - first];
    for (int cell = first; cell < cells.count(); cell++) {
      // Adding zero turns −0 into 0, whose bits order as a coordinate's must.
      point[cell - first] = cells.value(cell) + 0.0;
      if (Double.isNaN(point[cell - first]) && !cells.missing(cell)) {
        throw line.error(
            Messages.quote(cells.text(cell)) + " in column " + (cell + 1) + " is not a number.");
      }
    }
    if (cells.count() != width) {
      String has = "the row has " + Messages.count(cells.count(), "value");
      throw line.error(has + ", but line " + firstLineOfSet + " has " + width + ".");
    }
    return point;
  }
}
