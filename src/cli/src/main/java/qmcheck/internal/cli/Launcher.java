package qmcheck.internal.cli;

import java.util.concurrent.locks.LockSupport;

/**
 * The Unix launcher, where it stays behind as the parent of this JVM. It does so under a limit on
 * resources, since a JVM that runs into one exits with 1, as a failed check does.
 */
public final class Launcher {
  /** The status that stands for {@link ExitCode#FAILED}. start.sh turns it back. */
  private static final int FAILED = 101;

  private static final String PID = "qmcheck.parent";
  private static final long POLL_NANOS = 100_000_000;

  private Launcher() {}

  /** Ends this JVM when the launcher has gone, since a signal for it does not reach here. */
  public static void exitWithIt() {
    Long pid = Long.getLong(PID);
    if (pid == null) {
      return;
    }
    Thread watcher =
        new Thread(
            () -> {
              // A launcher that has died stays in the process table until its caller waits for it.
              while (ProcessHandle.current().parent().filter(p -> p.pid() == pid).isPresent()) {
                LockSupport.parkNanos(POLL_NANOS);
              }
              System.exit(ExitCode.NOT_JUDGED);
            },
            "qmcheck-launcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Returns the status with which this JVM reports an exit code. */
  public static int status(int code) {
    return code == ExitCode.FAILED && Long.getLong(PID) != null ? FAILED : code;
  }
}
