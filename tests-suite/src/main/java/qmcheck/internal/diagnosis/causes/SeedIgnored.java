package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.claims.ClaimChecks;
import qmcheck.internal.diagnosis.Cause;

final class SeedIgnored extends Cause {
  SeedIgnored() {
    super(
        "seed-ignored",
        "an ignored seed",
        "The generator claims to be randomized, and the seed does nothing. Named if three other seeds give the same points.",
        ClaimChecks.WITHDRAW);
    follows(
        ClaimChecks.SameUnderEverySeed.class,
        "The seed does not reach the points, so all replicates are equal and their error bar is zero.");
  }
}
