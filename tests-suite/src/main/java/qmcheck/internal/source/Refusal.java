package qmcheck.internal.source;

import java.util.regex.Pattern;

/** Tells an exception that states a limit, which is sound, from an accident. */
public final class Refusal {
  private static final Pattern ACCIDENT =
      Pattern.compile(
          "^threw (ArrayIndexOutOfBounds|StringIndexOutOfBounds|NullPointer|NegativeArraySize|ClassCast|Arithmetic)Exception|out of bounds for length");

  private static final Pattern LIMIT =
      Pattern.compile(
          "limit|\\bmax|at most|exceed|exhaust|too (many|large|big|far|high)|beyond|\\bonly\\b|support|(of|outside)( the)?( \\[.*)? range|up to"
              + "|capacity|no more|more than|(larger|greater|less) than|must be|\\bpast\\b|\\bends? (at|of|after)|2(\\^|\\*\\*)\\d",
          Pattern.CASE_INSENSITIVE);

  private Refusal() {}

  public static boolean isClear(PluginFault fault) {
    return switch (fault.kind()) {
      // The exception's class is no statement, so only the text after it counts.
      case THREW ->
          !ACCIDENT.matcher(fault.getMessage()).find()
              && LIMIT.matcher(fault.getMessage().replaceFirst("^threw \\S+", "")).find();
      // A program refuses by saying so on standard error and stopping.
      case EXITED, BAD_OUTPUT -> LIMIT.matcher(fault.detail()).find();
      default -> false;
    };
  }
}
