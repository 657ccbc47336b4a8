package qmcheck.internal.result;

import java.util.Locale;

/** The outcome of one check. */
public enum Status {
  PASS,
  WARN,
  FAIL,
  /** The check does not apply or cannot be run. It never counts as a pass. */
  SKIPPED,
  /** The generator threw, hung or exited during the check. */
  ERROR;

  /** Returns whether it makes the verdict a failure, as an error does too. */
  public boolean fails() {
    return this == FAIL || this == ERROR;
  }

  /** Returns 0 if nothing was found, and more for a warning, a failure and an error in turn. */
  public int gravity() {
    return switch (this) {
      case PASS, SKIPPED -> 0;
      case WARN -> 1;
      case FAIL -> 2;
      case ERROR -> 3;
    };
  }

  /** Returns the lower-case word that reports use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
