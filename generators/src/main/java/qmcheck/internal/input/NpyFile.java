package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;

/**
 * Reads a NumPy array of float32 or float64 with the shape (N), (N, s) or, for several point sets,
 * (sets, N, s).
 */
final class NpyFile {
  private static final int MAX_HEADER = 1 << 16;

  private final InputStream in;
  private final String name;
  private final ByteBuffer chunk = ByteBuffer.allocate(1 << 16).limit(0);
  private int valueBytes;

  private NpyFile(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  static Input.Points read(InputStream in, String name, ReadOptions options) throws IOException {
    return new NpyFile(in, name).read(options);
  }

  private Input.Points read(ReadOptions options) throws IOException {
    String header = header();
    String type = field(header, "descr", "['\"]([^'\"]*)");
    if (!type.matches("[<>][fd][48]")) {
      throw error(
          "holds the type " + Messages.quote(type) + ". Save the points as float32 or float64");
    }
    chunk.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    valueBytes = type.endsWith("4") ? Float.BYTES : Double.BYTES;
    boolean fortran = field(header, "fortran_order", "(True|False)").equals("True");
    int[] shape = shape(field(header, "shape", "\\(([^)]*)\\)"), options.transpose());
    options.checkSet(name, shape[0], "along its first axis");
    double[][] points = values(shape, fortran, options);
    if (chunk.hasRemaining() || in.read() >= 0) {
      throw error("goes on after its array. Save one array to a file");
    }
    List<String> notes = new ArrayList<>(List.of("NumPy float" + Byte.SIZE * valueBytes));
    if (shape[0] > 1) {
      notes.add("set " + options.set() + " of " + shape[0]);
    }
    return Input.Points.of(name, points, notes, options.transpose());
  }

  private String header() throws IOException {
    byte[] start = bytes(8);
    int version = start[6];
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

  /** Returns {sets, rows, columns}. */
  private int[] shape(String text, boolean transposed) {
    String[] parts = text.replaceAll("[\\sL]", "").replaceAll(",$", "").split(",", -1);
    if (parts.length > 3
        || !Arrays.stream(parts).allMatch(part -> part.matches("[1-9]\\d{0,17}"))) {
      String found = Messages.quote("(" + text + ")");
      throw error("has the shape " + found + ", and points have the shape (N, s)");
    }
    long[] shape = {1, 1, 1};
    for (int i = 0; i < parts.length; i++) {
      shape[i + (parts.length == 3 ? 0 : 1)] = Long.parseLong(parts[i]);
    }
    Limits.checkPoints(name, shape[transposed ? 2 : 1], shape[transposed ? 1 : 2], transposed);
    Limits.checkCount(name, shape[0], shape[1] * shape[2]);
    return Arrays.stream(shape).mapToInt(Math::toIntExact).toArray();
  }

  /**
   * Reads the values in stored order: the last index runs fastest, or the first in Fortran order.
   */
  private double[][] values(int[] shape, boolean fortran, ReadOptions options) throws IOException {
    int pointAxis = options.transpose() ? 2 : 1;
    double[][] points = new double[shape[pointAxis]][shape[3 - pointAxis]];
    int wanted = Math.max(0, options.set() - 1);
    int[] at = new int[3];
    int total = shape[0] * shape[1] * shape[2];
    for (int done = 0; done < total; done++) {
      double x = next(done, total);
      if (at[0] == wanted) {
        if (!(x >= 0 && x <= 1)) {
          throw new InputException(
              name + ": " + Messages.outOfRange(at[1] + 1L, at[2] + 1L, "" + x, !Double.isNaN(x)));
        }
        points[at[pointAxis]][at[3 - pointAxis]] = x + 0.0;
      }
      int axis = fortran ? 0 : 2;
      while (++at[axis] == shape[axis] && axis != (fortran ? 2 : 0)) {
        at[axis] = 0;
        axis += fortran ? 1 : -1;
      }
    }
    return points;
  }

  private double next(int done, int total) throws IOException {
    if (!chunk.hasRemaining()) {
      chunk.clear().limit(in.readNBytes(chunk.array(), 0, chunk.capacity()));
    }
    if (chunk.remaining() < valueBytes) {
      throw error("is cut short after " + done + " of its " + Messages.count(total, "value"));
    }
    return valueBytes == Float.BYTES ? chunk.getFloat() : chunk.getDouble();
  }

  private InputException error(String cause) {
    return new InputException(name + " " + cause + ".");
  }
}
