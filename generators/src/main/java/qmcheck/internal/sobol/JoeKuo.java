package qmcheck.internal.sobol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import qmcheck.internal.sobol.DirectionTable.Row;

/** The built-in direction numbers: new-joe-kuo-6.21201 of Joe and Kuo (2008), criterion D(6). */
public final class JoeKuo {
  public static final int DIMENSIONS = 21_201;

  private static final String RESOURCE = "new-joe-kuo-6.21201";
  private static final DirectionTable TABLE = new DirectionTable(new LazyRows());

  private JoeKuo() {}

  public static DirectionTable table() {
    return TABLE;
  }

  /** Reads the file only as far as it is needed, since most runs use a few dozen rows. */
  private static final class LazyRows extends AbstractList<Row> implements RandomAccess {
    private final Row[] rows = new Row[DIMENSIONS - 1];
    private final InputStream in =
        Objects.requireNonNull(
            JoeKuo.class.getResourceAsStream(RESOURCE),
            RESOURCE + " is missing. The Maven build unpacks it.");
    private byte[] chunk = {};
    private int position;
    private int parsed;

    @Override
    public int size() {
      return rows.length;
    }

    @Override
    public synchronized Row get(int index) {
      Objects.checkIndex(index, rows.length);
      for (; parsed <= index; parsed++) {
        int dimension = (int) nextNumber();
        long[] values = new long[(int) nextNumber()];
        long coefficients = nextNumber();
        Arrays.setAll(values, k -> nextNumber());
        // After the header line, dimension d stands on line d.
        rows[parsed] = new Row(dimension, values.length, coefficients, values, dimension);
      }
      return rows[index];
    }

    private long nextNumber() {
      int digit = nextByte() - '0';
      while (digit < 0 || digit > 9) {
        digit = nextByte() - '0';
      }
      long number = 0;
      for (; digit >= 0 && digit <= 9; digit = nextByte() - '0') {
        number = 10 * number + digit;
      }
      return number;
    }

    private byte nextByte() {
      if (position == chunk.length) {
        try {
          chunk = in.readNBytes(8192);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        position = 0;
      }
      return chunk[position++];
    }
  }
}
