package qmcheck.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.report.ReportFolder;
import qmcheck.internal.report.ResultJson;
import qmcheck.internal.result.Result;

/** {@code qmcheck report}. */
@Command(
    name = "report",
    sortOptions = false,
    description = "Draw a saved result again, and exit as its run did.")
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "RESULT.json", description = "A result.json, or the folder that has it.")
  private Path saved = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path file = Files.isDirectory(saved) ? saved.resolve(ReportFolder.JSON) : saved;
    ReportFolder folder = ReportFolder.prepareSparing(output.folder(), file);
    Result result = ResultJson.read(file);
    OutputOptions.publish(result, () -> folder, terminal);
    return ExitCode.of(result);
  }
}
