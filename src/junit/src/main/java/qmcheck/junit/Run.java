package qmcheck.junit;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.battery.CheckOutcome;
import qmcheck.battery.Outcome;
import qmcheck.internal.report.RunnerCommandFilter;
import qmcheck.internal.report.TerminalText;

/** Checks that have run, and the words in which a test reports them. */
record Run(Outcome outcome, @Nullable Path scorecard) {

  static boolean fails(CheckOutcome check, boolean strict) {
    return switch (check.status()) {
      case FAIL, ERROR -> !check.accepted();
      case WARN -> strict && !check.accepted();
      case PASS, SKIPPED -> false;
    };
  }

  /** Returns each finding with its witness, cause and remedy. */
  String explain(Stream<CheckOutcome> checks) {
    String text = checks.map(CheckOutcome::toString).collect(Collectors.joining("\n\n"));
    return forConsole(
        scorecard == null ? text : text + "\nScorecard: " + scorecard.toAbsolutePath());
  }

  /** Returns the text made harmless, since a build prints the messages of its tests. */
  static String forConsole(String text) {
    return RunnerCommandFilter.apply(TerminalText.safe(text));
  }
}
