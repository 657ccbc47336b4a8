package qmcheck.battery;

/** How a check, or a whole run, ended. */
public enum Conclusion {
  /** Nothing was found. */
  PASS,
  /** The subject is usable, with a weakness that its user should know. */
  WARN,
  /** The subject has a defect. */
  FAIL,
  /** The check does not apply or cannot be run. Of a whole run: nothing could be judged. */
  SKIPPED,
  /** The generator threw or hung during the check. The run's verdict is then {@link #FAIL}. */
  ERROR
}
