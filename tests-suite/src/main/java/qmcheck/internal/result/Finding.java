package qmcheck.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one check found.
 *
 * @param id the check's stable name
 * @param title what the check looks at, in a few words
 * @param applies false if the check was skipped because there was nothing to test; otherwise absent
 * @param accepted true if the user knows of the finding, so that it does not count; otherwise
 *     absent
 * @param summary the outcome in a sentence; it says what went wrong, or why the check was skipped
 * @param measured the figure that decided
 * @param threshold what that figure was held against
 * @param witness a place where a reader can see the defect for themselves
 * @param causeId the stable name of the cause, if one was established
 * @param symptomOf the id of the check whose finding explains this one
 * @param command the command line that repeats this check alone
 * @param figures whole numbers for a script to read, such as the gate's excess, under stable names
 */
public record Finding(
    String id,
    String title,
    Status status,
    @Nullable Boolean applies,
    @Nullable Boolean accepted,
    String summary,
    @Nullable String measured,
    @Nullable String threshold,
    @Nullable String witness,
    @Nullable String cause,
    @Nullable String causeId,
    @Nullable String remedy,
    @Nullable String symptomOf,
    @Nullable String command,
    Map<String, Long> figures,
    List<Evidence> evidence) {

  public Finding {
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    evidence = List.copyOf(evidence);
  }

  /** Returns this finding as a symptom, which has no cause or remedy of its own. */
  public Finding asSymptomOf(Finding root) {
    return new Finding(
        id,
        title,
        status,
        applies,
        accepted,
        summary,
        measured,
        threshold,
        witness,
        "This is a symptom of what " + root.id + " found.",
        null,
        null,
        root.id,
        command,
        figures,
        evidence);
  }

  public Finding asAccepted() {
    return copy(true, remedy);
  }

  public Finding withRemedy(String reworded) {
    return copy(accepted, reworded);
  }

  private Finding copy(@Nullable Boolean known, @Nullable String advice) {
    return new Finding(
        id, title, status, applies, known, summary, measured, threshold, witness, cause, causeId,
        advice, symptomOf, command, figures, evidence);
  }

  /** Returns whether it counts towards the verdict, as all do that were not accepted. */
  public boolean counts() {
    return !Boolean.TRUE.equals(accepted);
  }

  /**
   * Returns the errors, then the failures, then the warnings, and last the accepted findings in
   * that order, leaving out symptoms.
   */
  public static List<Finding> gravestFirst(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.status.gravity() > 0 && finding.symptomOf == null)
        .sorted(
            Comparator.comparing((Finding finding) -> !finding.counts())
                .thenComparingInt(finding -> -finding.status.gravity()))
        .toList();
  }

  public static Draft pass(String summary) {
    return new Draft(Status.PASS, summary);
  }

  public static Draft warn(String summary) {
    return new Draft(Status.WARN, summary);
  }

  public static Draft fail(String summary) {
    return new Draft(Status.FAIL, summary);
  }

  /** Skips a check that applies to the source and could not be run. */
  public static Draft skipped(String reason) {
    return new Draft(Status.SKIPPED, reason);
  }

  /** Skips a check that has nothing to test in this source. */
  public static Draft notApplicable(String reason) {
    Draft draft = skipped(reason);
    draft.applies = false;
    return draft;
  }

  public boolean notApplicable() {
    return Boolean.FALSE.equals(applies);
  }

  /** A finding that does not yet know its check. */
  public static final class Draft {
    private final Status status;
    private String summary;
    private final Map<String, Long> figures = new LinkedHashMap<>();
    private final List<Evidence> evidence = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> nextSteps = new ArrayList<>();
    private Extent extent = Extent.NONE;
    private @Nullable Symptom symptom;
    private @Nullable Boolean applies;
    private @Nullable String causeId;
    private @Nullable String measured;
    private @Nullable String threshold;
    private @Nullable String witness;
    private @Nullable String cause;
    private @Nullable String remedy;

    public Draft(Status status, String summary) {
      this.status = status;
      this.summary = summary;
    }

    /** Returns the same measurement and words under another status, with no symptom or extent. */
    public Draft copy(Status other, UnaryOperator<String> reword) {
      Draft copy = new Draft(other, reword.apply(summary)).show(evidence);
      copy.measured = measured;
      copy.threshold = threshold;
      copy.witness = witness;
      return copy.causeOf(this);
    }

    /** Takes the cause and the remedy of another finding. */
    public Draft causeOf(Draft other) {
      causeId = other.causeId;
      cause = other.cause;
      remedy = other.remedy;
      return this;
    }

    public Draft measured(String measured, String threshold) {
      this.measured = measured;
      this.threshold = threshold;
      return this;
    }

    public Draft witness(String witness) {
      this.witness = witness;
      return this;
    }

    public Draft cause(String cause, String remedy) {
      this.cause = cause;
      this.remedy = remedy;
      return this;
    }

    /** Says what kind of thing is wrong, so that the causes of that kind are tried. */
    public Draft symptom(Symptom found) {
      symptom = found;
      return this;
    }

    /** Gives the remedy that holds if no cause is found, in place of the check's usual one. */
    public Draft advice(String advice) {
      remedy = advice;
      return this;
    }

    /** Names a cause that was tested against the points. */
    public Draft cause(String id, String cause, String remedy) {
      causeId = id;
      return cause(cause, remedy);
    }

    /** Words the outcome anew, now that its cause is known. */
    public Draft restate(String reworded) {
      summary = reworded;
      return this;
    }

    /** Says that no tested cause holds. The advice must not presume one. */
    public Draft unknownCause(String advice) {
      return cause("The cause is unknown.", advice);
    }

    /** Declares that this defect spoils the points on these axes. */
    public Draft spoils(int... axes) {
      extent = new Extent(axes, extent.affected(), extent.joint());
      return this;
    }

    /** Declares that this is a symptom if a defect spoils all of these axes. */
    public Draft symptomIn(int... axes) {
      extent = new Extent(extent.damaged(), axes, false);
      return this;
    }

    /** Declares that this is a symptom if a defect spoils any of these axes. */
    public Draft symptomInProjection(int... axes) {
      extent = new Extent(extent.damaged(), axes, true);
      return this;
    }

    /** Adds something that a reader should know, and that changes no status. */
    public Draft note(String note) {
      notes.add(note);
      return this;
    }

    /** Adds advice for the user of a generator that does not fail. */
    public Draft nextStep(String step) {
      nextSteps.add(step);
      return this;
    }

    public List<String> nextSteps() {
      return List.copyOf(nextSteps);
    }

    public Status status() {
      return status;
    }

    public String summary() {
      return summary;
    }

    public Optional<Symptom> symptom() {
      return Optional.ofNullable(symptom);
    }

    public Optional<String> advice() {
      return Optional.ofNullable(remedy);
    }

    /**
     * Returns whether the finding already says why, as that of a crash or of a plugin's check does.
     */
    public boolean hasCause() {
      return cause != null;
    }

    public boolean notApplicable() {
      return Boolean.FALSE.equals(applies);
    }

    public Extent extent() {
      return extent;
    }

    public List<String> notes() {
      return List.copyOf(notes);
    }

    public Draft figure(String name, long value) {
      figures.put(name, value);
      return this;
    }

    public Draft show(Evidence shown) {
      evidence.add(shown);
      return this;
    }

    public Draft show(List<? extends Evidence> shown) {
      evidence.addAll(shown);
      return this;
    }

    public Finding finish(String id, String title, @Nullable String command) {
      return new Finding(
          id, title, status, applies, null, summary, measured, threshold, witness, cause, causeId,
          remedy, null, command, figures, evidence);
    }
  }
}
