package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import qmcheck.internal.cli.terminal.Terminal;

/** {@code qmcheck compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    description = "Run one battery on several generators, and set the results side by side.")
final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SOURCE", arity = "1..*", description = SourceOptions.SOURCE)
  private List<String> arguments = new ArrayList<>();

  @Mixin private BatteryOptions options = new BatteryOptions();

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return options.run("compare", arguments, 2, terminal);
  }
}
