package qmcheck.junit;

import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import qmcheck.battery.CheckOutcome;
import qmcheck.battery.Conclusion;

/** Assertions on the outcome of {@link Checks}. A failure gives each finding with its witness. */
public final class ChecksAssert extends AbstractAssert<ChecksAssert, Checks> {
  private final Run run;

  ChecksAssert(Checks checks) {
    super(checks, ChecksAssert.class);
    this.run = checks.run();
  }

  /**
   * Verifies that no check fails, and that at least one could run. Warnings are allowed.
   *
   * @return this assertion
   */
  public ChecksAssert passes() {
    return refute("pass", finding -> Run.fails(finding, false));
  }

  /**
   * Verifies that no check fails or warns, and that at least one could run.
   *
   * @param tolerated the ids of checks that may warn all the same
   * @return this assertion
   */
  public ChecksAssert passesWithoutWarnings(String... tolerated) {
    List<String> ids = List.of(tolerated);
    return refute(
        "pass without warnings", finding -> Run.fails(finding, !ids.contains(finding.id())));
  }

  private ChecksAssert refute(String expected, Predicate<CheckOutcome> unwanted) {
    List<CheckOutcome> findings = run.outcome().checks();
    boolean nothingRan = run.outcome().verdict() == Conclusion.SKIPPED;
    if (nothingRan || findings.stream().anyMatch(unwanted)) {
      throw failure(
          "Expected %s to %s, but%s:%n%s",
          Run.forConsole(run.outcome().subject()),
          expected,
          nothingRan ? " no check could run" : "",
          run.explain(findings.stream().filter(finding -> nothingRan || unwanted.test(finding))));
    }
    return this;
  }
}
