package qmcheck.internal.cli.server;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.process.Executables;
import qmcheck.internal.cli.process.Supervisor;
import qmcheck.internal.cli.process.Words;
import qmcheck.internal.source.Language;
import qmcheck.internal.source.PluginFault;

/**
 * How a server is started.
 *
 * @param name what reports call it, unless it names itself
 */
public record ServerCommand(String name, List<String> words) {
  /** Imports the bridge from qmcheck's JAR, and then leaves the module path as it found it. */
  private static final String PYTHON_START =
      "import sys; sys.path.append(sys.argv.pop(1)); sys.dont_write_bytecode = True;"
          + " import qmcheck_bridge.server as bridge; sys.path.pop(); bridge.main()";

  /**
   * What Python, Node, Ruby, Perl, Java and the dynamic linker say of a missing file or library.
   */
  private static final Pattern NOT_INSTALLED =
      Pattern.compile(
          "ModuleNotFoundError|can't open file|Cannot find (module|package)|LoadError|Can't locate"
              + "|ClassNotFoundException|error while loading shared libraries|: (command )?not found");

  /** Returns the command of a {@code serve:} source. */
  public static ServerCommand of(String line) {
    List<String> words = Words.split(line);
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new InputException("serve: needs a command, as in serve:./my-generator");
    }
    if (line.matches("(?s).*\\{(dim|points|seed|skip)}.*")) {
      throw new InputException(
          "serve: takes no placeholders, since a server reads requests (docs/reference/protocol.md). For a"
              + " program that prints points, write exec:");
    }
    Executables.require(words.get(0));
    return new ServerCommand(Words.heading(String.join(" ", words)), words);
  }

  /** Returns the command of a {@code python:} source, which runs the bridge in the JAR. */
  public static ServerCommand python(String interpreter, String source) {
    if (source.isBlank()) {
      throw new InputException(
          "python: needs a class, an expression or a function, as in python:scipy.stats.qmc.Sobol"
              + " or python:gen.py:sample");
    }
    try {
      Executables.require(interpreter);
    } catch (InputException e) {
      throw new InputException(
          e.getMessage() + ". Install Python 3.8 or later, or name its interpreter with --python",
          e);
    }
    String jar = PluginPath.locationOf(ServerCommand.class).toString();
    return new ServerCommand(
        Words.heading(source.strip()),
        List.of(interpreter, "-c", PYTHON_START, jar, source.strip()));
  }

  /** Returns the command of a {@code python:} integrand. */
  public static ServerCommand pythonIntegrand(String interpreter, String function) {
    if (function.isBlank()) {
      throw new InputException("python: needs a function, as in python:model.py:price");
    }
    ServerCommand bridge = python(interpreter, function);
    List<String> words = new ArrayList<>(bridge.words);
    words.add(words.size() - 1, "--integrand");
    return new ServerCommand(bridge.name, List.copyOf(words));
  }

  /** Returns a fault at the first request, or advice if something has to be installed. */
  RuntimeException startFailure(PluginFault fault) {
    return fault.kind() == PluginFault.Kind.EXITED && NOT_INSTALLED.matcher(fault.detail()).find()
        ? new InputException(
            name + " cannot start. Install what it lacks. " + fault.detail(), fault)
        : fault;
  }

  ServerProcess start(Supervisor supervisor, Duration timeout) {
    Language language = words.contains(PYTHON_START) ? Language.PYTHON : Language.SERVER;
    try {
      return new ServerProcess(supervisor.startServer(words), timeout, language);
    } catch (IOException e) {
      throw Executables.cannotStart(words.get(0), String.valueOf(e.getMessage()));
    }
  }
}
