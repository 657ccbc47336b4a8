package qmcheck.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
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
  private boolean beforeHeader;
  private int width;
  private int set = 1;
  private long firstSeparator;

  PointReader(Lines lines, PointLayout layout) {
    this.lines = lines;
    this.layout = layout;
    this.beforeHeader = layout.numericHeader() != null;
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
    DecodedStream decoded = DecodedStream.of(in, name);
    ForeignFormat.refuse(decoded, name);
    LineReader text = new LineReader(decoded, name, Limits.LINE_LENGTH, Long.MAX_VALUE);
    // A program that is asked for one point may print it as a flat list.
    Lines lines = new Lines(text, new ReadOptions(Map.of("format", Format.POINTS.word())));
    FirstLines head = FirstLines.of(lines, STREAM_SAMPLE);
    return new PointReader(lines, PointLayout.of(head, null, false));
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
        if (width > 0 && !separated && separatesSets(cells)) {
          separated = true;
          firstSeparator = firstSeparator == 0 ? next.number() : firstSeparator;
        }
      } else if (beforeHeader) {
        beforeHeader = false;
      } else {
        line = next;
        set += separated ? 1 : 0;
        if (separated || width == 0) {
          width = end();
          firstLineOfSet = line.number();
        }
        lines.found(cells.count());
        return point();
      }
    }
    return null;
  }

  /** Returns whether a line is a bare #. */
  static boolean separatesSets(Cells cells) {
    return cells.count() == 0 && cells.comment().matches("#[\\s,;\"]*");
  }

  /** Returns the set, from 1, of the point that was read last. A bare # line starts a new one. */
  int set() {
    return set;
  }

  long firstSeparator() {
    return firstSeparator;
  }

  /** Refuses the last point, the given row of its set, unless its values are coordinates. */
  void checkRange(double[] point, long row, ReadOptions options) {
    for (int axis = 0; axis < point.length; axis++) {
      if (!options.allows(point[axis])) {
        int cell = axis + width - point.length;
        String value = Messages.quote(cells.text(cell));
        String fault = Messages.outOfRange(row, cell + 1, value, !Double.isNaN(point[axis]));
        throw Messages.perhapsNormal(line.error(fault), point[axis]);
      }
    }
  }

  private double[] point() {
    if (cells.wrapped()) {
      throw line.error("a bracket is not closed.");
    }
    if (cells.firstGap() >= 0) {
      throw line.error("column " + (cells.firstGap() + 1) + " is empty.");
    }
    int end = end();
    int first = Math.min(layout.indexColumns(), end);
    for (int cell = 0; cell < first; cell++) {
      if (cells.numeric(cell) && !cells.whole(cell)) {
        throw line.error(
            "column "
                + (cell + 1)
                + " is an index, but holds "
                + Messages.quote(cells.text(cell))
                + ".");
      }
    }
    double[] point = new double[end - first];
    for (int cell = first; cell < end; cell++) {
      // Adding zero turns −0 into 0, whose bits order as a coordinate's must.
      point[cell - first] = cells.value(cell) + 0.0;
      if (Double.isNaN(point[cell - first]) && !cells.missing(cell)) {
        throw line.error(Messages.notANumber(cells, cell));
      }
    }
    // A fraction after the label shows that the label is a damaged coordinate.
    if (end < cells.count() && !cells.allFrom(end, cell -> !(cells.value(cell) % 1 > 0))) {
      throw line.error(Messages.notANumber(cells, end));
    }
    if (end != width || point.length == 0) {
      String has = "the row has " + Messages.count(end, "value");
      throw line.error(
          has
              + (end == width
                  ? " and no coordinate."
                  : ", but line " + firstLineOfSet + " has " + width + "."));
    }
    return point;
  }

  /** Returns the cell after the last coordinate. */
  private int end() {
    return layout.endsInLabel()
        ? cells.firstWord(Math.min(layout.indexColumns(), cells.count()))
        : cells.count();
  }
}
