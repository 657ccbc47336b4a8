package qmcheck.junit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import qmcheck.battery.CheckOutcome;
import qmcheck.battery.Conclusion;
import qmcheck.battery.Outcome;
import qmcheck.reports.Reports;

/**
 * Checks that are set up and have yet to run. Turn them into {@link #dynamicTests()}, or pass them
 * to {@link QmcAssertions#assertThat}. Input that cannot be judged, such as a missing file, throws
 * {@link qmcheck.generators.InputException} when they run.
 */
public abstract sealed class Checks permits GeneratorChecks, TableChecks {
  private @Nullable Path reportFolder;

  Checks() {}

  /**
   * Also writes {@code index.html}, {@code result.json}, {@code junit.xml} and {@code summary.md}.
   *
   * @param folder is made if it does not exist
   * @return these checks
   */
  public final Checks reportTo(Path folder) {
    reportFolder = Objects.requireNonNull(folder, "folder");
    return this;
  }

  /**
   * Runs the checks. A check that warns passes, and one that is skipped or accepted aborts with its
   * reason.
   *
   * @return a test for each check, for a {@code @TestFactory} to return
   */
  public final Stream<DynamicTest> dynamicTests() {
    return tests(false);
  }

  /**
   * Runs the checks as {@link #dynamicTests()} does, except that a warning fails.
   *
   * @return a test for each check, for a {@code @TestFactory} to return
   */
  public final Stream<DynamicTest> strictDynamicTests() {
    return tests(true);
  }

  abstract Outcome judge();

  final Run run() {
    Reports folder = reportFolder == null ? null : Reports.in(reportFolder);
    Outcome result = judge();
    return new Run(result, folder == null ? null : folder.write(result));
  }

  private Stream<DynamicTest> tests(boolean strict) {
    Run run = run();
    return run.outcome().checks().stream()
        .map(
            finding ->
                dynamicTest(Run.forConsole(name(finding)), () -> conclude(run, finding, strict)));
  }

  /** A warning that passes would go unseen, so it goes into the test's name. */
  private static String name(CheckOutcome finding) {
    return finding.id()
        + ": "
        + finding.title()
        + (finding.accepted()
            ? " (accepted)"
            : finding.status() == Conclusion.WARN ? " (warning)" : "");
  }

  private static void conclude(Run run, CheckOutcome finding, boolean strict) {
    if (finding.status() == Conclusion.SKIPPED) {
      Assumptions.abort(Run.forConsole(finding.summary()));
    }
    if (finding.accepted()) {
      Assumptions.abort(Run.forConsole("Accepted: " + finding.summary()));
    }
    if (Run.fails(finding, strict)) {
      Assertions.fail(run.explain(Stream.of(finding)));
    }
  }
}
