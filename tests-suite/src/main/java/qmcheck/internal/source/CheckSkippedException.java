package qmcheck.internal.source;

/** The source cannot give what a check needs. The message is the reason for skipping it. */
public final class CheckSkippedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckSkippedException(String reason) {
    super(reason, null, false, false);
  }
}
