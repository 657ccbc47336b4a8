package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.randomization.IndependenceCheck;
import qmcheck.internal.diagnosis.Cause;

final class SeedPlusAxis extends Cause {
  SeedPlusAxis() {
    super(
        "seed-plus-axis",
        "the seed added to the axis's number",
        "Each dimension, or each group of them, is seeded with the seed plus its number, so neighbouring seeds overlap. Named if under every seed tried a later axis starts exactly where the first does under the next.",
        "Hash the seed before the axis's number is added, or take seeds that lie far apart.");
    follows(
        IndependenceCheck.ReusedAcrossAxes.class,
        "An axis is randomized by the sum of the seed and its own number or its group's, so replicates from consecutive seeds are dependent.");
  }
}
