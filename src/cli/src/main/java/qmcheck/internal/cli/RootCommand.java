package qmcheck.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code qmcheck} with no command: its help and its version. */
@Command(
    name = "qmcheck",
    description = "A test battery for quasi-Monte Carlo generators.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = RootCommand.Version.class,
    footer = {
      "",
      "A SOURCE is one of:",
      "  sobol                     a registered generator (see `qmcheck list`)",
      "  my-generator.jar          the generators in a plugin",
      "  table.txt, points.csv, -  a table, net, lattice or points, told by content",
      "  class:org.example.Sobol   an unmodified class on --classpath",
      "  python:scipy.stats.qmc.Sobol   a Python class, expression or file.py:function",
      "  serve:./my-generator      a program that answers requests with binary points",
      "  'exec:python3 gen.py {dim} {points} {seed}'   a program that prints points",
      "",
      "Exit codes: 0 pass or warn, 1 the subject failed, 2 nothing could be judged.",
      "To begin: qmcheck run sobol"
    })
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets and reads the fields.
final class RootCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitCode.NOT_JUDGED;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return Installation.versionLines().toArray(String[]::new);
    }
  }
}
