package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.structure.TableCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.recognition.TableDifference;

final class ChangedInitialValue extends Cause {
  ChangedInitialValue() {
    super(
        "changed-initial-value",
        "a changed initial value",
        "One number of a row is not the published one. Named if most of the rows that differ are the table's but for one initial value.",
        TableCheck.COPY_AGAIN);
    explains(
        TableCheck.FlawedCopy.class,
        (copy, context) ->
            copy.mostly(TableDifference.Kind.INITIAL_VALUE)
                .map(
                    row ->
                        because(
                            "One initial value is mistyped or was changed. The rest of the row of dimension %d is the table's.",
                            row.dimension())));
  }
}
