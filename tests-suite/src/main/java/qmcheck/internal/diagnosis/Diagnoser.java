package qmcheck.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.AtSize;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;

/** Tries the causes on what the checks measured, so that one cause gives one finding. */
public final class Diagnoser {
  /** The graver first, so that a warning never hides a failure. */
  private static final Comparator<Observation> LEADING =
      Comparator.comparingInt((Observation seen) -> -seen.status().gravity())
          .thenComparing(Observation::check, Check.PRECEDENCE);

  private final List<Cause> causes;
  private final List<Check> controls;
  private final CheckContext context;
  private final List<Observation> observations;
  private final List<Group> groups = new ArrayList<>();
  private final Set<Cause> refuted = new HashSet<>();
  private @Nullable Misuse misuse;

  /**
   * A finding for each observation, in their order.
   *
   * @param recognised the name of the points, if a check asked for it
   */
  public record Outcome(List<Finding> findings, List<String> notes, Optional<String> recognised) {}

  private Diagnoser(
      List<Cause> causes,
      List<Check> controls,
      CheckContext context,
      List<Observation> observations) {
    this.causes = causes;
    this.controls = controls;
    this.context = context;
    this.observations = observations;
  }

  /**
   * Finds the causes, and groups the observations under them.
   *
   * @param causes in the order in which they are tried; the first that holds is named
   * @param controls the checks that must not begin to fail when a cause is undone
   * @param finish gives a draft its id, title and command
   */
  public static Outcome diagnose(
      List<Cause> causes,
      List<Check> controls,
      CheckContext context,
      List<Observation> observations,
      Function<Observation, Finding> finish) {
    Diagnoser diagnoser = new Diagnoser(causes, controls, context, observations);

    Optional<Misuse> misuse = diagnoser.findMisuse();
    List<Observation> reported = misuse.map(diagnoser::group).orElse(observations);
    suspects(reported).stream()
        .filter(
            seen -> diagnoser.groups.stream().noneMatch(group -> group.members().contains(seen)))
        .forEach(diagnoser::place);
    diagnoser.merge();
    return new Outcome(
        reported.stream().map(seen -> diagnoser.finding(seen, finish)).toList(),
        reported.stream().flatMap(seen -> seen.draft().notes().stream()).toList(),
        misuse
            .flatMap(Misuse::recognised)
            .or(() -> context.ifFound(Recognition.class).map(Recognition::describe)));
  }

  private static List<Observation> suspects(List<Observation> all) {
    return all.stream().filter(seen -> seen.status().gravity() > 0).sorted(LEADING).toList();
  }

  private Optional<Misuse> findMisuse() {
    for (Cause cause : causes) {
      Observation evidence =
          suspects(observations).stream()
              .filter(
                  seen ->
                      seen.draft()
                          .symptom()
                          .filter(symptom -> cause.canExplain(symptom.getClass()))
                          .isPresent())
              .findFirst()
              .orElse(null);
      if (cause instanceof UsageCause usage && evidence != null) {
        try {
          Group.Diagnosis found =
              test(cause, evidence.draft().symptom().orElseThrow(), evidence, context);
          if (found != null && found.undoing() != null) {
            return Optional.of(new Misuse(usage, found, found.undoing(), evidence));
          }
          if (found == null) {
            refuted.add(cause);
          }
        } catch (PluginFault | CheckSkippedException untestable) {
          // As for any cause, this one is neither shown nor excluded.
        }
      }
    }
    return Optional.empty();
  }

  /** Makes one finding of all that a misuse explains, and returns the observations to report. */
  private List<Observation> group(Misuse found) {
    misuse = found;
    List<Observation> reported = observations.stream().map(found::reported).toList();
    List<Observation> explained = suspects(reported).stream().filter(found::explains).toList();
    Observation lead =
        explained.get(0).status() == found.evidence().status()
            ? found.evidence()
            : explained.get(0);
    name(lead.draft(), found.diagnosis());
    Group group = Group.closed(lead, found.diagnosis());
    explained.stream().filter(seen -> !seen.equals(lead)).forEach(group::add);
    explained.forEach(found::noteRemainder);
    groups.add(group);
    return reported;
  }

  private static void name(Finding.Draft draft, Group.Diagnosis found) {
    Explanation words = found.explanation();
    draft.cause(
        found.cause().id(),
        words.cause(),
        Objects.requireNonNullElse(words.remedy(), found.cause().remedy()));
    Optional.ofNullable(words.summary()).ifPresent(draft::restate);
  }

  private void place(Observation seen) {
    Optional<Group> group =
        groups.stream()
            .filter(one -> one.explains(seen))
            .min(Comparator.comparing(one -> one.lacksCauseAt(seen.status())));
    // A group with no cause may yet get one from a finding that is as grave.
    if (group.isPresent() && !group.get().lacksCauseAt(seen.status())) {
      group.get().add(seen);
      return;
    }
    Group.Diagnosis found = findCause(seen);
    if (group.isPresent() && !new Group(seen, found).absorbs(group.get())) {
      group.get().add(seen);
      return;
    }
    groups.stream()
        .filter(one -> found != null && one.has(found.cause()))
        .findFirst()
        .ifPresentOrElse(same -> same.add(seen), () -> groups.add(new Group(seen, found)));
  }

  private void merge() {
    for (Group group : List.copyOf(groups)) {
      groups.stream()
          .filter(other -> !other.equals(group) && other.absorbs(group))
          .findFirst()
          .ifPresent(
              other -> {
                group.members().forEach(other::add);
                groups.remove(group);
              });
    }
  }

  /** Writes the first cause that holds into the draft, or else those that were tried. */
  private Group.@Nullable Diagnosis findCause(Observation seen) {
    Finding.Draft draft = seen.draft();
    // What a misuse leaves over has its cause in the mended points.
    Undoing mended = misuse != null && misuse.covers(seen) ? misuse.undoing() : null;
    Observation tested = mended == null ? seen : mended.measure(seen.check());
    Symptom symptom = tested.draft().symptom().orElse(null);

    if (symptom instanceof AtSize other) {
      Group.Diagnosis found =
          new Diagnoser(causes, controls, other.context(), other.observations())
              .findCause(other.seen());
      draft.causeOf(other.seen().draft());
      // What the cause spoils at that size says nothing of the sample.
      return found == null
          ? null
          : new Group.Diagnosis(found.cause(), found.explanation().spoiling(new int[0]), null);
    }
    List<String> tried = new ArrayList<>();

    for (Cause cause : causes) {
      if (symptom == null || !cause.canExplain(symptom.getClass())) {
        continue;
      }
      try {
        Group.Diagnosis found =
            refuted.contains(cause)
                ? null
                : test(cause, symptom, tested, mended == null ? context : mended.context());
        if (found != null) {
          name(draft, found);
          return found;
        }
        tried.add(cause.title());
      } catch (PluginFault | CheckSkippedException untestable) {
        // The source would not give what this test needs, so the cause is neither shown nor
        // excluded.
      }
    }
    String advice = draft.advice().orElse(seen.check().declaration().mend());
    if (!draft.hasCause() && !advice.isEmpty()) {
      draft.cause(
          "The cause is unknown."
              + (tried.isEmpty()
                  ? ""
                  : " Tried, and not confirmed: " + String.join("; ", tried) + "."),
          advice);
    }
    return null;
  }

  private Group.@Nullable Diagnosis test(
      Cause cause, Symptom symptom, Observation seen, CheckContext source) {
    Explanation explanation = cause.test(symptom, source).orElse(null);
    if (explanation == null) {
      return null;
    }
    GuardedGenerator undone = explanation.undone();
    Undoing undoing =
        undone == null
            ? null
            : new Undoing(source, undone, source.equals(context) ? observations : List.of());

    // A Kronecker sequence has no start to check, once its stray points are gone.
    return undoing == null
            || ((cause instanceof UsageCause || undoing.runs(seen.check()))
                && undoing.cures(seen, controls))
        ? new Group.Diagnosis(cause, explanation, undoing)
        : null;
  }

  private Finding finding(Observation seen, Function<Observation, Finding> finish) {
    Finding own = finish.apply(seen);
    return groups.stream()
        .filter(group -> !group.lead().equals(seen) && group.members().contains(seen))
        .findFirst()
        .map(group -> own.asSymptomOf(finish.apply(group.lead())))
        .orElse(own);
  }
}
