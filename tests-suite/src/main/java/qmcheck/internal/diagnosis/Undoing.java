package qmcheck.internal.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedGenerator;

/** Measures a source again after a suspected cause has been undone. */
final class Undoing {
  private final CheckContext given;
  private final CheckContext undone;
  private final Map<String, Observation> before = new HashMap<>();
  private final Map<String, Observation> after = new HashMap<>();

  /** {@code before} is what the checks saw in the source as it is. */
  Undoing(CheckContext given, GuardedGenerator source, List<Observation> before) {
    this.given = given;
    this.undone = given.on(source);
    before.forEach(seen -> this.before.put(seen.check().id(), seen));
  }

  CheckContext context() {
    return undone;
  }

  int givenSize() {
    return given.firstDraw().sample().size();
  }

  /**
   * Returns whether the symptom is gone, and no control fails that passed before. Many changes
   * remove one symptom by spoiling the points in another way, as folding does for an uneven axis. A
   * mere weakness may be found in any broken points, so after it is undone no control may fail at
   * all.
   */
  boolean cures(Observation symptom, List<Check> controls) {
    return removes(symptom)
        && controls.stream()
            .noneMatch(
                check ->
                    measure(check).status().fails()
                        && (!symptom.status().fails() || didNotFail(check)));
  }

  /** Returns whether a check still has something to measure. */
  boolean runs(Check check) {
    return measure(check).status() != Status.SKIPPED;
  }

  /** Returns whether the check now finds less. One that can no longer run has shown nothing. */
  boolean removes(Observation symptom) {
    Observation now = measure(symptom.check());
    return now.status().gravity() < symptom.status().gravity()
        && (now.status() != Status.SKIPPED || now.draft().notApplicable());
  }

  Observation measure(Check check) {
    return after.computeIfAbsent(check.id(), id -> Observation.of(check, undone));
  }

  /** A check that could not run on the source as it is may have a second defect to find. */
  private boolean didNotFail(Check check) {
    Observation seen = before.computeIfAbsent(check.id(), id -> Observation.of(check, given));
    return !seen.status().fails()
        && (seen.status() != Status.SKIPPED || seen.draft().notApplicable());
  }
}
