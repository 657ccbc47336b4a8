package qmcheck.internal.report;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds back the JVM's exit, as after Ctrl-C, until a short piece of file work is over. */
final class ExitDelay {
  private static final long MAX_SECONDS = 10;

  private ExitDelay() {}

  /** Work that must be done wholly or not begun. */
  interface FileWork {
    void run() throws IOException;
  }

  static void around(FileWork work) throws IOException {
    CountDownLatch done = new CountDownLatch(1);
    Thread hook = new Thread(() -> await(done), "qmcheck-finish-report");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new InterruptedIOException("interrupted");
    }
    try {
      work.run();
    } finally {
      done.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        // The hook is running, and has just been released.
      }
    }
  }

  private static void await(CountDownLatch done) {
    try {
      done.await(MAX_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
