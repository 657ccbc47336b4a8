package qmcheck.internal.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import qmcheck.internal.cli.terminal.Terminal;

/** Parses a command line, runs the command, and turns whatever happens into an exit code. */
public final class CommandRunner {
  private CommandRunner() {}

  /** Each is a {@code Callable<Integer>} that returns an {@link ExitCode}. Help keeps the order. */
  private static List<Object> commands(Terminal terminal) {
    return List.of(
        new RunCommand(terminal),
        new CompareCommand(terminal),
        new IntegrateCommand(terminal),
        new GateCommand(terminal),
        new RepairCommand(terminal),
        new SearchCommand(terminal),
        new MeasureCommand(terminal),
        new PairsCommand(terminal),
        new PointsCommand(terminal),
        new ReportCommand(terminal),
        new ReproduceCommand(terminal),
        new ExplainCommand(terminal),
        new ListCommand(terminal));
  }

  public static int run(Terminal terminal, String... arguments) {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      return arguments.length > 1 ? run(terminal, arguments[1], "--help") : run(terminal, "--help");
    }
    int code;
    try {
      CommandLine parser = parser(terminal, arguments.length == 0 ? "" : arguments[0]);
      ParseResult parsed = parser.parseArgs(arguments);
      code = parser.getExecutionStrategy().execute(parsed);
    } catch (RuntimeException | Error e) {
      code = Failures.report(e, List.of(arguments), terminal);
    }
    return terminal.finish() ? code : ExitCode.NOT_JUDGED;
  }

  /** Returns a parser that knows the named command, or all of them if there is no such command. */
  static CommandLine parser(Terminal terminal, String name) {
    CommandLine parser = new CommandLine(new RootCommand());
    // Reading the options of every command would double the time to start.
    List<Object> all = commands(terminal);
    List<Object> named = all.stream().filter(command -> nameOf(command).equals(name)).toList();
    (named.isEmpty() ? all : named).forEach(parser::addSubcommand);
    return parser
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setUsageHelpWidth(Math.max(60, Math.min(terminal.width(), 100)))
        .setUsageHelpLongOptionsMaxWidth(24)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private static String nameOf(Object command) {
    return command.getClass().getAnnotation(Command.class).name();
  }
}
