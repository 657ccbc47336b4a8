package qmcheck.internal.source;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Text;

/** Runs calls on a daemon thread, and abandons the thread when one does not return in time. */
public final class Deadline implements AutoCloseable {
  public static final Duration DEFAULT = Duration.ofSeconds(30);

  /** One hang may be a mere warning, at a late index. But each costs a wait, and perhaps a core. */
  private static final int MOST_HANGS = 3;

  private final Duration timeout;
  private ExecutorService executor;
  private volatile @Nullable Thread thread;
  private int hangs;

  public Deadline(Duration timeout) {
    this.timeout = timeout;
    this.executor = Executors.newSingleThreadExecutor(this::newThread);
  }

  public static Duration requirePositive(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The timeout must be positive, not " + timeout);
    }
    return timeout;
  }

  int hangs() {
    return hangs;
  }

  public <T> T call(Supplier<T> code) {
    if (hangs >= MOST_HANGS) {
      throw new PluginFault(
          PluginFault.Kind.HUNG, "hung " + hangs + " times, and was not called again", "");
    }
    Future<T> answer = executor.submit(code::get);
    try {
      return answer.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw PluginFault.of(e.getCause() == null ? e : e.getCause());
    } catch (TimeoutException e) {
      throw abandon();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the generator", e);
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }

  private PluginFault abandon() {
    String place =
        Arrays.stream(thread == null ? new StackTraceElement[0] : thread.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> "It was at " + frame + ". ")
            .orElse("");
    hangs++;
    executor.shutdownNow();
    executor = Executors.newSingleThreadExecutor(this::newThread);
    return new PluginFault(
        PluginFault.Kind.HUNG,
        Text.format("gave no answer for %s seconds", timeout.toMillis() / 1e3),
        place + "withTimeout sets the limit.");
  }

  private Thread newThread(Runnable task) {
    Thread fresh = new Thread(task, "qmcheck-generator");
    fresh.setDaemon(true);
    thread = fresh;
    return fresh;
  }
}
