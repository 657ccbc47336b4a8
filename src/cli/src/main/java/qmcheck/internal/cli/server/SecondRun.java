package qmcheck.internal.cli.server;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.SeedSeries;

/**
 * A second run of a server, which draws series of seeds in the background. SciPy takes seconds to
 * scramble for the thousands that the battery tries, and the other checks need not wait for that.
 *
 * <p>Each stream is played back with its fault, if it had one. This run draws nothing after a
 * fault, or if it cannot start.
 */
final class SecondRun {
  /** The most that is kept of one series, which is 32 MiB. */
  static final long MOST_COORDINATES = 1L << 22;

  private final ExecutorService background =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "qmcheck-seeds");
            thread.setDaemon(true);
            return thread;
          });

  // Only the background thread uses this field, until it has ended.
  private @Nullable ServerGenerator server;
  private volatile boolean stopped;

  SecondRun(Supplier<ServerGenerator> starter) {
    background.execute(
        () -> {
          try {
            server = starter.get();
          } catch (RuntimeException cannotRunTwice) {
            // The first run then draws every seed.
          }
        });
  }

  /** Returns the wait for each seed's stream, which is empty if this run did not draw it. */
  LongFunction<Optional<GuardedStream>> draw(SeedSeries series) {
    Map<Long, CompletableFuture<Optional<Supplier<GuardedStream>>>> drawn = new HashMap<>();
    for (long seed : series.seeds()) {
      drawn.put(seed, CompletableFuture.supplyAsync(() -> draw(series, seed), background));
    }
    return seed ->
        Optional.ofNullable(drawn.remove(seed)).flatMap(CompletableFuture::join).map(Supplier::get);
  }

  /** Ends the run after the draw in hand, and returns the end of its standard error. */
  Optional<String> stop() {
    stopped = true;
    CompletableFuture<Optional<String>> printed =
        CompletableFuture.supplyAsync(
            () -> server == null ? Optional.empty() : server.stop(), background);
    background.shutdown();
    return printed.join();
  }

  private Optional<Supplier<GuardedStream>> draw(SeedSeries series, long seed) {
    if (server == null || stopped) {
      return Optional.empty();
    }
    InProcessGenerator guarded = new InProcessGenerator(server);
    return Optional.of(
        recorded(
            () -> {
              GuardedStream stream = guarded.open(series.dimension(), series.size(), seed);
              Supplier<double[][]> points = recorded(() -> stream.fill(series.count()));
              Supplier<?> closing =
                  recorded(
                      () -> {
                        stream.close();
                        return true;
                      });
              return new Playback(points, closing);
            }));
  }

  /** Makes a call now, and returns what gives its result or throws its fault later. */
  private <T> Supplier<T> recorded(Supplier<T> call) {
    try {
      T result = call.get();
      return () -> result;
    } catch (RuntimeException fault) {
      stopped = true;
      return () -> {
        throw fault;
      };
    }
  }

  private static final class Playback implements GuardedStream {
    private final Supplier<double[][]> points;
    private final Supplier<?> closing;
    private int position;

    Playback(Supplier<double[][]> points, Supplier<?> closing) {
      this.points = points;
      this.closing = closing;
    }

    @Override
    public boolean seekable() {
      return false;
    }

    @Override
    public void seek(long index) {
      throw new UnsupportedOperationException("A stream of a series has no seek");
    }

    @Override
    public double[][] steps(int count) {
      return fill(count);
    }

    @Override
    public double[][] fill(int count) {
      position += count;
      return Arrays.copyOfRange(points.get(), position - count, position);
    }

    @Override
    public void close() {
      var unused = closing.get();
    }
  }
}
