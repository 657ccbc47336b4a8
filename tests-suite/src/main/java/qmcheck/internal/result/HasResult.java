package qmcheck.internal.result;

/** Gives the reports module the result behind a public type, whose signatures must not show it. */
public interface HasResult {
  Result result();
}
