package qmcheck.internal.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.result.Status;

/** Measures a source again after a suspected cause has been undone. */
final class Undoing {
  private final CheckContext undone;
  private final List<Observation> before;
  private final Map<String, Observation> after = new HashMap<>();

  /** {@code before} is what the checks saw in the source as it is. */
  Undoing(CheckContext undone, List<Observation> before) {
    this.undone = undone;
    this.before = before;
  }

  /**
   * Returns whether the symptom is gone, and no control fails that did not before. Many changes
   * remove one symptom by spoiling the points in another way, as clamping does for a range.
   */
  boolean cures(Observation symptom, List<Check> controls) {
    return removes(symptom)
        && measure(symptom.check()).status() != Status.SKIPPED
        && controls.stream()
            .noneMatch(
                check ->
                    failed(measure(check))
                        && before.stream()
                            .noneMatch(
                                seen -> seen.check().id().equals(check.id()) && failed(seen)));
  }

  /** Returns whether the check now finds less. One that can no longer run has shown nothing. */
  boolean removes(Observation symptom) {
    Observation now = measure(symptom.check());
    return now.status().gravity() < symptom.status().gravity()
        && (now.status() != Status.SKIPPED || now.draft().notApplicable());
  }

  private Observation measure(Check check) {
    return after.computeIfAbsent(check.id(), id -> Observation.of(check, undone));
  }

  private static boolean failed(Observation observation) {
    return observation.status().gravity() >= Status.FAIL.gravity();
  }
}
