package qmcheck.internal.cli.server;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.PluginFault;

/** A server as a generator. It is started again whenever it has died. */
final class ServerGenerator implements Generator {
  /** An eager server is not asked for a larger set, which would take over 256 MiB. */
  private static final long EAGER_COORDINATES = 1L << 25;

  /** An eager server gets one more timeout to open a set for each so many coordinates. */
  private static final long COORDINATES_PER_TIMEOUT = 1L << 20;

  private final ServerCommand command;
  private final Supplier<ServerProcess> starter;
  private final ServerDescription description;
  private final BitSet openIds = new BitSet();
  private @Nullable ServerProcess process;

  ServerGenerator(ServerCommand command, Supplier<ServerProcess> starter, int dimension) {
    this.command = command;
    this.starter = starter;
    try {
      this.description = describe(dimension);
    } catch (PluginFault fault) {
      stop();
      throw command.startFailure(fault);
    }
    if (description.integrand()) {
      stop();
      throw new InputException(
          command.name() + " serves an integrand, and no points. Give it to `qmcheck integrate`");
    }
  }

  ServerDescription described() {
    return description;
  }

  @Override
  public String id() {
    return description.name().isBlank() ? command.name() : description.name();
  }

  @Override
  public String description() {
    return description.description().isBlank()
        ? "The points that " + command.name() + " serves"
        : description.description();
  }

  @Override
  public int minDimension() {
    return description.limits().minDimension();
  }

  @Override
  public int maxDimension() {
    return description.limits().maxDimension();
  }

  @Override
  public long maxSize() {
    return description.limits().maxSize();
  }

  @Override
  public Claims claims(int dimension) {
    return describe(dimension).claims();
  }

  @Override
  public ServerStream open(int dimension, long size, long seed) {
    long timeouts = admit(dimension, size);
    ServerProcess server = running();
    int id = openIds.nextClearBit(0);
    server.ask("open " + id + " " + arguments(dimension, size, seed), 0, timeouts);
    openIds.set(id);
    Runnable close =
        () -> {
          openIds.clear(id);
          if (server.isAlive()) {
            server.ask("close " + id);
          }
        };
    return description.seekable()
        ? new ServerStream.Seekable(server, id, description.type(), dimension, close)
        : new ServerStream(server, id, description.type(), dimension, close);
  }

  /** Returns the nanoseconds that each block took in the server. A short set is opened again. */
  long[] time(int dimension, long seed, int blockSize, int blocks) {
    int perStream = (int) Math.max(1, Math.min(blocks, maxSize() / blockSize));
    long[] nanoseconds = new long[blocks];
    for (int first = 0; first < blocks; first += perStream) {
      try (ServerStream stream = open(dimension, (long) perStream * blockSize, seed)) {
        int count = Math.min(perStream, blocks - first);
        long[] times =
            stream.time(blockSize, count, () -> running().ask("describe " + dimension).latency());
        System.arraycopy(times, 0, nanoseconds, first, count);
      }
    }
    return nanoseconds;
  }

  /** Has a new run of the server open streams from several threads, as its first request. */
  List<double[][]> openConcurrently(int dimension, long size, long seed, int threads, int count) {
    long timeouts = admit(dimension, size);
    String request = "threads " + threads + " " + arguments(dimension, size, seed) + " " + count;
    double[][] points = new double[threads * count][dimension];
    ServerProcess fresh = starter.get();
    try {
      int bytes = points.length * dimension * description.type().bytes;
      description
          .type()
          .decode(fresh.ask(request, bytes, threads * timeouts).data(), points, 0, points.length);
    } finally {
      fresh.close();
    }
    return IntStream.range(0, threads)
        .mapToObj(thread -> Arrays.copyOfRange(points, thread * count, (thread + 1) * count))
        .toList();
  }

  /** Ends the server, and returns the end of its standard error unless a fault has shown it. */
  Optional<String> stop() {
    return process != null && process.isAlive() ? process.close() : Optional.empty();
  }

  private ServerDescription describe(int dimension) {
    return ServerDescription.parse(running().ask("describe " + dimension).text());
  }

  private ServerProcess running() {
    if (process == null || !process.isAlive()) {
      process = starter.get();
    }
    return process;
  }

  private static String arguments(int dimension, long size, long seed) {
    return dimension + " " + size + " " + Long.toUnsignedString(seed);
  }

  /** Refuses a size that the server cannot give, and returns the timeouts that it has to open. */
  private long admit(int dimension, long size) {
    description.limits().requireSize(size);
    if (!description.eager()) {
      return 1;
    }
    if (size > EAGER_COORDINATES / dimension) {
      throw new PluginFault(
          PluginFault.Kind.LIMIT,
          Text.format(
              "computes a whole set at once, so qmcheck asks it for at most %s in dimension %,d",
              Text.count(EAGER_COORDINATES / dimension, "point"), dimension),
          "");
    }
    return 1 + size * dimension / COORDINATES_PER_TIMEOUT;
  }
}
