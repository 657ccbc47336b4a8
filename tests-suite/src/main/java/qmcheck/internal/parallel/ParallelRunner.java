package qmcheck.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs numbered blocks on several threads. Callers cut blocks by the problem's size alone and
 * combine results in block order, so the number of threads never changes a digit.
 */
public record ParallelRunner(int threads, Progress progress) {
  public static final ParallelRunner SERIAL = new ParallelRunner(1, Progress.NONE);

  public ParallelRunner {
    if (threads < 1) {
      throw new IllegalArgumentException(
          "The number of threads must be at least 1, not " + threads);
    }
  }

  /** Returns one thread for each core, with no progress shown. */
  public static ParallelRunner allCores() {
    return new ParallelRunner(Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** Returns the same threads with no progress shown, for a step inside a larger stage. */
  public ParallelRunner quiet() {
    return new ParallelRunner(threads, Progress.NONE);
  }

  /** Returns the result of each block, in block order. */
  public <T> List<T> map(String stage, int blocks, IntFunction<T> block) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(blocks);
    forEach(stage, blocks, index -> results.set(index, block.apply(index)));
    List<T> ordered = new ArrayList<>(blocks);
    for (int index = 0; index < blocks; index++) {
      ordered.add(results.get(index));
    }
    return ordered;
  }

  /** Starts the blocks in increasing order and waits for them. The first failure is rethrown. */
  public void forEach(String stage, int blocks, IntConsumer block) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < blocks && failure.get() == null;
                i = next.getAndIncrement()) {
              block.accept(i);
              progress.update(stage, done.incrementAndGet(), blocks);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, blocks); i++) {
      Thread thread = new Thread(worker, "qmcheck-work-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    worker.run();
    for (Thread thread : others) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        failure.compareAndSet(null, new IllegalStateException("Interrupted during " + stage, e));
      }
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
