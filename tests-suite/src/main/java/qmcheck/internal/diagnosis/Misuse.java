package qmcheck.internal.diagnosis;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.PooledSets;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.result.Status;

/** A {@link UsageCause} that held, and what it makes of each check's observation. */
record Misuse(UsageCause cause, Group.Diagnosis diagnosis, Undoing undoing, Observation evidence) {
  /** Returns whether the source is mended for this check. No view mends a broken contract. */
  boolean covers(Observation seen) {
    return seen.equals(evidence) || !seen.aspect().isContract();
  }

  /**
   * Returns the observation to report. A check that holds the points to a construction reports on
   * the mended ones, since that of the others is false.
   */
  Observation reported(Observation seen) {
    if (seen.equals(evidence)
        || !seen.check().declaration().needs().contains(Need.RECOGNITION)
        || (seen.status() == Status.SKIPPED && !isMendedExactly())) {
      return seen;
    }
    Observation after = undoing.measure(seen.check());
    String clause = cause.undoing();
    after
        .draft()
        .restate(
            Character.toUpperCase(clause.charAt(0))
                + clause.substring(1)
                + ": "
                + after.draft().summary());
    return after;
  }

  /**
   * Returns whether what a check saw is gone. Where too few points are left to measure it, all the
   * others were copies, or the check compares draws that the view cannot give.
   */
  boolean explains(Observation seen) {
    if (!covers(seen)) {
      return false;
    }
    Observation after = undoing.measure(seen.check());
    return leavesTooFew()
        || after.status().gravity() < seen.status().gravity()
        || !Arrays.equals(after.draft().extent().affected(), seen.draft().extent().affected())
        || !after
            .draft()
            .symptom()
            .map(Object::getClass)
            .equals(seen.draft().symptom().map(Object::getClass));
  }

  /**
   * What is left of a short period has the weaknesses of so few points, and not the generator's.
   */
  private boolean leavesTooFew() {
    int left = undoing.context().firstDraw().sample().size();
    return left < PooledSets.ENOUGH_POINTS && 2 * left <= undoing.givenSize();
  }

  /** Bounds that were estimated leave errors of their own, which are not the generator's. */
  private boolean isMendedExactly() {
    return undoing
        .context()
        .ifFound(Recognition.class)
        .filter(found -> found.recognised() && found.flawless())
        .isPresent();
  }

  /** Tells of a weakness of the mended points that this finding would otherwise hide. */
  void noteRemainder(Observation folded) {
    Observation after = undoing.measure(folded.check());
    if (after.status().gravity() > 0) {
      folded
          .draft()
          .note(
              format(
                  "Even %s, %s finds: %s",
                  cause.undoing(), folded.check().id(), after.draft().summary()));
    }
  }

  /** Returns the name of the mended points. */
  Optional<String> recognised() {
    return undoing
        .context()
        .ifFound(Recognition.class)
        .map(found -> found.describe() + (found.recognised() ? ", " + cause.undoing() : ""));
  }
}
