package qmcheck.internal.cli.worker;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.source.GuardedStream;

/**
 * Tells a slow plugin from one that hangs.
 *
 * <p>A plugin has made progress if a call has returned, or if more of its block is written. Chunks
 * could be cut to the plugin's speed instead, but then the calls that it sees, and so the findings,
 * would depend on the clock.
 */
final class Heartbeat {
  private static final int BEATS_PER_TIMEOUT = 8;

  private final AtomicLong calls = new AtomicLong();
  private volatile double @Nullable [][] block;

  void start(Duration timeout, Runnable onProgress) {
    long period = Math.min(timeout.toNanos() / BEATS_PER_TIMEOUT, 500_000_000);
    Thread thread = new Thread(() -> beat(period, onProgress), "qmcheck-heartbeat");
    thread.setDaemon(true);
    thread.start();
  }

  /** Counts a call. Only the serving thread writes, so no fence is paid for each point. */
  void returned() {
    calls.setOpaque(calls.getPlain() + 1);
  }

  /** Names the block that is being filled, or none. */
  void filling(double @Nullable [][] rows) {
    block = rows;
  }

  private void beat(long period, Runnable onProgress) {
    long lastCalls = 0;
    long lastWritten = 0;
    while (true) {
      LockSupport.parkNanos(period);
      long nowCalls = calls.getOpaque();
      long nowWritten = nowCalls == lastCalls ? written() : 0;
      if (nowCalls != lastCalls || nowWritten > lastWritten) {
        onProgress.run();
        lastCalls = nowCalls;
        lastWritten = nowWritten;
      }
    }
  }

  private long written() {
    double[][] rows = block;
    long count = 0;
    for (int i = 0; rows != null && i < rows.length; i++) {
      double[] row = rows[i]; // The plugin holds this array too, and may have emptied it.
      for (int j = 0; row != null && j < row.length; j++) {
        count += GuardedStream.unwritten(row[j]) ? 0 : 1;
      }
    }
    return count;
  }
}
