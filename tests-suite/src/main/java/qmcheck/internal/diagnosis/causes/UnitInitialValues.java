package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.structure.TableCheck;
import qmcheck.internal.diagnosis.Cause;

final class UnitInitialValues extends Cause {
  UnitInitialValues() {
    super(
        "unit-initial-values",
        "initial values that are all 1",
        "No table of direction numbers was used. Named if every initial value recovered is 1.",
        "Use the Joe–Kuo D6 table.");
    follows(
        TableCheck.AllOnes.class,
        "With equal initial values, axes agree on their first points and many pairs lie along the diagonal.");
  }
}
