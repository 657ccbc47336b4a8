package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.structure.TableCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.recognition.TableDifference;

final class WrongRecurrence extends Cause {
  static final String REMEDY =
      "Use m_k = 2a_1·m_(k−1) ⊕ … ⊕ 2^s·m_(k−s) ⊕ m_(k−s), with a_1 the highest bit of a.";

  WrongRecurrence() {
    super(
        "wrong-recurrence",
        "a wrong recurrence",
        "The code that extends a row beyond its initial values is wrong. Named if most of the rows that differ have the table's initial values, and follow no polynomial.",
        REMEDY);
    explains(
        TableCheck.FlawedCopy.class,
        (copy, context) ->
            copy.mostly(TableDifference.Kind.RECURRENCE)
                // Every matrix has the one initial value of dimension 2.
                .filter(
                    row ->
                        row.dimension() > 2
                            || copy.differences().size() > 1
                            || context.dimension() == 2)
                .map(
                    row ->
                        because(
                            "The initial values are right and the recurrence is wrong: no polynomial gives the later numbers of dimension %d.",
                            row.dimension())));
  }
}
