package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.Gf2Polynomials;

/**
 * One array in NumPy's .npy format: its header, and then its values in the order they are stored.
 */
final class NpyArray {
  private static final int MAX_HEADER = 1 << 16;

  private final InputStream in;
  private final String name;
  private final String type;
  private final boolean fortran;
  private final String shapeText;
  private final BinaryValues values;

  /** Reads the header. */
  NpyArray(InputStream in, String name) throws IOException {
    this.in = in;
    this.name = name;
    String header = header();
    // The type of a structured array is a list.
    this.type = field(header, "descr", "['\"]?([^'\"]*)");
    this.fortran = field(header, "fortran_order", "(True|False)").equals("True");
    this.shapeText = field(header, "shape", "\\(([^)]*)\\)");
    ByteOrder order = type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    this.values = new BinaryValues(in, order, type.endsWith("4") ? Float.BYTES : Double.BYTES);
  }

  /** Returns whether this holds floats, and is not a scalar. */
  boolean mayHoldPoints() {
    return type.matches("[<>]f\\d+") && !shapeText.isBlank();
  }

  /** Returns how many point sets it has. Their shapes are (N), (N, s) and (sets, N, s). */
  int sets() {
    return shape()[0];
  }

  /** Reads one of the point sets, counted from 1. */
  Input.Points points(int set, ReadOptions options, List<String> notes) throws IOException {
    boolean transposed = options.transpose();
    if (!type.matches("[<>][fd][48]")) {
      throw error(
          "holds the type " + Messages.quote(type) + ". Save the points as float32 or float64");
    }
    int[] shape = shape();
    int pointAxis = transposed ? 2 : 1;
    Limits.checkPoints(name, shape[pointAxis], shape[3 - pointAxis], transposed, false);
    // A row is made when its first value comes, so that a false header costs no memory.
    double[][] points = new double[shape[pointAxis]][];
    read(
        shape,
        at -> {
          double x = values.nextFloat();
          if (at[0] == set - 1) {
            int i = at[pointAxis];
            points[i] = points[i] == null ? new double[shape[3 - pointAxis]] : points[i];
            points[i][at[3 - pointAxis]] =
                BinaryValues.coordinate(name, x, at[1] + 1L, at[2] + 1L, options);
          }
        });
    List<String> all = new ArrayList<>(List.of("NumPy float" + (type.endsWith("4") ? 32 : 64)));
    all.addAll(notes);
    return Input.Points.of(name, points, all, transposed);
  }

  /** Reads integers of the shape (rows) or (rows, columns), with a row for each dimension. */
  long[][] integers() throws IOException {
    int[] shape = shape();
    if (!type.matches("[<>][iu][48]") || shape[0] > 1 || shape[2] > Gf2Polynomials.MAX_DEGREE) {
      throw error("is not a table of 32-bit or 64-bit integers with at most 32 columns");
    }
    if (shape[1] > Limits.DIMENSION) {
      throw Limits.tooManyDimensions(name);
    }
    long[][] rows = new long[shape[1]][shape[2]];
    read(shape, at -> rows[at[1]][at[2]] = values.nextUnsigned());
    return rows;
  }

  /** Visits each index in stored order: the last runs fastest, or the first in Fortran order. */
  private void read(int[] shape, Consumer<int[]> reader) throws IOException {
    int[] at = new int[3];
    int total = shape[0] * shape[1] * shape[2];
    for (int done = 0; done < total; done++) {
      if (!values.hasNext()) {
        throw error("is cut short after " + done + " of its " + Messages.count(total, "value"));
      }
      reader.accept(at);
      int axis = fortran ? 0 : 2;
      while (++at[axis] == shape[axis] && axis != (fortran ? 2 : 0)) {
        at[axis] = 0;
        axis += fortran ? 1 : -1;
      }
    }
    if (!values.atEnd()) {
      throw error("goes on after its array. Save one array to a file");
    }
  }

  /** Returns {sets, rows, columns}. */
  private int[] shape() {
    String[] parts = shapeText.replaceAll("[\\sL]", "").replaceAll(",$", "").split(",", -1);
    if (parts.length > 3
        || !Arrays.stream(parts).allMatch(part -> part.matches("[1-9]\\d{0,17}"))) {
      String found = Messages.quote("(" + shapeText + ")");
      throw error("has the shape " + found + ", and points have the shape (N, s)");
    }
    long[] shape = {1, 1, 1};
    for (int i = 0; i < parts.length; i++) {
      shape[i + (parts.length == 3 ? 0 : 1)] = Long.parseLong(parts[i]);
    }
    Limits.checkCount(name, Math.max(shape[1], shape[2]), Math.min(shape[1], shape[2]));
    Limits.checkCount(name, shape[0], shape[1] * shape[2]);
    return Arrays.stream(shape).mapToInt(Math::toIntExact).toArray();
  }

  private String header() throws IOException {
    byte[] start = bytes(8);
    int version = start[6];
    if (!new String(start, 0, 6, ISO_8859_1).equals("\u0093NUMPY")) {
      throw error("does not start as a .npy file does");
    }
    if (version < 1 || version > 3) {
      throw error("has the .npy version " + version + ", and versions 1 to 3 can be read");
    }
    byte[] size = Arrays.copyOf(bytes(version == 1 ? 2 : 4), Integer.BYTES);
    int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (length < 0 || length > MAX_HEADER) {
      throw Limits.past(name, Messages.count(MAX_HEADER, "byte") + " for a .npy header");
    }
    return new String(bytes(length), ISO_8859_1);
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw error("is cut short inside its .npy header");
    }
    return bytes;
  }

  private String field(String header, String key, String value) {
    Matcher field = Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
    if (!field.find()) {
      throw error("has no plain '" + key + "' in its .npy header. Save a plain array of floats");
    }
    return field.group(1);
  }

  private InputException error(String cause) {
    return new InputException(name + " " + cause + ".");
  }
}
