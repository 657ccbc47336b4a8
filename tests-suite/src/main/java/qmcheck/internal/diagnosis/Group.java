package qmcheck.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.Observation;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;

/**
 * One defect: the finding that leads, its cause if one holds, and the findings that it explains.
 */
final class Group {
  /** A cause that held, with the measurements after its undoing if it has one. */
  record Diagnosis(Cause cause, Explanation explanation, @Nullable Undoing undoing) {}

  private final Observation lead;
  private final @Nullable Diagnosis diagnosis;
  private final List<Observation> members = new ArrayList<>();
  private final BitSet spoilt = new BitSet();
  private boolean closed;

  Group(Observation lead, @Nullable Diagnosis diagnosis) {
    this.lead = lead;
    this.diagnosis = diagnosis;
    add(lead);
    if (diagnosis != null) {
      Arrays.stream(diagnosis.explanation.spoilt()).forEach(spoilt::set);
    }
  }

  /** Returns a group whose members are all known, so that it explains no other finding. */
  static Group closed(Observation lead, Diagnosis diagnosis) {
    Group group = new Group(lead, diagnosis);
    group.closed = true;
    return group;
  }

  Observation lead() {
    return lead;
  }

  List<Observation> members() {
    return members;
  }

  void add(Observation member) {
    members.add(member);
    Arrays.stream(member.draft().extent().damaged()).forEach(spoilt::set);
  }

  boolean has(Cause cause) {
    return diagnosis != null && diagnosis.cause.id().equals(cause.id());
  }

  boolean lacksCauseAt(Status status) {
    return diagnosis == null && lead.status() == status;
  }

  /** Returns whether this defect accounts for what another check saw. */
  boolean explains(Observation other) {
    if (closed) {
      return false;
    }
    if (diagnosis != null && diagnosis.undoing != null) {
      return diagnosis.undoing.removes(other);
    }

    return predicts(other)
        || (diagnosis != null && diagnosis.explanation.covers().test(other))
        || other.draft().extent().isExplainedBy(spoilt)
        || (other.aspect().comparesDraws()
            && lead.draft().symptom().filter(Symptom::spoilsComparisons).isPresent());
  }

  /**
   * Returns whether this group should lead another that is as grave: its cause predicts the other's
   * symptom, or accounts for it where the other has no cause.
   */
  boolean absorbs(Group other) {
    // How axes depend on one another is no account of what is wrong with one of them alone.
    boolean wider =
        lead.draft().extent().joint()
            && !other.lead.draft().extent().joint()
            && other.lead.draft().symptom().isPresent();
    return diagnosis != null
        && lead.status() == other.lead.status()
        && (predicts(other.lead)
            || (other.diagnosis == null
                && explains(other.lead)
                && (!wider || diagnosis.undoing != null)));
  }

  private boolean predicts(Observation other) {
    return diagnosis != null && diagnosis.cause.predicts(other);
  }
}
