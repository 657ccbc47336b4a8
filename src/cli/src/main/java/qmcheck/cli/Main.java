package qmcheck.cli;

import qmcheck.internal.cli.CommandRunner;
import qmcheck.internal.cli.Launcher;
import qmcheck.internal.cli.terminal.Terminal;

/** The {@code qmcheck} command. */
public final class Main {
  private Main() {}

  /**
   * Runs a command and exits: with 0 for a pass or a warning, 1 if the subject failed, and 2 if
   * nothing could be judged.
   */
  public static void main(String[] arguments) {
    int code;
    try {
      Terminal terminal = Terminal.system();
      Launcher.exitWithIt();
      code = Launcher.status(CommandRunner.run(terminal, arguments));
    } catch (LinkageError | VirtualMachineError e) {
      // Left uncaught, it would exit with 1. The classes that word errors may be what is missing.
      System.err.println("qmcheck: It cannot run, for want of memory or of a JAR in lib: " + e);
      code = 2;
    }
    System.exit(code);
  }
}
