package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class PermutationNotOneToOne extends Cause {
  PermutationNotOneToOne() {
    super(
        "permutation-not-one-to-one",
        "a digit permutation that is not one-to-one",
        "A table that should permute the digits holds one of them twice. Named if two last digits of the index give equal values throughout the sample.",
        "Check that each permutation holds every digit once.");
    explains(DuplicatesCheck.RepeatedValue.class, PermutationNotOneToOne::test);
  }

  private static Optional<Explanation> test(
      DuplicatesCheck.RepeatedValue repeat, CheckContext context) {
    int lag = repeat.later() - repeat.earlier();
    int size = repeat.values().length;
    // The first repeat lies in the first two cycles of the last digit, and four cycles confirm it.
    return repeat
        .likelyBases(context)
        .filter(
            b ->
                b > 2
                    && repeat.later() < 2 * b
                    && lag < b
                    && 4 * b < size
                    && repeat.equalAtLag(repeat.earlier(), size - lag, b, lag))
        .mapToObj(
            b ->
                because(
                    "The digit permutation is not one-to-one: in base %d, two last digits of the index always give the same value.",
                    b))
        .findFirst();
  }
}
