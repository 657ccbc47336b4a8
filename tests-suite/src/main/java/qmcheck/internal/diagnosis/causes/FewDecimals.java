package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.late.PrecisionCheck;
import qmcheck.internal.diagnosis.Cause;

final class FewDecimals extends Cause {
  FewDecimals() {
    super(
        "few-decimals",
        "values rounded to a few decimals",
        "A constant or the output is written with too few digits. Named if no value seen has more.",
        "Keep 17 significant digits, in constants and in output.");
    explains(
        PrecisionCheck.ShortValues.class,
        (values, context) -> {
          int decimals = values.survey().resolution().decimals();
          return because("The values are rounded to %d decimal digits.", decimals)
              .when(decimals > 0);
        });
  }
}
