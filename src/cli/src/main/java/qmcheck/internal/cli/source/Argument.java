package qmcheck.internal.cli.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.Plugin;

/**
 * A SOURCE as it was typed, sorted by its form.
 *
 * @param value the id, the path, or what follows a prefix such as {@code class:}
 * @param member the id after {@code #} that picks one generator of a JAR, or empty
 */
record Argument(Kind kind, String value, String member) {
  static final String STANDARD_INPUT = "-";

  enum Kind {
    /** A generator's id or, failing that, a file in the current folder. */
    WORD,
    FILE,
    PLUGIN,
    CLASS,
    PROGRAM,
    SERVER,
    PYTHON
  }

  private static final Map<String, Kind> PREFIXES =
      Map.of(
          "class:",
          Kind.CLASS,
          "exec:",
          Kind.PROGRAM,
          "serve:",
          Kind.SERVER,
          "python:",
          Kind.PYTHON);

  static Argument parse(String text) {
    if (text.isBlank()) {
      throw new InputException("The SOURCE is empty");
    }
    String prefix = text.substring(0, text.indexOf(':') + 1);
    Kind prefixed = PREFIXES.get(prefix);
    if (prefixed != null) {
      return new Argument(prefixed, text.substring(prefix.length()).strip(), "");
    }
    if (isPlugin(text)) {
      return new Argument(Kind.PLUGIN, text, "");
    }
    for (int mark = text.indexOf('#'); mark > 0; mark = text.indexOf('#', mark + 1)) {
      if (isPlugin(text.substring(0, mark))) {
        return new Argument(Kind.PLUGIN, text.substring(0, mark), text.substring(mark + 1));
      }
    }
    boolean file =
        text.equals(STANDARD_INPUT) || (looksLikePath(text) && Files.exists(Path.of(text)));
    return new Argument(file ? Kind.FILE : Kind.WORD, text, "");
  }

  static boolean looksLikePath(String text) {
    return text.chars().anyMatch(c -> c == '.' || c == '/' || c == '\\');
  }

  /** Returns whether this is a JAR by its name, or a JAR or folder by its service file. */
  private static boolean isPlugin(String text) {
    Path path = Path.of(text);
    if (Files.isRegularFile(path) && text.toLowerCase(Locale.ROOT).endsWith(".jar")) {
      return true;
    }
    try {
      // Looking into a pipe would use it up.
      return (Files.isRegularFile(path) || Files.isDirectory(path))
          && Stream.of(Generator.class, Integrand.class)
              .anyMatch(new Plugin(path, List.of())::registers);
    } catch (InputException noArchive) {
      return false;
    }
  }
}
