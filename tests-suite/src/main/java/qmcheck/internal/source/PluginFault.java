package qmcheck.internal.source;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qmcheck.api.LimitException;

/**
 * The code under test failed to answer. The message completes "The generator …", as in "threw
 * IllegalStateException: no state" or "exited with status 0".
 */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A chain of causes can be circular. */
  private static final int DEEPEST_CAUSE = 16;

  /**
   * The JVM gives the bare name only if a class is absent, and quotes that if an initializer met
   * it.
   */
  private static final Pattern MISSING_CLASS =
      Pattern.compile("(?:NoClassDefFoundError|ClassNotFoundException): (\\S+)(?:$| \\[in thread)");

  /** How the code failed. */
  public enum Kind {
    /** It refused a request that is past a limit of its own, which is no defect. */
    LIMIT,
    /** A library that it needs was not supplied, which says nothing about its points. */
    MISSING_DEPENDENCY,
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
  private final Language language;
  private final boolean accidental;

  /** The detail is where it threw, or the end of what it printed; it may be empty. */
  public PluginFault(Kind kind, String message, String detail) {
    this(kind, message, detail, Language.JAVA, false);
  }

  private PluginFault(
      Kind kind, String message, String detail, Language language, boolean accidental) {
    super(message, null, false, false);
    this.kind = kind;
    this.detail = detail;
    this.language = language;
    this.accidental = accidental;
  }

  /** Returns this fault as one of code in another language than Java. */
  public PluginFault in(Language other) {
    return new PluginFault(kind, getMessage(), detail, other, accidental);
  }

  /** Returns this fault, marked if it arose where the code did not mean to raise an error. */
  public PluginFault accidentalIf(boolean accident) {
    return new PluginFault(kind, getMessage(), detail, language, accident);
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
    if (thrown instanceof LimitException) {
      return new PluginFault(Kind.LIMIT, "refused: " + thrown.getMessage(), "");
    }
    Optional<String> missing = missingClass(thrown);
    if (missing.isPresent()) {
      return new PluginFault(
          Kind.MISSING_DEPENDENCY,
          "needs the class " + missing.get() + ", which is not on its class path",
          MissingModule.advice(missing.get()).map(advice -> advice + ".").orElse(""));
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
    // What the JDK throws is its complaint about a call, such as "Illegal Capacity: -1".
    boolean fromJdk =
        Stream.of(thrown.getStackTrace()).limit(1).anyMatch(top -> top.getModuleName() != null);
    return new PluginFault(Kind.THREW, "threw " + thrown.getClass().getSimpleName() + text, place)
        .accidentalIf(fromJdk);
  }

  private static Optional<String> missingClass(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .map(cause -> MISSING_CLASS.matcher(cause.toString()))
        .filter(Matcher::find)
        .map(found -> found.group(1).replace('/', '.'))
        .findFirst();
  }

  /** Returns a sentence about the generator, without its full stop. */
  public String sentence() {
    return "The generator " + getMessage().replaceFirst("\\.$", "");
  }

  public Kind kind() {
    return kind;
  }

  Language language() {
    return language;
  }

  public boolean accidental() {
    return accidental;
  }

  public String detail() {
    return detail;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
