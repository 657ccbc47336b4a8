package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;

import java.util.Optional;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.check.randomization.IndependenceCheck;
import qmcheck.internal.check.randomization.Replicates;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class FewRandomizations extends Cause {
  FewRandomizations() {
    super(
        "few-randomizations",
        "few different randomizations",
        "Only a few bits of the seed are used. Named if across seeds the first points, taken whole, have hardly more values than one of their coordinates.",
        "Let every bit of the seed reach the randomization.");
    explains(BiasCheck.Biased.class, (biased, context) -> test(biased.replicates()));
  }

  @Override
  public boolean predicts(Observation other) {
    return other.shows(IndependenceCheck.DependentSeeds.class)
        || other.shows(IndependenceCheck.ReusedAcrossAxes.class);
  }

  private static Optional<Explanation> test(Replicates replicates) {
    return replicates.fewRandomizations().stream()
        .mapToObj(
            few ->
                because(
                    "Over %s there are only %d different randomizations.",
                    count(replicates.size(), "seed"), few))
        .findFirst();
  }
}
