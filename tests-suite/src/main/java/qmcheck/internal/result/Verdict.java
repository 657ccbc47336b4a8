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

  /** Returns the worst outcome among the findings. */
  public static Verdict of(List<Finding> findings) {
    if (findings.stream().anyMatch(f -> f.status() == Status.FAIL || f.status() == Status.ERROR)) {
      return FAIL;
    }
    if (findings.stream().allMatch(f -> f.status() == Status.SKIPPED)) {
      return SKIPPED;
    }
    return findings.stream().anyMatch(f -> f.status() == Status.WARN) ? WARN : PASS;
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
