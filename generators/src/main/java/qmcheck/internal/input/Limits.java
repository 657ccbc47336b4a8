package qmcheck.internal.input;

import qmcheck.generators.InputException;
import qmcheck.internal.stream.AbstractGenerator;

/** How large an input may be. Each is checked while reading, before the memory is spent. */
final class Limits {
  /** Bytes of a file, after any decompression. */
  static final long FILE_BYTES = 8L << 30;

  /** Characters of a line: 40 for each dimension. */
  static final int LINE_LENGTH = 4 << 20;

  /** Characters of a line that holds a whole axis. */
  static final int TRANSPOSED_LINE_LENGTH = 64 << 20;

  /** Characters by which comments, titles and white space may outgrow the numbers between them. */
  static final int FILLER = 16 << 20;

  static final int DIMENSION = AbstractGenerator.MAX_DIMENSION;
  static final int POINTS = 1 << 24;
  static final int COORDINATES = 1 << 28;

  // An array's header and the references to it, and the share of the heap that points may fill.
  private static final int BYTES_PER_ROW = 24;
  private static final double HEAP_SHARE = 0.75;

  private Limits() {}

  /** Refuses a table of doubles, of this size or more, that passes a limit or cannot be held. */
  static void checkPoints(String name, long rows, long columns, boolean transposed) {
    long points = transposed ? columns : rows;
    long dimension = transposed ? rows : columns;
    if (dimension > DIMENSION) {
      String remedy = transposed ? "Leave out --transpose" : "Use --transpose";
      throw new OptionAdviceException(
          tooManyDimensions(name), remedy + " if its rows and columns are the other way round.");
    }
    checkCount(name, points, dimension);
    if (rows * (Double.BYTES * columns + BYTES_PER_ROW) > HEAP_SHARE * heap()) {
      throw outOfMemory(name);
    }
  }

  /** Refuses so many points, whether or not they are kept. */
  static void checkCount(String name, long points, long dimension) {
    if (points > POINTS) {
      throw past(name, Messages.count(POINTS, "point"));
    }
    if (points * dimension > COORDINATES) {
      throw past(name, Messages.count(COORDINATES, "coordinate"));
    }
  }

  static InputException past(String name, String limit) {
    return new InputException(name + " is past the limit of " + limit + ".");
  }

  static InputException tooManyDimensions(String name) {
    return past(name, Messages.count(DIMENSION, "dimension"));
  }

  static InputException fileTooLarge(String name) {
    return past(name, (FILE_BYTES >> 30) + " GiB for a file");
  }

  static InputException outOfMemory(String name) {
    return new InputException(
        name
            + " is too large for the memory limit of "
            + (heap() >> 20)
            + " MiB. A coordinate takes 8 bytes: give Java a larger heap with -Xmx, as in JAVA_OPTS=-Xmx8g.");
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory();
  }
}
