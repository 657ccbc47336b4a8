package qmcheck.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.report.ReportFolder;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/**
 * Withdraws the report that an earlier run left in the folder of a command that has ended without
 * one. It reads the raw arguments, since the command may have ended because they do not parse.
 */
final class EarlierReport {
  /** {@code report} is not here: it judges nothing, so no report is out of date when it fails. */
  private static final Map<String, Result.Kind> KINDS =
      Map.of(
          "run",
          Result.Kind.RUN,
          "compare",
          Result.Kind.RUN,
          "gate",
          Result.Kind.GATE,
          "integrate",
          Result.Kind.INTEGRATE,
          "reproduce",
          Result.Kind.REPRODUCE);

  private EarlierReport() {}

  static void withdraw(List<String> arguments, String reason, Terminal terminal) {
    Result.Kind kind = arguments.isEmpty() ? null : KINDS.get(arguments.get(0));
    try {
      Path folder = folder(arguments);
      if (kind != null) {
        ReportFolder.withdraw(folder, notJudged(kind, arguments, reason))
            .map(
                kept ->
                    "The earlier report is withdrawn, so that it is not taken for this run's. It is now in "
                        + kept)
            .ifPresent(terminal::note);
      }
    } catch (InvalidPathException noFolder) {
      // No report can be there.
    } catch (InputException e) {
      terminal.note(String.valueOf(e.getMessage()));
    }
  }

  private static Path folder(List<String> arguments) {
    String folder = OutputOptions.DEFAULT_FOLDER;
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith("--out=")) {
        folder = arguments.get(i).substring("--out=".length());
      } else if (arguments.get(i - 1).equals("--out")) {
        folder = arguments.get(i);
      }
    }
    return Path.of(folder);
  }

  private static Result notJudged(Result.Kind kind, List<String> arguments, String reason) {
    String command = ShellLine.of(arguments);
    List<Finding> checks =
        List.of(
            Finding.skipped(reason)
                .finish(ReportFolder.NOT_JUDGED, "The command ended early", command));
    return new Result(
        kind,
        Verdict.of(checks),
        "Nothing was judged. " + reason,
        new Result.Subject("nothing", "", null),
        new Result.Setup(command, Build.settings()),
        List.of(),
        checks,
        List.of());
  }
}
