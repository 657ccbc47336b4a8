package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.DoubleSummaryStatistics;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.diagnosis.Cause;

final class ScaledAxis extends Cause {
  ScaledAxis() {
    super(
        "scaled-axis",
        "an axis confined to an interval",
        "A dimension covers only a part of [0, 1). Named if it is uniform once that part is stretched.",
        "Find what confines it: a wrong scale, a stride in the index, or a hash that loses digits.");
    explains(
        StratificationCheck.NotUniform.class,
        (axis, context) -> axis.confinement().map(range -> because(confined(axis.axis(), range))));
  }

  static String confined(int axis, DoubleSummaryStatistics range) {
    return format(
        "Dimension %d is uniform on [%s, %s] and never leaves it.",
        axis + 1, number(range.getMin(), 4), number(range.getMax(), 4));
  }
}
