package qmcheck.internal.cli.process;

import java.util.Map;
import qmcheck.internal.result.Text;

/** Words the end of a process. Java and shells give death by signal k as the status 128 + k. */
public final class ExitStatus {
  /** Those whose numbers Linux, macOS and the BSDs share. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          1, "SIGHUP, a hang-up",
          2, "SIGINT, an interrupt",
          3, "SIGQUIT, a request to quit",
          4, "SIGILL, an illegal instruction",
          5, "SIGTRAP, a trap or breakpoint",
          6, "SIGABRT, from abort() or a failed assertion",
          8, "SIGFPE, an arithmetic fault such as an integer division by zero",
          9, "SIGKILL, which the system also sends when memory runs out",
          11, "SIGSEGV, an invalid access to memory",
          15, "SIGTERM, a request to end");

  private static final int SIGBUS = System.getProperty("os.name", "").equals("Linux") ? 7 : 10;
  private static final int SIGNAL_BASE = 128;

  private ExitStatus() {}

  /** Returns the words that complete "The generator …". */
  public static String describe(int status) {
    int signal = status - SIGNAL_BASE;
    String name = signal == SIGBUS ? "SIGBUS, an invalid access to memory" : SIGNALS.get(signal);
    if (name == null || Executables.WINDOWS) {
      return "exited with status " + status;
    }
    return Text.format("died of %s; status %d)", name.replaceFirst(", ", " ("), status);
  }
}
