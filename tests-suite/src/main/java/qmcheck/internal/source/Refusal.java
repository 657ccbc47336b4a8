package qmcheck.internal.source;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a refusal, which is sound, from a crash. Code that does not know {@link
 * qmcheck.api.LimitException} refuses with an error of its own whose message states a limit.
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
              + "|array is too big|Maximum allowed|with overflow|(?i:segmentation fault)|stack smashing");

  private static final Pattern STATED_LIMIT =
      Pattern.compile(
          "limit|\\bmax|at (most|least)|exceed|exhaust|too (many|few|large|small|big|far|high)|beyond"
              + "|\\bonly\\b|support|(of|outside)( the)?( \\[.*)? range|up to|capacity|no more|not enough"
              + "|(more|larger|greater|less|fewer|smaller) than|must be|\\bpast\\b|\\bends? (at|of|after)"
              + "|power of (2|two)|2(\\^|\\*\\*)\\d",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern THROWN = Pattern.compile("threw (\\S*?)(?:: (.*))?", Pattern.DOTALL);

  /** The line on which Python, Java, JavaScript, Julia or .NET names an uncaught error. */
  private static final Pattern UNCAUGHT =
      Pattern.compile("\\b(\\w*(?:Error|Exception)|bad_\\w+)\\b(?::|'?$)(.*)", Pattern.MULTILINE);

  /** The source lines of the last frame in a Python traceback. */
  private static final Pattern LAST_FRAME =
      Pattern.compile(".*File \"[^\\n]*\\n((?: +[^\\n]*\\n)+)[^ ]", Pattern.DOTALL);

  /** 128 plus SIGILL, SIGBUS, SIGFPE, SIGKILL and SIGSEGV. An uncaught C++ exception is SIGABRT. */
  private static final Set<Integer> CRASH_STATUSES = Set.of(132, 135, 136, 137, 139);

  private Refusal() {}

  /** Returns whether the generator refused by stating a limit. */
  public static boolean isClear(PluginFault fault) {
    return fault.kind() == PluginFault.Kind.LIMIT
        || (isDeliberate(fault) && STATED_LIMIT.matcher(text(fault)).find());
  }

  /** Returns whether the generator raised an error on purpose, whatever reason it gave. */
  static boolean isDeliberate(PluginFault fault) {
    Matcher thrown = THROWN.matcher(fault.getMessage());
    return fault.kind() == PluginFault.Kind.LIMIT
        || (fault.kind() == PluginFault.Kind.THREW
            && thrown.matches()
            && !isCrash(thrown.group(1), text(fault)));
  }

  /** Returns a program's fault as a refusal if its last output, in the detail, states a limit. */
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
    Matcher frame = LAST_FRAME.matcher(output);
    boolean accidental =
        frame.lookingAt() && !frame.group(1).matches("(?s).*\\b(raise|assert)\\b.*");
    boolean refused =
        fault.kind() != PluginFault.Kind.FLOODED
            && !CRASH_STATUSES.contains(status)
            && !accidental
            && !isCrash(type, message)
            && STATED_LIMIT.matcher(message).find();
    return refused
        ? new PluginFault(PluginFault.Kind.LIMIT, "refused: " + message.strip(), output)
        : fault;
  }

  private static boolean isCrash(String type, String message) {
    return CRASH_TYPE.matcher(type).find() || CRASH_MESSAGE.matcher(message).find();
  }

  /** The exception's class is no statement, so only the text after it counts. */
  private static String text(PluginFault fault) {
    return fault.getMessage().replaceFirst("^threw \\S+", "");
  }
}
