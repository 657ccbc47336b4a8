package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.diagnosis.Cause;

final class UnrandomizedPoint extends Cause {
  UnrandomizedPoint() {
    super(
        "unrandomized-point",
        "an unrandomized first point",
        "The first point is given before the randomization is applied. Named if point 0 is the same under every seed, and it alone breaks the recognised rule.",
        "Randomize the first point as the others are.");
    explains(
        BiasCheck.Biased.class,
        (biased, context) ->
            because(
                    "Point 0 is the same under every seed, and is not where the randomization of the other points puts it.")
                .withSummary(
                    "The first point is not randomized, so estimates are biased across seeds.")
                .when(biased.fixedFirstPoint().length > 0));
  }
}
