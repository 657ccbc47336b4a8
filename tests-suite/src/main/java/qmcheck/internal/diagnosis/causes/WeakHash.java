package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.randomization.ScrambleCheck;
import qmcheck.internal.diagnosis.Cause;

final class WeakHash extends Cause {
  WeakHash() {
    super(
        "weak-hash",
        "a hash that makes too few random choices",
        "A hash stands in for Owen's scramble, and the seed reaches too little of it. Named if the scrambles over seeds have a lower rank than Owen's, and are not shifts of one table.",
        "Use a hash that mixes the seed into more than one step, or flip each digit by a full hash of the seed and the digits before it.");
    explains(
        ScrambleCheck.DependentFlips.class,
        (flips, context) ->
            because(
                    "The seed makes fewer random choices than Owen's scramble, and the bits that flip the digits are not independent in pairs.")
                .when(!flips.fullRank() && !flips.scramble().isOneTable()));
  }
}
