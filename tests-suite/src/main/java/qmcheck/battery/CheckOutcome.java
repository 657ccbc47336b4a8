package qmcheck.battery;

import java.util.Map;
import java.util.Optional;
import qmcheck.internal.result.Finding;

/** What one check found. */
public final class CheckOutcome {
  private final Finding finding;

  CheckOutcome(Finding finding) {
    this.finding = finding;
  }

  /** Returns the check's stable name, such as {@code contract.seek}. */
  public String id() {
    return finding.id();
  }

  /** Returns what the check looks at, in a few words. */
  public String title() {
    return finding.title();
  }

  /** Returns how the check ended. */
  public Conclusion status() {
    return Conclusion.valueOf(finding.status().name());
  }

  /**
   * Returns whether it was {@linkplain Battery#accept accepted}, and so left out of the verdict.
   */
  public boolean accepted() {
    return !finding.counts();
  }

  /** Returns the outcome in a sentence, or the reason for a skip. */
  public String summary() {
    return finding.summary();
  }

  /** Returns the figure that decided. */
  public Optional<String> measured() {
    return Optional.ofNullable(finding.measured());
  }

  /** Returns what that figure was compared with. */
  public Optional<String> threshold() {
    return Optional.ofNullable(finding.threshold());
  }

  /** Returns a place where the defect can be seen. */
  public Optional<String> witness() {
    return Optional.ofNullable(finding.witness());
  }

  /** Returns the cause of the defect. */
  public Optional<String> cause() {
    return Optional.ofNullable(finding.cause());
  }

  /** Returns the cause's stable name, such as {@code seek-ignored}, if one was established. */
  public Optional<String> causeId() {
    return Optional.ofNullable(finding.causeId());
  }

  /** Returns the id of the check whose finding explains this one. */
  public Optional<String> symptomOf() {
    return Optional.ofNullable(finding.symptomOf());
  }

  /** Returns what to do about it. */
  public Optional<String> remedy() {
    return Optional.ofNullable(finding.remedy());
  }

  /** Returns whole numbers under stable names, such as the gate's {@code excess}. */
  public Map<String, Long> figures() {
    return finding.figures();
  }

  /** Returns the status, id and summary, and each detail on a line of its own. */
  @Override
  public String toString() {
    return "["
        + finding.status().word()
        + (accepted() ? ", accepted" : "")
        + "] "
        + id()
        + ": "
        + summary()
        + line("Measured", measured())
        + line("Threshold", threshold())
        + line("Witness", witness())
        + line("Cause", cause())
        + line("Remedy", remedy());
  }

  private static String line(String label, Optional<String> detail) {
    return detail.map(text -> "\n  " + label + ": " + text.replace("\n", "\n    ")).orElse("");
  }
}
