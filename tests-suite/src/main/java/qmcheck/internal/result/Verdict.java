package qmcheck.internal.result;

import java.util.List;
import java.util.Locale;

/** The outcome of a whole run, in increasing gravity. */
public enum Verdict {
  /** No check could run, so nothing was judged. */
  SKIPPED,
  PASS,
  WARN,
  FAIL;

  /** Returns the worst outcome among the findings that count. */
  public static Verdict of(List<Finding> findings) {
    List<Status> counted = findings.stream().filter(Finding::counts).map(Finding::status).toList();
    if (counted.contains(Status.FAIL) || counted.contains(Status.ERROR)) {
      return FAIL;
    }
    if (findings.stream().allMatch(f -> f.status() == Status.SKIPPED)) {
      return SKIPPED;
    }
    return counted.contains(Status.WARN) ? WARN : PASS;
  }

  /** Returns the status that stands for a whole result. */
  public Status status() {
    return Status.valueOf(name());
  }

  /** Returns the lower-case word that reports use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
