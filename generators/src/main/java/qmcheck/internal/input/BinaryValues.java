package qmcheck.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import qmcheck.generators.InputException;

/** A stream of binary numbers of 4 or 8 bytes each. */
final class BinaryValues {
  private final InputStream in;
  private final int size;
  private final ByteBuffer chunk = ByteBuffer.allocate(1 << 16).limit(0);

  BinaryValues(InputStream in, ByteOrder order, int size) {
    this.in = in;
    this.size = size;
    chunk.order(order);
  }

  /** Returns a value that is a coordinate, and refuses any other by its row and column. */
  static double coordinate(String name, double x, long row, long column, ReadOptions options) {
    if (!options.allows(x)) {
      String fault = Messages.outOfRange(row, column, "" + x, !Double.isNaN(x));
      throw Messages.perhapsNormal(new InputException(name + ": " + fault), x);
    }
    return x + 0.0;
  }

  /** Returns whether a whole value is left. */
  boolean hasNext() throws IOException {
    return !atEnd() && chunk.remaining() >= size;
  }

  /** Returns whether no byte is left. */
  boolean atEnd() throws IOException {
    if (!chunk.hasRemaining()) {
      chunk.clear().limit(in.readNBytes(chunk.array(), 0, chunk.capacity()));
    }
    return !chunk.hasRemaining();
  }

  double nextFloat() {
    return size == Float.BYTES ? chunk.getFloat() : chunk.getDouble();
  }

  long nextUnsigned() {
    return size == Integer.BYTES ? Integer.toUnsignedLong(chunk.getInt()) : chunk.getLong();
  }
}
