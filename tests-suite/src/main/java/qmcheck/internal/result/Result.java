package qmcheck.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one command found.
 *
 * @param headline the verdict in a sentence
 * @param notes what a reader should know besides, such as how little could be tested
 * @param advice what to do next; in a comparison, which member to prefer
 * @param keyFigures how good the generator is; in a comparison, the best of each with the ranks
 * @param checks the findings; in a comparison, one for each member, whose id is its name
 * @param members the runs that a comparison sets side by side, and otherwise empty
 * @param integration what {@code integrate} measured, unless the integrand failed
 */
public record Result(
    Kind kind,
    Verdict verdict,
    String headline,
    Subject subject,
    Setup setup,
    List<String> notes,
    List<String> advice,
    List<KeyFigure> keyFigures,
    List<Finding> checks,
    List<Result> members,
    @Nullable Integration integration) {
  public Result {
    // Version 0.1.0 saved "pass" for a run that judged nothing.
    verdict =
        verdict == Verdict.PASS && Verdict.of(checks) == Verdict.SKIPPED
            ? Verdict.SKIPPED
            : verdict;
    notes = List.copyOf(notes);
    checks = List.copyOf(checks);
    members = List.copyOf(members);
    advice = List.copyOf(advice);
    keyFigures = List.copyOf(keyFigures);
  }

  /** Makes the result of any command but {@code integrate}. */
  public Result(
      Kind kind,
      Verdict verdict,
      String headline,
      Subject subject,
      Setup setup,
      List<String> notes,
      List<String> advice,
      List<KeyFigure> keyFigures,
      List<Finding> checks,
      List<Result> members) {
    this(kind, verdict, headline, subject, setup, notes, advice, keyFigures, checks, members, null);
  }

  /** Makes a result with no advice and no key figures. */
  public Result(
      Kind kind,
      Verdict verdict,
      String headline,
      Subject subject,
      Setup setup,
      List<String> notes,
      List<Finding> checks,
      List<Result> members) {
    this(kind, verdict, headline, subject, setup, notes, List.of(), List.of(), checks, members);
  }

  public Result with(List<String> advice, List<KeyFigure> keyFigures) {
    return new Result(
        kind,
        verdict,
        headline,
        subject,
        setup,
        notes,
        advice,
        keyFigures,
        checks,
        members,
        integration);
  }

  /** The command that made a result. */
  public enum Kind {
    RUN,
    COMPARE,
    GATE,
    REPRODUCE,
    INTEGRATE
  }

  /**
   * What was judged.
   *
   * @param recognisedAs the structure found in the points, in words
   */
  public record Subject(String name, String description, @Nullable String recognisedAs) {}

  /**
   * All that is needed to repeat the run.
   *
   * @param command the command line that repeats it
   * @param settings the version, battery, dimension, seed and the like, in the order shown
   */
  public record Setup(String command, List<Setting> settings) {
    public Setup {
      settings = List.copyOf(settings);
    }
  }

  /** One named setting of a run. */
  public record Setting(String name, String value) {
    /** Names the least verdict that counts as a failure. */
    public static final String FAIL_ON = "fail on";
  }
}
