package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.axes.AxisCopy;
import qmcheck.internal.diagnosis.Cause;

final class CopiedAxis extends Cause {
  CopiedAxis() {
    super(
        "copied-axis",
        "a copied axis",
        "One dimension is another, mirrored, shifted or scrambled at most. Named if the relation holds value by value.",
        "Give every dimension its own direction numbers, base or component. If one small set is used for several groups of dimensions, give each group an order of its own.");
    explains(
        AxisCopy.class,
        (copy, context) ->
            because(
                    "Dimension %d holds nothing of its own: it follows from dimension %d, point by point.",
                    copy.second() + 1, copy.first() + 1)
                .when(copy.lag() == 0));
  }
}
