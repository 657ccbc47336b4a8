package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.structure.TableCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.recognition.TableDifference;

final class WrongPolynomial extends Cause {
  WrongPolynomial() {
    super(
        "wrong-polynomial",
        "a wrong polynomial",
        "A row's polynomial is another, or is read with its bits reversed. Named if most of the rows that differ have the table's initial values, and follow such a polynomial.",
        TableCheck.COPY_AGAIN);
    explains(
        TableCheck.FlawedCopy.class, (copy, context) -> reversed(copy).or(() -> another(copy)));
  }

  private static Optional<Explanation> reversed(TableCheck.FlawedCopy copy) {
    return copy.mostly(TableDifference.Kind.REVERSED_POLYNOMIAL)
        .map(
            row ->
                because(
                        "The initial values are right and the recurrence is wrong: dimension %d follows the table's polynomial with its bits reversed.",
                        row.dimension())
                    .withRemedy(WrongRecurrence.REMEDY));
  }

  private static Optional<Explanation> another(TableCheck.FlawedCopy copy) {
    return copy.mostly(TableDifference.Kind.OTHER_POLYNOMIAL)
        .map(
            row ->
                because(
                    "Dimension %d has the table's initial values and another polynomial.",
                    row.dimension()));
  }
}
