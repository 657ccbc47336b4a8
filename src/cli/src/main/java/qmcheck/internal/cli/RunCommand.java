package qmcheck.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import qmcheck.internal.cli.terminal.Terminal;

/** {@code qmcheck run}. */
@Command(
    name = "run",
    sortOptions = false,
    description = "Run a battery of checks on a generator, and write its scorecard.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.SOURCE)
  private String argument = "";

  @Mixin private BatteryOptions options = new BatteryOptions();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return options.run("run", List.of(argument), 1, terminal);
  }
}
