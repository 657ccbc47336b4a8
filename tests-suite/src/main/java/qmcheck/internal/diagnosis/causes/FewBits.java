package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.late.PrecisionCheck;
import qmcheck.internal.diagnosis.Cause;

final class FewBits extends Cause {
  FewBits() {
    super(
        "few-bits",
        "a short word",
        "The values are kept in a word shorter than a float's, or than is claimed. Named if no value seen has more bits.",
        "Keep 32 bits or more, and return doubles.");
    explains(
        PrecisionCheck.ShortValues.class,
        (values, context) ->
            because(
                    "Every coordinate seen up to index %,d is a multiple of 2^−%d.",
                    values.survey().reach() - 1, values.bits())
                .when(values.survey().resolution().bits() <= values.bits()));
  }
}
