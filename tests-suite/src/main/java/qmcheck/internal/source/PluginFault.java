package qmcheck.internal.source;

import java.util.function.Supplier;

/**
 * The code under test failed to answer. The message completes "The generator …", as in "threw
 * IllegalStateException: no state" or "exited with status 0".
 */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** How the code failed. */
  public enum Kind {
    THREW,
    HUNG,
    EXITED,
    OUT_OF_MEMORY,
    /** It printed so much that it was stopped. */
    FLOODED,
    /** A program printed too few points, or something other than points. */
    BAD_OUTPUT
  }

  private final Kind kind;
  private final String detail;

  /** The detail is where it threw, or the end of what it printed; it may be empty. */
  public PluginFault(Kind kind, String message, String detail) {
    super(message, null, false, false);
    this.kind = kind;
    this.detail = detail;
  }

  /** Calls the code under test, and rethrows whatever it throws as a fault. */
  static <T> T guard(Supplier<T> code) {
    try {
      return code.get();
    } catch (Throwable thrown) {
      throw of(thrown);
    }
  }

  /** Describes what the code under test threw, with the first frame outside the JDK. */
  public static PluginFault of(Throwable thrown) {
    if (thrown instanceof PluginFault fault) {
      return fault;
    }
    if (thrown instanceof OutOfMemoryError) {
      return new PluginFault(Kind.OUT_OF_MEMORY, "ran out of memory", "");
    }
    String place = "";
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getModuleName() == null) {
        place =
            "Thrown in "
                + frame.getClassName()
                + "."
                + frame.getMethodName()
                + ", line "
                + frame.getLineNumber();
        break;
      }
    }
    String text = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    return new PluginFault(Kind.THREW, "threw " + thrown.getClass().getSimpleName() + text, place);
  }

  public Kind kind() {
    return kind;
  }

  public String detail() {
    return detail;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
