package qmcheck.junit;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** Checks that have run, and the words in which a test reports them. */
record Run(Result result, @Nullable Path scorecard) {

  static boolean fails(Finding finding, boolean strict) {
    return switch (finding.status()) {
      case FAIL, ERROR -> true;
      case WARN -> strict;
      case PASS, SKIPPED -> false;
    };
  }

  /** Returns each finding with its witness, cause and remedy. */
  String explain(Stream<Finding> findings) {
    String text = findings.map(this::explain).collect(Collectors.joining("\n\n"));
    return TerminalText.safe(
        scorecard == null ? text : text + "\nScorecard: " + scorecard.toAbsolutePath());
  }

  private String explain(Finding finding) {
    StringBuilder text = new StringBuilder("[" + finding.status().word() + "] ");
    text.append(finding.id()).append(": ").append(finding.summary());
    for (ReportWording.Detail detail : ReportWording.of(result).details(finding)) {
      text.append("\n  ").append(detail.label()).append(": ");
      text.append(detail.text().replace("\n", "\n    "));
    }
    return text.toString();
  }
}
