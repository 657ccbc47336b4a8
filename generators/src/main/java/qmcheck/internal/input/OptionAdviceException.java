package qmcheck.internal.input;

import qmcheck.generators.InputException;

/**
 * Bad input that a command-line option can mend. The advice is kept out of the message, since a
 * Java caller has no such option.
 */
public final class OptionAdviceException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String advice;

  public OptionAdviceException(InputException error, String advice) {
    super(String.valueOf(error.getMessage()), error);
    this.advice = advice;
  }

  /** Returns the message of any input error, followed by its advice if it has some. */
  public static String withAdvice(Throwable error) {
    return error.getMessage() + (error instanceof OptionAdviceException e ? " " + e.advice : "");
  }
}
