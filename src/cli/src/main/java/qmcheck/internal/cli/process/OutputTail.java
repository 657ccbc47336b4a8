package qmcheck.internal.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Drains what a process prints, so that it never blocks, and keeps the end of it. */
final class OutputTail {
  /** More than any log of a run, and less than a second of printing every point. */
  static final int LIMIT = 8 << 20;

  private static final int KEPT_BYTES = 2000;
  private static final int KEPT_LINES = 12;
  private static final long DRAIN_MILLIS = 1000;

  /** The JVM itself prints this, so it is not reported as output of the plugin. */
  private static final String INCUBATOR_WARNING = "WARNING: Using incubator modules";

  private final byte[] ring = new byte[KEPT_BYTES];
  private final Thread reader;
  private int total;

  OutputTail(InputStream printed, Runnable onFlood) {
    reader = new Thread(() -> drain(printed, onFlood), "qmcheck-output");
    reader.setDaemon(true);
  }

  void start() {
    reader.start();
  }

  synchronized boolean flooded() {
    return total == LIMIT;
  }

  /** Returns the last lines. The process must have ended. */
  String text() {
    try {
      reader.join(DRAIN_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<String> lines =
        kept().lines().filter(s -> !s.isBlank() && !s.startsWith(INCUBATOR_WARNING)).toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - KEPT_LINES), lines.size()));
  }

  private void drain(InputStream printed, Runnable onFlood) {
    byte[] buffer = new byte[1 << 16];
    try (printed) {
      for (int count = printed.read(buffer); count >= 0; count = printed.read(buffer)) {
        keep(buffer, count);
        if (flooded()) {
          onFlood.run();
          return;
        }
      }
    } catch (IOException ignored) {
      // The process was killed in the middle of a read.
    }
  }

  /** Stops at exactly the limit, so that the same flood always leaves the same text. */
  private synchronized void keep(byte[] bytes, int count) {
    for (int i = 0; i < count && total < LIMIT; i++) {
      ring[total++ % KEPT_BYTES] = bytes[i];
    }
  }

  private synchronized String kept() {
    byte[] bytes = new byte[Math.min(total, KEPT_BYTES)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ring[(total - bytes.length + i) % KEPT_BYTES];
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
