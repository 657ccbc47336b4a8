package qmcheck.internal.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.report.ConsoleSummary;
import qmcheck.internal.report.ReportFolder;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/** The option {@code --out}, and the end of every command that writes a report. */
final class OutputOptions {
  static final String DEFAULT_FOLDER = "qmcheck-report";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where to write index.html, result.json, junit.xml and summary.md (default:"
              + " qmcheck-report).")
  private Path folder = Path.of(DEFAULT_FOLDER);

  Path folder() {
    return folder;
  }

  /** Refuses a folder that cannot be written. Call it before the work starts. */
  ReportFolder prepare() {
    return ReportFolder.prepare(folder);
  }

  /** Prints the summary, writes the report, and prints the scorecard's path last. */
  void publish(Result result, Terminal terminal) {
    publish(result, this::prepare, terminal);
  }

  static void publish(Result result, Supplier<ReportFolder> folder, Terminal terminal) {
    // The summary comes first, so that a full disk does not take the verdict with it.
    terminal.out().print(ConsoleSummary.of(result, terminal.width(), terminal.colour()));
    terminal.out().flush();
    Path scorecard = folder.get().write(result).toAbsolutePath();
    terminal.out().println();
    terminal.out().println("Scorecard: " + TerminalText.line(scorecard.toString()));
    if (result.verdict() == Verdict.SKIPPED) {
      terminal.error(result.headline());
    }
  }
}
