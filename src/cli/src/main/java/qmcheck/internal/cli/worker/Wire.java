package qmcheck.internal.cli.worker;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Values on a socket, in the machine's byte order. Doubles go as their raw bits, so the NaN that
 * marks an unwritten coordinate arrives as it left.
 *
 * <p>One thread may read while another writes. The channel never blocks, because a blocking one has
 * no deadline and is closed by a plugin that interrupts its thread.
 */
final class Wire implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 17;

  /** Longer text is cut: no id, path or message needs more. */
  private static final int MAX_CHARACTERS = 1 << 13;

  private final SocketChannel channel;
  private final long timeoutNanos;
  private final Selector readable = Selector.open();
  private final Selector writable = Selector.open();
  private final ByteBuffer in = buffer().flip();
  private final ByteBuffer out = buffer();

  /** A read or write that moves no byte within the timeout throws SocketTimeoutException. */
  Wire(SocketChannel channel, Duration timeout) throws IOException {
    this.channel = channel;
    this.timeoutNanos = timeout.toNanos();
    channel.configureBlocking(false);
    channel.register(readable, SelectionKey.OP_READ);
    channel.register(writable, SelectionKey.OP_WRITE);
  }

  Wire putLong(long value) throws IOException {
    reserve().putLong(value);
    return this;
  }

  long getLong() throws IOException {
    return awaitBytes().getLong();
  }

  int getInt() throws IOException {
    return (int) getLong();
  }

  Wire putBoolean(boolean value) throws IOException {
    return putLong(value ? 1 : 0);
  }

  boolean getBoolean() throws IOException {
    return getLong() != 0;
  }

  @SuppressWarnings("EnumOrdinal") // Both ends run the same classes.
  Wire putEnum(Enum<?> value) throws IOException {
    return putLong(value.ordinal());
  }

  <E extends Enum<E>> E getEnum(Class<E> type) throws IOException {
    return type.getEnumConstants()[getInt()];
  }

  Wire putDouble(double value) throws IOException {
    return putLong(Double.doubleToRawLongBits(value));
  }

  double getDouble() throws IOException {
    return Double.longBitsToDouble(getLong());
  }

  Wire putLongs(long[] values) throws IOException {
    putLong(values.length);
    for (long value : values) {
      putLong(value);
    }
    return this;
  }

  long[] getLongs() throws IOException {
    long[] values = new long[getInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = getLong();
    }
    return values;
  }

  Wire putText(String text) throws IOException {
    return putLongs(text.chars().limit(MAX_CHARACTERS).asLongStream().toArray());
  }

  String getText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (long character : getLongs()) {
      text.append((char) character);
    }
    return text.toString();
  }

  Wire putTexts(List<String> texts) throws IOException {
    putLong(texts.size());
    for (String text : texts) {
      putText(text);
    }
    return this;
  }

  List<String> getTexts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int count = getInt(); count > 0; count--) {
      texts.add(getText());
    }
    return texts;
  }

  /** Writes the values without their number, which the reader knows. */
  Wire putRow(double[] row) throws IOException {
    for (int i = 0; i < row.length; ) {
      int position = reserve().position();
      int end = Math.min(row.length, i + out.remaining() / Double.BYTES);
      for (; i < end; i++, position += Double.BYTES) {
        out.putDouble(position, row[i]);
      }
      out.position(position);
    }
    return this;
  }

  double[] getRow(int length) throws IOException {
    double[] row = new double[length];
    for (int i = 0; i < length; ) {
      int position = awaitBytes().position();
      int end = Math.min(length, i + in.remaining() / Double.BYTES);
      for (; i < end; i++, position += Double.BYTES) {
        row[i] = in.getDouble(position);
      }
      in.position(position);
    }
    return row;
  }

  void flush() throws IOException {
    out.flip();
    while (out.hasRemaining()) {
      long start = System.nanoTime();
      while (channel.write(out) == 0) {
        await(writable, start);
      }
    }
    out.clear();
  }

  @Override
  public void close() throws IOException {
    try (readable;
        writable) {
      channel.close();
    }
  }

  private ByteBuffer reserve() throws IOException {
    if (out.remaining() < Long.BYTES) {
      flush();
    }
    return out;
  }

  private ByteBuffer awaitBytes() throws IOException {
    if (in.remaining() < Long.BYTES) {
      in.compact();
      long start = System.nanoTime();
      while (in.position() < Long.BYTES) {
        int count = channel.read(in);
        if (count < 0) {
          throw new EOFException();
        }
        if (count == 0) {
          await(readable, start);
        }
      }
      in.flip();
    }
    return in;
  }

  private void await(Selector selector, long start) throws IOException {
    long left = timeoutNanos - (System.nanoTime() - start);
    if (left <= 0) {
      throw new SocketTimeoutException();
    }
    // A pending interrupt would make every select return at once.
    boolean interrupted = Thread.interrupted();
    selector.select(key -> {}, left / 1_000_000 + 1);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.nativeOrder());
  }
}
