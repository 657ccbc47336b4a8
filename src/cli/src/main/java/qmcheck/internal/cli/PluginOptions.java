package qmcheck.internal.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.process.Supervisor;
import qmcheck.internal.cli.source.Reading;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.cli.worker.Workers;

/** Where plugins are found, and how their code is run. */
final class PluginOptions {
  private static final double DEFAULT_SECONDS = 30;
  private static final String DEFAULT_PYTHON = Installation.python();

  /** About thirty years, which still fits a long as nanoseconds. */
  private static final double MAX_SECONDS = 1e9;

  @Option(
      names = {"--classpath", "-cp"},
      paramLabel = "PATH",
      description = "Plugin JARs and their libraries, as for java -cp. It may be repeated.")
  private List<String> classpath = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a generator may go without giving a point (default: 30).")
  private double seconds = DEFAULT_SECONDS;

  @Option(
      names = "--worker-option",
      paramLabel = "OPTION",
      description =
          "An option for the JVM that runs plugins, such as -Xmx4g (default: -Xmx1g). It may be"
              + " repeated.")
  private List<String> workerOptions = new ArrayList<>();

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "The interpreter of a python: source (default: ${DEFAULT-VALUE}).")
  private String python = DEFAULT_PYTHON;

  Sources open(Reading reading, Terminal terminal) {
    if (!(seconds >= 0.001)) {
      throw new InputException("--timeout must be a positive number of seconds, not " + seconds);
    }
    Duration timeout = Duration.ofMillis(Math.round(1000 * Math.min(seconds, MAX_SECONDS)));
    PluginPath path = PluginPath.of(classpath, Installation.plugins());
    Workers workers = new Workers(new Supervisor(), timeout, workerOptions, python, terminal::note);
    return new Sources(reading, path, workers, terminal.in());
  }

  /** Returns these options as they were given. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    classpath.forEach(path -> words.addAll(List.of("--classpath", path)));
    if (seconds != DEFAULT_SECONDS) {
      BigDecimal exact = BigDecimal.valueOf(Math.min(seconds, MAX_SECONDS));
      words.addAll(List.of("--timeout", exact.stripTrailingZeros().toPlainString()));
    }
    workerOptions.forEach(option -> words.add("--worker-option=" + option));
    if (!python.equals(DEFAULT_PYTHON)) {
      words.addAll(List.of("--python", python));
    }
    return words;
  }
}
