package qmcheck.reports;

import java.nio.file.Path;
import qmcheck.battery.Outcome;
import qmcheck.integration.IntegrationOutcome;
import qmcheck.internal.report.ReportFolder;
import qmcheck.internal.result.HasResult;

/**
 * A folder for {@code index.html}, {@code result.json}, {@code junit.xml} and {@code summary.md}.
 *
 * <pre>{@code
 * Reports.in(Path.of("target/qmcheck")).write(Battery.quick().run(generator));
 * }</pre>
 */
public final class Reports {
  private final ReportFolder folder;

  private Reports(ReportFolder folder) {
    this.folder = folder;
  }

  /**
   * Checks that reports can be written in a folder, which is made later if it does not exist.
   *
   * @throws InputException if they cannot
   */
  public static Reports in(Path folder) {
    return new Reports(ReportFolder.prepare(folder));
  }

  /**
   * Replaces all four files or none, and returns the scorecard's path.
   *
   * @throws InputException if they cannot be written, as on a full disk
   */
  public Path write(Outcome outcome) {
    return folder.write(HasResult.class.cast(outcome).result());
  }

  /** Does the same for the study of an integrand. */
  public Path write(IntegrationOutcome outcome) {
    return folder.write(HasResult.class.cast(outcome).result());
  }
}
