package qmcheck.internal.cli.server;

import java.nio.ByteBuffer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;

/** A stream that is open in a server, and dies with it. Nothing is read ahead. */
class ServerStream implements PointStream, AutoCloseable {
  /** The most in one request: few enough to stay in the cache and to come within the timeout. */
  private static final int REQUEST_COORDINATES = 1 << 16;

  private static final Pattern NANOSECONDS = Pattern.compile("\\d{1,18}");
  private static final int EMPTY_REQUESTS = 31;

  final ServerProcess process;
  final int id;
  private final CoordinateType type;
  private final int dimension;
  private final Runnable onClose;

  ServerStream(
      ServerProcess process, int id, CoordinateType type, int dimension, Runnable onClose) {
    this.process = process;
    this.id = id;
    this.type = type;
    this.dimension = dimension;
    this.onClose = onClose;
  }

  @Override
  public void next(double[] point) {
    fill(new double[][] {point});
  }

  @Override
  public void fill(double[][] block) {
    int most = Math.max(1, REQUEST_COORDINATES / dimension);
    if (block.length == 0) {
      return;
    }
    Supplier<ServerProcess.Reply> pending = request(Math.min(most, block.length));
    for (int first = 0; first < block.length; first += most) {
      int end = Math.min(first + most, block.length);
      ByteBuffer data = pending.get().data();
      // The server computes the next part of the block while this one is decoded.
      if (end < block.length) {
        pending = request(Math.min(most, block.length - end));
      }
      type.decode(data, block, first, end);
    }
  }

  /**
   * Returns the nanoseconds that each of so many blocks took, as the server reports them. If it
   * does not, they are the wait for the reply's first line, less the median wait for a request that
   * does nothing. Either way the transfer of the points is left out.
   */
  long[] time(int blockSize, int blocks, LongSupplier emptyRequest) {
    long pipe =
        LongStream.generate(emptyRequest)
            .limit(EMPTY_REQUESTS)
            .sorted()
            .toArray()[EMPTY_REQUESTS / 2];
    long[] nanoseconds = new long[blocks];
    for (int i = 0; i < blocks; i++) {
      ServerProcess.Reply reply = request(blockSize).get();
      nanoseconds[i] =
          NANOSECONDS.matcher(reply.text()).matches()
              ? Long.parseLong(reply.text())
              : Math.max(0, reply.latency() - pipe);
    }
    return nanoseconds;
  }

  @Override
  public void close() {
    onClose.run();
  }

  private Supplier<ServerProcess.Reply> request(int count) {
    return process.send("next " + id + " " + count, count * dimension * type.bytes, 1);
  }

  /** The stream of a server that can seek. */
  static final class Seekable extends ServerStream implements SeekableStream {
    Seekable(ServerProcess process, int id, CoordinateType type, int dimension, Runnable onClose) {
      super(process, id, type, dimension, onClose);
    }

    @Override
    public void seek(long index) {
      process.ask("seek " + id + " " + index);
    }
  }
}
