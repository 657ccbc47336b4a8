package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.diagnosis.Cause;

final class ReversedBits extends Cause {
  ReversedBits() {
    super(
        "reversed-bits",
        "reversed bits",
        "The generating matrices are read upside down. Named if the points form a balanced net once the bits of each coordinate are reversed.",
        "Reverse the bits of each column, or of each coordinate before it is scaled.");
    explains(
        RecognitionCheck.Reversed.class,
        (reversed, context) ->
            Optional.of(
                because(
                        "The binary digit that belongs first comes last. Generating matrices are published in both orders, with their first row in the highest bit of a column or in the lowest.")
                    .withRemedy(
                        format(
                            "Reverse the %d bits of each column, or of each coordinate before it is scaled.",
                            reversed.bits()))));
  }
}
