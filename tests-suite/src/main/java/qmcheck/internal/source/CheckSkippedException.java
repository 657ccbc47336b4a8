package qmcheck.internal.source;

import qmcheck.internal.result.Finding;

/** The source cannot give what a check needs. The message is the reason for skipping it. */
public final class CheckSkippedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean applies;

  public CheckSkippedException(String reason) {
    this(reason, true);
  }

  private CheckSkippedException(String reason, boolean applies) {
    super(reason, null, false, false);
    this.applies = applies;
  }

  /** Skips a check that has nothing to test in this source. */
  public static CheckSkippedException notApplicable(String reason) {
    return new CheckSkippedException(reason, false);
  }

  public Finding.Draft draft() {
    String reason = String.valueOf(getMessage());
    return applies ? Finding.skipped(reason) : Finding.notApplicable(reason);
  }
}
