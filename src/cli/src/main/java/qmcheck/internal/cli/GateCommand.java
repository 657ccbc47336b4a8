package qmcheck.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.PluginFault;

/** {@code qmcheck gate}. */
@Command(
    name = "gate",
    sortOptions = false,
    description =
        "Fail if a table of direction numbers is invalid, or has worse projections than a baseline.")
final class GateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "TABLE",
      description =
          "Sobol' direction numbers, generating matrices, a source file that holds either, or any SOURCE whose points are a base-2 net.")
  private String argument = "";

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private GateOptions options = new GateOptions();

  GateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    output.prepare();
    options.sourceOptions().ignoreRandomization(terminal);
    Result result;
    try (Sources sources = options.sourceOptions().open(terminal)) {
      GateInput candidate = options.candidate(sources, argument, terminal.runner());
      GateRun gate = options.gate(sources, candidate, terminal.runner());
      options.sourceOptions().noteUnused(terminal);
      result = gate.judge(candidate, options.setup(argument));
    } catch (PluginFault fault) {
      result = GateRun.broken(argument, fault, options.setup(argument));
    }
    output.publish(result, terminal);
    return ExitCode.of(result);
  }
}
