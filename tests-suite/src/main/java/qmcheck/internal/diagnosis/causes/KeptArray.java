package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.contract.RepeatabilityCheck;
import qmcheck.internal.diagnosis.Cause;

final class KeptArray extends Cause {
  KeptArray() {
    super(
        "kept-array",
        "state kept in the caller's array",
        "The stream computes each point from the array that it last wrote, which belongs to the caller. Named if the points are right until that array is overwritten.",
        "Keep the state in an array of the stream's own, and copy each point out.");
    follows(
        RepeatabilityCheck.ReadsBack.class,
        "The stream keeps its state in the caller's array, so scaling or transforming a point in place spoils those after it.");
  }
}
