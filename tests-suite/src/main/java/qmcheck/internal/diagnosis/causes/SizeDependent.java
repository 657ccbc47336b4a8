package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.Observation;
import qmcheck.internal.check.claims.ClaimChecks;
import qmcheck.internal.check.contract.SizeCheck;
import qmcheck.internal.diagnosis.Cause;

final class SizeDependent extends Cause {
  SizeDependent() {
    super(
        "size-dependent",
        "points that depend on the size",
        "A new set is built for each size, so a run cannot be extended. Named if that is claimed, and another size changes the first points.",
        ClaimChecks.WITHDRAW);
    follows(ClaimChecks.NotExtensible.class, "The points are computed from the size of the set.");
  }

  @Override
  public boolean predicts(Observation other) {
    return other.shows(SizeCheck.ChangedBySize.class);
  }
}
