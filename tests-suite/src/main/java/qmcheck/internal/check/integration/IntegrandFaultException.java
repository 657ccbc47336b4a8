package qmcheck.internal.check.integration;

/** A plugin's integrand is at fault. The message completes "The integrand …". */
final class IntegrandFaultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  IntegrandFaultException(String message) {
    super(message, null, false, false);
  }
}
