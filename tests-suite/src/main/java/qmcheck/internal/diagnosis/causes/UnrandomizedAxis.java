package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.diagnosis.Cause;

final class UnrandomizedAxis extends Cause {
  UnrandomizedAxis() {
    super(
        "unrandomized-axis",
        "an axis that the seed does not reach",
        "One dimension is left out of the randomization. Named if its points are the same under every seed.",
        BiasCheck.REMEDY);
    explains(
        BiasCheck.Biased.class,
        (biased, context) ->
            biased
                .loneAxis()
                .filter(biased::ignoresSeed)
                .map(axis -> because("The seed does not reach dimension %d.", axis + 1)));
  }
}
