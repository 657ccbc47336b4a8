package qmcheck.internal.cli.worker;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.plugin.Providers;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;

/**
 * Answers requests inside the worker JVM. Each request is read in full before any plugin code runs,
 * so the wire stays in step whatever that code throws.
 */
final class RequestHandler {
  /** Small enough to stay in the cache and in the socket's buffer. */
  private static final int STEP_COORDINATES = 1 << 14;

  /** Large, because the size of a block is part of what a check of block fill tries. */
  private static final int FILL_COORDINATES = 1 << 23;

  private final Wire wire;
  private final Heartbeat heartbeat;
  private final LoadedPlugins loaded;
  private final Map<Long, Open> streams = new HashMap<>();
  private long opened;

  private record Open(GuardedStream guarded, int dimension, ClassLoader loader) {}

  RequestHandler(Wire wire, Heartbeat heartbeat) {
    this.wire = wire;
    this.heartbeat = heartbeat;
    this.loaded = new LoadedPlugins(heartbeat);
  }

  void serve() throws IOException {
    Operation operation = wire.getEnum(Operation.class);
    try {
      send(ReplyKind.ANSWER, answer(operation));
    } catch (InputException e) {
      send(ReplyKind.REFUSAL, out -> out.putText(String.valueOf(e.getMessage())));
    } catch (RuntimeException | Error e) {
      send(ReplyKind.FAULT, Codecs.of(PluginFault.of(e)));
    }
  }

  void signalWorking() {
    try {
      send(ReplyKind.WORKING, Message.EMPTY);
    } catch (IOException closed) {
      Runtime.getRuntime().halt(0);
    }
  }

  private synchronized void send(ReplyKind kind, Message message) throws IOException {
    Thread.interrupted(); // A plugin may have left the flag set.
    message.write(wire.putEnum(kind));
    wire.flush();
  }

  private Message answer(Operation operation) throws IOException {
    return switch (operation) {
      case PROVIDERS -> providers(Plugin.SERVICES.get(wire.getInt()), Codecs.plugin(wire));
      case PROFILE -> Codecs.of(loaded.guarded(target()).profile());
      case CLAIMS -> claims(target(), wire.getInt());
      case MATRICES -> matrices(target(), wire.getInt(), wire.getLong());
      case LATTICE -> lattice(target(), wire.getInt());
      case TIME -> time(target(), wire.getInt(), wire.getLong(), wire.getInt(), wire.getInt());
      case OPEN_CONCURRENTLY ->
          openConcurrently(
              target(),
              wire.getInt(),
              wire.getLong(),
              wire.getLong(),
              wire.getInt(),
              wire.getInt());
      case OPEN -> open(target(), wire.getInt(), wire.getLong(), wire.getLong());
      case SEEK -> seek(wire.getLong(), wire.getLong());
      case STEPS, FILL -> draw(wire.getLong(), wire.getInt(), operation == Operation.FILL);
      case REUSE_ARRAYS -> reuseArrays(wire.getLong());
      case CLOSE -> close(wire.getLong());
      case INTEGRAND_ID -> integrandId(target());
      case STATEMENT -> statement(target(), wire.getInt());
      case VALUES -> values(target(), Codecs.points(wire));
      case CHECK_NAMES -> checkNames(loaded.check(target()));
      case CHECK_SIZE -> checkSize(target(), wire.getInt());
      case ASSESS -> assess(target(), Codecs.points(wire));
    };
  }

  private Target target() throws IOException {
    return Codecs.target(wire);
  }

  private Message providers(Class<?> service, Plugin plugin) {
    Providers<?> providers = loaded.providers(plugin, service);
    return out -> out.putTexts(providers.classNames()).putTexts(providers.problems());
  }

  private Message claims(Target target, int dimension) {
    return Codecs.of(loaded.guarded(target).claims(dimension));
  }

  private Message matrices(Target target, int dimension, long seed) {
    return Codecs.of(loaded.guarded(target).generatingMatrices(dimension, seed).map(Codecs::of));
  }

  private Message lattice(Target target, int dimension) {
    return Codecs.of(loaded.guarded(target).latticeVector(dimension).map(Codecs::of));
  }

  private Message time(Target target, int dimension, long seed, int blockSize, int blocks) {
    long[] nanoseconds = loaded.guarded(target).time(dimension, seed, blockSize, blocks);
    return out -> out.putLongs(nanoseconds);
  }

  private Message open(Target target, int dimension, long size, long seed) {
    GuardedStream guarded = loaded.guarded(target).open(dimension, size, seed);
    long id = opened++;
    streams.put(id, new Open(guarded, dimension, loaded.enter(target.plugin())));
    return out -> out.putLong(id).putBoolean(guarded.seekable());
  }

  /** Answers with the points of one thread after those of another. */
  private Message openConcurrently(
      Target target, int dimension, long size, long seed, int threads, int count) {
    List<double[][]> drawn =
        loaded
            .guarded(target)
            .openConcurrently(dimension, size, seed, threads, count)
            .orElseThrow();
    return Codecs.of(drawn.stream().flatMap(Arrays::stream).toArray(double[][]::new));
  }

  private Message seek(long id, long index) {
    stream(id).guarded().seek(index);
    return out -> out.putBoolean(true);
  }

  /** Sends every chunk but the last, which it returns. */
  private Message draw(long id, int count, boolean blockwise) throws IOException {
    Open stream = stream(id);
    int most = Math.max(1, (blockwise ? FILL_COORDINATES : STEP_COORDINATES) / stream.dimension());
    for (int left = count; ; left -= most) {
      int size = Math.min(left, most);
      GuardedStream guarded = stream.guarded();
      Message chunk = Codecs.of(blockwise ? guarded.fill(size) : guarded.steps(size));
      if (size == left) {
        return chunk;
      }
      send(ReplyKind.ANSWER, chunk);
    }
  }

  private Message reuseArrays(long id) {
    stream(id).guarded().reuseArrays();
    return out -> out.putBoolean(true);
  }

  private Message close(long id) {
    GuardedStream guarded = stream(id).guarded();
    streams.remove(id);
    guarded.close();
    return out -> out.putBoolean(true);
  }

  private Message integrandId(Target target) {
    String id = loaded.integrand(target).id();
    return out -> out.putText(id);
  }

  private Message statement(Target target, int wantedDimension) {
    return Codecs.of(loaded.integrand(target).statement(wantedDimension));
  }

  private Message values(Target target, double[][] points) {
    GuardedIntegrand integrand = loaded.integrand(target);
    double[] values = new double[points.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = integrand.values(new double[][] {points[i]})[0];
      heartbeat.returned();
    }
    return out -> out.putRow(values);
  }

  private static Message checkNames(PointSetCheck check) {
    String id = Objects.requireNonNull(check.id(), "id() returned null");
    List<String> names = List.of(id, Objects.requireNonNullElse(check.title(), id));
    return out -> out.putTexts(names);
  }

  private Message checkSize(Target target, int dimension) {
    int size = loaded.check(target).size(dimension);
    return out -> out.putLong(size);
  }

  private Message assess(Target target, double[][] points) {
    return Codecs.of(
        Objects.requireNonNull(loaded.check(target).assess(points), "assess() returned null"));
  }

  private Open stream(long id) {
    Open stream = Objects.requireNonNull(streams.get(id), "The stream is closed");
    Thread.currentThread().setContextClassLoader(stream.loader());
    return stream;
  }
}
