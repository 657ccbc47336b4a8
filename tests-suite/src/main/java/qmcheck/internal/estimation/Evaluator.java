package qmcheck.internal.estimation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.NormalQuantile;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.source.GuardedIntegrand;

/**
 * Evaluates blocks of points in order, on a thread of its own, so that the caller can make the next
 * block meanwhile. Only three blocks exist at a time, whatever the size of the study.
 */
final class Evaluator implements AutoCloseable {
  /** Enough points that a call's fixed cost, about 0.1 ms for Python, does not show. */
  private static final int MOST_ROWS = 4096;

  /** A block takes 2 MiB at most, unless one point is larger. */
  private static final int MOST_COORDINATES = 1 << 18;

  private final ExecutorService thread = Executors.newSingleThreadExecutor(Evaluator::daemon);
  private final BatchCalls calls;
  private final StudyOptions options;
  private final Progress progress;
  private CompletableFuture<?> pending = CompletableFuture.completedFuture(null);
  private String stage = "";
  private long planned;
  private long submitted;
  private @Nullable Block queued;

  private record Block(double[][] inputs, IntFunction<String> origin, Consumer<double[]> sink) {}

  Evaluator(GuardedIntegrand integrand, StudyOptions options, Progress progress) {
    this.calls = new BatchCalls(integrand, options.timeout());
    this.options = options;
    this.progress = progress;
  }

  /** Adds to the number of evaluations against which progress is shown. */
  void plan(long evaluations) {
    planned += evaluations;
  }

  void begin(String stage) {
    this.stage = stage;
    progress.update(stage, submitted, planned);
  }

  long evaluations() {
    return submitted;
  }

  /** Returns the size of the next block, when so many points are left. */
  static int rows(long left, int dimension) {
    int most = Math.max(1, Integer.highestOneBit(MOST_COORDINATES / dimension));
    return (int) Math.min(left, Math.min(MOST_ROWS, most));
  }

  /** Returns what the integrand gets for a coordinate in [0, 1). */
  double input(double coordinate) {
    return options.normal() ? NormalQuantile.of(coordinate) : coordinate;
  }

  /** Turns points that the caller owns into what the integrand gets, in place. */
  double[][] inputs(double[][] points) {
    for (int row = 0; options.normal() && row < points.length; row++) {
      for (int axis = 0; axis < points[row].length; axis++) {
        points[row][axis] = input(points[row][axis]);
      }
    }
    return points;
  }

  /**
   * Queues a block. The sink gets its values on the other thread, and what it writes may be read
   * after {@link #await}.
   *
   * @param origin says where the point in a row comes from
   */
  void submit(double[][] inputs, IntFunction<String> origin, Consumer<double[]> sink) {
    advance(new Block(inputs, origin, sink));
  }

  /** Waits for all blocks, and rethrows the first failure. */
  void await() {
    advance(null);
    join();
  }

  /** Starts on the queued block, whose successor the integrand is told of. */
  private void advance(@Nullable Block next) {
    join();
    Block block = queued;
    queued = next;
    if (block != null) {
      double[][] following = next == null ? null : next.inputs();
      submitted += block.inputs().length;
      pending =
          CompletableFuture.runAsync(
              () -> block.sink().accept(calls.values(block.inputs(), block.origin(), following)),
              thread);
    }
  }

  private void join() {
    try {
      pending.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("Interrupted during " + stage);
    }
    progress.update(stage, submitted, planned);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }

  private static Thread daemon(Runnable task) {
    Thread fresh = new Thread(task, "qmcheck-integrand");
    fresh.setDaemon(true);
    return fresh;
  }
}
