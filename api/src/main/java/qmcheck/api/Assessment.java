package qmcheck.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link PointSetCheck} found. Instances are immutable: {@code Assessment.fail("Axis 3 is
 * off centre.").withWitness("Its mean is 0.61.")}. A detail that was not given is the empty string.
 */
public final class Assessment {
  private final Level level;
  private final String summary;
  private final String measured;
  private final String threshold;
  private final String witness;
  private final String cause;
  private final String remedy;

  /** How a check ended. */
  public enum Level {
    /** Nothing was found. */
    PASS,
    /** The points are usable, with a weakness that the user should know. */
    WARN,
    /** The points have a defect. */
    FAIL,
    /** The check does not apply to these points. */
    SKIPPED
  }

  private Assessment(
      Level level,
      String summary,
      String measured,
      String threshold,
      String witness,
      String cause,
      String remedy) {
    this.level = Objects.requireNonNull(level, "level");
    this.summary = Objects.requireNonNull(summary, "summary");
    this.measured = Objects.requireNonNull(measured, "measured");
    this.threshold = Objects.requireNonNull(threshold, "threshold");
    this.witness = Objects.requireNonNull(witness, "witness");
    this.cause = Objects.requireNonNull(cause, "cause");
    this.remedy = Objects.requireNonNull(remedy, "remedy");
  }

  /** Returns an assessment with no details. The summary is one sentence. */
  public static Assessment of(Level level, String summary) {
    return new Assessment(level, summary, "", "", "", "", "");
  }

  /** Returns a pass, whose summary says what was covered. */
  public static Assessment pass(String summary) {
    return of(Level.PASS, summary);
  }

  /** Returns a warning, whose summary names the weakness. */
  public static Assessment warn(String summary) {
    return of(Level.WARN, summary);
  }

  /** Returns a failure, whose summary names the defect. */
  public static Assessment fail(String summary) {
    return of(Level.FAIL, summary);
  }

  /** Returns a skip, with the reason why the check does not apply. */
  public static Assessment skipped(String reason) {
    return of(Level.SKIPPED, reason);
  }

  /** Adds the figure that decided, and what it was compared with. */
  public Assessment withMeasurement(String measured, String threshold) {
    return new Assessment(level, summary, measured, threshold, witness, cause, remedy);
  }

  /** Adds a place where a reader can see the defect, such as a box and its count. */
  public Assessment withWitness(String witness) {
    return new Assessment(level, summary, measured, threshold, witness, cause, remedy);
  }

  /** Adds a cause that was tested against the points, and what to do about it. */
  public Assessment withCause(String cause, String remedy) {
    return new Assessment(level, summary, measured, threshold, witness, cause, remedy);
  }

  /** Returns how the check ended. */
  public Level level() {
    return level;
  }

  /** Returns the outcome in a sentence. */
  public String summary() {
    return summary;
  }

  /** Returns the figure that decided. */
  public String measured() {
    return measured;
  }

  /** Returns what that figure was compared with. */
  public String threshold() {
    return threshold;
  }

  /** Returns where the defect can be seen. */
  public String witness() {
    return witness;
  }

  /** Returns the cause. */
  public String cause() {
    return cause;
  }

  /** Returns what to do about the cause. */
  public String remedy() {
    return remedy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assessment that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Assessment" + fields().stream().filter(field -> !field.equals("")).toList();
  }

  private List<Object> fields() {
    return List.of(level, summary, measured, threshold, witness, cause, remedy);
  }
}
