package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.structure.TableCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.recognition.TableDifference;

final class BorrowedRow extends Cause {
  BorrowedRow() {
    super(
        "borrowed-row",
        "a shifted row",
        "A table is read one row off, as when a missing header line is skipped. Named if most of the rows that differ are those of other dimensions.",
        "Read each row by the dimension that it names.");
    explains(
        TableCheck.FlawedCopy.class,
        (copy, context) ->
            copy.mostly(TableDifference.Kind.BORROWED_ROW)
                .map(
                    row ->
                        because(
                            "A row is shifted: dimension %d has the row of dimension %d.",
                            row.dimension(), row.borrowedFrom())));
  }
}
