package qmcheck.internal.gate;

import java.util.List;
import java.util.Locale;
import qmcheck.internal.result.Finding;

/** The gate's checks, in the order of its report. Scripts may index that, so new ones go last. */
public enum GateCheck {
  ROWS("Valid rows"),
  EXCESS("Pairs against the baseline"),
  CHANGED_ROWS("Changed rows"),
  PROPERTY_A("Property A and A′"),
  JOE_KUO_CRITERION("The Joe–Kuo criterion"),
  T_DISTRIBUTION("The distribution of t"),
  TWIN_ROWS("Twin rows");

  private final String title;

  GateCheck(String title) {
    this.title = title;
  }

  /** Returns the stable id, such as {@code gate.changed-rows}. */
  public String id() {
    return "gate." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  /** Returns this check's finding among the gate's. */
  public Finding in(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.id().equals(id())).findFirst().orElseThrow();
  }
}
