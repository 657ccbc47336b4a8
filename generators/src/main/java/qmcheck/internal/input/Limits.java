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

  /** Levels of brackets. */
  static final int NESTING = 32;

  /** Members of a NumPy archive. */
  static final int ARCHIVE_MEMBERS = 1000;

  // An array's header and the references to it, and the share of the heap that points may fill.
  private static final int BYTES_PER_ROW = 24;
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final double HEAP_SHARE = 0.75;

  // The share for text that is held until its brackets close. The points come on top of it.
  private static final double TEXT_HEAP_SHARE = 0.5;

  /** Bytes of a source file, which is held whole, with a few copies while it is decoded. */
  static final int SOURCE_BYTES = (int) Math.min(256 << 20, HEAP / 32);

  /** Its numbers and words, at 96 bytes for each with the lists that refer to it. */
  static final long SOURCE_TOKENS = (long) (TEXT_HEAP_SHARE * HEAP / 96);

  private Limits() {}

  /**
   * Refuses so many points or more if they pass a limit or cannot be held.
   *
   * @param copied whether they are held by axes as well, until they have been transposed
   */
  static void checkPoints(
      String name, long points, long dimension, boolean transposed, boolean copied) {
    if (dimension > DIMENSION) {
      String remedy = transposed ? "Leave out --transpose" : "Use --transpose";
      throw new OptionAdviceException(
          tooManyDimensions(name), remedy + " if its rows and columns are the other way round.");
    }
    checkCount(name, points, dimension);
    long byPoints = points * (Double.BYTES * dimension + BYTES_PER_ROW);
    if (byPoints + (copied ? Double.BYTES * points * dimension : 0) > HEAP_SHARE * HEAP) {
      throw outOfMemory(name);
    }
  }

  /** Refuses to hold so many bytes of text. */
  static void checkText(String name, long bytes) {
    if (bytes > TEXT_HEAP_SHARE * HEAP) {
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
            + (HEAP >> 20)
            + " MiB. Give Java a larger heap with -Xmx, as in JAVA_OPTS=-Xmx8g.");
  }
}
