package qmcheck.internal.cli.terminal;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import qmcheck.internal.cli.process.Executables;

/** Whether the standard streams are terminals, with their width, colour and encoding. */
public record Screen(
    boolean outIsTerminal, boolean errIsTerminal, boolean colour, int width, Charset charset) {

  /** Files and pipes. */
  public static final Screen NONE = new Screen(false, false, false, 100, StandardCharsets.UTF_8);

  private static final int NARROWEST = 20;

  /**
   * Java cannot ask whether standard error is a terminal, so the launcher does: {@code
   * qmcheck.terminals} lists the descriptors that are, and {@code qmcheck.columns} gives the width.
   */
  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17; isTerminal covers later ones.
  static Screen detect() {
    Console console = System.console();
    String terminals = System.getProperty("qmcheck.terminals");
    if (terminals == null) {
      terminals = console != null && isTerminal(console) ? "12" : "";
    }
    boolean out = terminals.contains("1");
    boolean colour =
        out
            && !Executables.WINDOWS
            && !"dumb".equals(System.getenv("TERM"))
            && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    int columns = Integer.getInteger("qmcheck.columns", 0);
    int width = columns >= NARROWEST ? columns : terminals.isEmpty() ? NONE.width() : 80;
    Charset charset = console != null && Executables.WINDOWS ? console.charset() : NONE.charset();
    return new Screen(out, terminals.contains("2"), colour, width, charset);
  }

  private static boolean isTerminal(Console console) {
    try {
      // From Java 22 there may be a console with no terminal behind it, and a method to ask.
      return (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
