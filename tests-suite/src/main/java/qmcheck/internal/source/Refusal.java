package qmcheck.internal.source;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a refusal, which is sound, from a crash, by one rule for every kind of source. A refusal is
 * either declared, as by {@link qmcheck.api.LimitException}, or it is an error that states a limit
 * and shows no sign of a bug.
 */
public final class Refusal {
  /** Errors that a language's runtime raises for a bug, whatever their message says. */
  private static final Pattern CRASH_TYPE =
      Pattern.compile(
          "(ArrayIndexOutOfBounds|StringIndexOutOfBounds|IndexOutOfRange|NullPointer|NullReference"
              + "|NegativeArraySize|ClassCast|Arithmetic|ConcurrentModification|Buffer\\w+flow)Exception"
              + "|(Index|Key|Type|Name|UnboundLocal|Attribute|Reference|ZeroDivision|FloatingPoint"
              + "|Recursion|StackOverflow|\\w*Memory|Bounds|Inexact|Divide|NoMethod|Syntax)Error"
              + "|SystemExit|bad_alloc|bad_array_new_length");

  /** Messages of runtimes and standard libraries, under types that a refusal may also have. */
  private static final Pattern CRASH_MESSAGE =
      Pattern.compile(
          "out of bounds|runtime error|_M_\\w+|max_size\\(\\)|call stack|Invalid (typed )?array length"
              + "|to convert|Numerical result|math range|broadcast|reshape|to unpack|empty sequence"
              + "|truth value of|array is too big|Maximum allowed|with overflow|(?i:segmentation fault)|stack smashing");

  private static final Pattern STATED_LIMIT =
      Pattern.compile(
          "limit|\\bmax|at (most|least)|exceed|exhaust|too (many|few|large|small|big|far|high)|beyond"
              + "|\\bonly\\b|support|(of|outside)( the)?( \\[.*)? range|up to|capacity|no more|not enough"
              + "|(more|larger|greater|less|fewer|smaller) than|must be|\\bpast\\b|\\bends? (at|of|after)"
              + "|power of (2|two)|2(\\^|\\*\\*)\\d",
          Pattern.CASE_INSENSITIVE);

  /** An error's type, if it has one, and its words. */
  private static final Pattern THROWN =
      Pattern.compile("(?:threw (\\S*?)|failed|refused)(?:: (.*))?", Pattern.DOTALL);

  /** The line on which Python, Java, JavaScript, Julia or .NET names an uncaught error. */
  private static final Pattern UNCAUGHT =
      Pattern.compile("\\b(\\w*(?:Error|Exception)|bad_\\w+)\\b(?::|'?$)(.*)", Pattern.MULTILINE);

  /** The source lines of the last frame in a Python traceback. */
  private static final Pattern LAST_FRAME =
      Pattern.compile(".*File \"[^\\n]*\\n((?: +[^\\n]*\\n)+)[^ ]", Pattern.DOTALL);

  /** A Java stack trace whose first frame is the JDK's. */
  private static final Pattern THROWN_IN_JDK = Pattern.compile("(?m)^\\S.*\\n\\s+at java\\.\\w+/");

  /** A statement that raises on purpose, alone on its line or after a condition. */
  private static final Pattern RAISES = Pattern.compile("(?m)(^|[:;]) *(raise|assert)\\b");

  /** What C++ and GSL print before they end with SIGABRT, which is how they report any error. */
  private static final Pattern ABORTS_ON_ERROR =
      Pattern.compile("terminate called after throwing|uncaught exception|GSL error handler");

  /** Death by signal k has the status 128 + k, and Linux has 64 signals. */
  private static final int FIRST_SIGNAL_STATUS = 129;

  private static final int LAST_SIGNAL_STATUS = 192;
  private static final int SIGABRT_STATUS = 134;

  private Refusal() {}

  /** Returns whether the generator refused by stating a limit. */
  public static boolean isClear(PluginFault fault) {
    return fault.kind() == PluginFault.Kind.LIMIT || isUndeclared(fault);
  }

  /**
   * Returns whether a fault only means that the generator has no set of the size asked for. A grid
   * that is rounded down to a square gives too few points, and raises no error.
   */
  public static boolean declinesSize(PluginFault fault) {
    return isDeliberate(fault) || fault.kind() == PluginFault.Kind.BAD_OUTPUT;
  }

  /** Returns whether it is a refusal only by its words. */
  static boolean isUndeclared(PluginFault fault) {
    return deliberateWords(fault).filter(words -> STATED_LIMIT.matcher(words).find()).isPresent();
  }

  /** Returns whether the generator raised an error on purpose, whatever reason it gave. */
  static boolean isDeliberate(PluginFault fault) {
    return fault.kind() == PluginFault.Kind.LIMIT || deliberateWords(fault).isPresent();
  }

  /** Returns a program's fault as a refusal if its last output, in the detail, is one. */
  public static PluginFault onExit(int status, PluginFault fault) {
    String output = fault.detail();
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    String type = "";
    // Earlier lines may be a banner, a warning or quoted source code. GSL prints one line more.
    String message =
        String.join(
            "\n",
            lines.subList(
                Math.max(0, lines.size() - (status == 0 || status == 1 ? 1 : 2)), lines.size()));
    for (Matcher error = UNCAUGHT.matcher(output); error.find(); ) {
      type = error.group(1);
      message = error.group(2).isBlank() ? message.replace(type, "") : error.group(2);
    }
    PluginFault error =
        new PluginFault(PluginFault.Kind.THREW, "refused: " + message.strip(), output)
            .accidentalIf(
                fault.kind() == PluginFault.Kind.FLOODED
                    || CRASH_TYPE.matcher(type).find()
                    || diedOfSignal(status, output)
                    || endsInAccident(output));
    return (isUndeclared(error) ? error : fault).in(Language.PROGRAM);
  }

  /** Returns the words of an error that shows no sign of a bug. Its type is no statement. */
  private static Optional<String> deliberateWords(PluginFault fault) {
    Matcher thrown = THROWN.matcher(fault.getMessage());
    if (fault.kind() != PluginFault.Kind.THREW || fault.accidental() || !thrown.matches()) {
      return Optional.empty();
    }
    String type = Objects.requireNonNullElse(thrown.group(1), "");
    String words = Objects.requireNonNullElse(thrown.group(2), "");
    return CRASH_TYPE.matcher(type).find() || CRASH_MESSAGE.matcher(words).find()
        ? Optional.empty()
        : Optional.of(words);
  }

  private static boolean diedOfSignal(int status, String output) {
    return status >= FIRST_SIGNAL_STATUS
        && status <= LAST_SIGNAL_STATUS
        && !(status == SIGABRT_STATUS && ABORTS_ON_ERROR.matcher(output).find());
  }

  /** Returns whether a traceback ends in Python code that does not raise, or in the JDK. */
  private static boolean endsInAccident(String output) {
    Matcher frame = LAST_FRAME.matcher(output);
    return (frame.lookingAt() && !RAISES.matcher(frame.group(1)).find())
        || THROWN_IN_JDK.matcher(output).find();
  }
}
