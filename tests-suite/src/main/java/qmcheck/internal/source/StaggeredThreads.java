package qmcheck.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs one task on several threads, timed so that they are likely to meet in a race. */
final class StaggeredThreads {
  private static final long SHORTEST_DELAY_NANOSECONDS = 100_000;

  private StaggeredThreads() {}

  /**
   * Two threads start together, and each of the others three times as late as the one before. So
   * one arrives while a table is half built, whether that takes microseconds or milliseconds.
   */
  static <T> List<T> run(int threads, Supplier<T> task) {
    Phaser start = new Phaser(threads);
    List<CompletableFuture<T>> results = new ArrayList<>();
    for (int k = 0; k < threads; k++) {
      long delay = k < 2 ? 0 : SHORTEST_DELAY_NANOSECONDS * Math.round(Math.pow(3, k - 2));
      Supplier<T> delayed =
          () -> {
            start.arriveAndAwaitAdvance();
            LockSupport.parkNanos(delay);
            return task.get();
          };
      results.add(CompletableFuture.supplyAsync(delayed, StaggeredThreads::startDaemon));
    }
    try {
      CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw PluginFault.of(Objects.requireNonNullElse(e.getCause(), e));
    }
    return results.stream().map(CompletableFuture::join).toList();
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "qmcheck-stream");
    thread.setDaemon(true);
    thread.start();
  }
}
