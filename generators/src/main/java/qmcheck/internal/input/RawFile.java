package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import qmcheck.generators.InputException;

/** Reads points that were dumped from memory: little-endian numbers, with no header. */
final class RawFile {
  // Binary points are all printable for this many bytes with a chance below 10^−10.
  private static final int TEXT_SAMPLE = 32;

  private RawFile() {}

  static Input.Points read(InputStream in, String name, Format format, ReadOptions options)
      throws IOException {
    int dimension = options.has("columns") ? options.columns() : options.dimension();
    if (dimension == 0) {
      throw new OptionAdviceException(
          new InputException(
              name
                  + " is to be read as raw "
                  + format.word()
                  + ", which does not state its dimension."),
          "Give it with --dim.");
    }
    boolean transposed = options.transpose();
    Limits.checkPoints(name, 1, dimension, false, false);
    BinaryValues values =
        new BinaryValues(
            unlessText(in, name),
            ByteOrder.LITTLE_ENDIAN,
            format == Format.FLOAT64 ? Double.BYTES : Integer.BYTES);
    List<double[]> rows = new ArrayList<>();
    while (!values.atEnd()) {
      Limits.checkPoints(name, rows.size() + 1L, dimension, false, transposed);
      double[] row = new double[dimension];
      for (int column = 0; column < dimension; column++) {
        if (!values.hasNext()) {
          String points = " whole points of " + Messages.count(dimension, format.word() + " value");
          throw new InputException(
              name + " has bytes left over after " + rows.size() + points + ".");
        }
        double x = format == Format.UINT32 ? values.nextUnsigned() * 0x1p-32 : values.nextFloat();
        row[column] = BinaryValues.coordinate(name, x, rows.size() + 1L, column + 1L, options);
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw new InputException(name + " is empty.");
    }
    double[][] points = transposed ? byAxes(rows, dimension) : rows.toArray(double[][]::new);
    return Input.Points.of(name, points, List.of("raw " + format.word()), transposed);
  }

  /** Text would pass for raw points, since any four bytes are an integer. */
  private static InputStream unlessText(InputStream in, String name) throws IOException {
    byte[] start = in.readNBytes(TEXT_SAMPLE);
    if (new String(start, ISO_8859_1).matches("[\\p{Print}\\s]{" + TEXT_SAMPLE + "}")) {
      throw new InputException(name + " is text, and not raw binary numbers.");
    }
    PushbackInputStream whole = new PushbackInputStream(in, TEXT_SAMPLE);
    whole.unread(start);
    return whole;
  }

  /** Takes the values, in their stored order, as one whole axis after another. */
  private static double[][] byAxes(List<double[]> stored, int dimension) {
    double[][] points = new double[stored.size()][dimension];
    for (int k = 0; k < points.length * dimension; k++) {
      points[k % points.length][k / points.length] = stored.get(k / dimension)[k % dimension];
    }
    return points;
  }
}
