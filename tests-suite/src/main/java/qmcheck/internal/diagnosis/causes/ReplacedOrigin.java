package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.diagnosis.Cause;

final class ReplacedOrigin extends Cause {
  ReplacedOrigin() {
    super(
        "replaced-origin",
        "a replaced origin",
        "The first point of a plain sequence is 0 in every dimension, and another is put in its place. Named if the first point alone is wrong, and should be 0.",
        "Keep the point and randomize the sequence, which moves it off the origin.");
    explains(
        RecognitionCheck.WrongFirstPoint.class,
        (first, context) ->
            because("The origin was replaced by another point.")
                .when(first.all().stream().allMatch(wrong -> wrong.departure().expected() == 0)));
  }
}
