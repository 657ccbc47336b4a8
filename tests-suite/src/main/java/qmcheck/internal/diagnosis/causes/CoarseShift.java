package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;

import java.util.Optional;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.check.randomization.Replicates;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class CoarseShift extends Cause {
  CoarseShift() {
    super(
        "coarse-shift",
        "a shift with few values",
        "The random shift has few bits. Named if across seeds the first point has few different values on an axis.",
        BiasCheck.REMEDY);
    explains(
        BiasCheck.Biased.class,
        (biased, context) -> biased.loneAxis().flatMap(axis -> test(biased.replicates(), axis)));
  }

  private static Optional<Explanation> test(Replicates replicates, int axis) {
    long distinct = replicates.distinct(0, axis);
    return because(
            "Over %s, dimension %d starts at only %d different values.",
            count(replicates.size(), "seed"), axis + 1, distinct)
        .when(distinct > 1 && replicates.areFew(distinct));
  }
}
