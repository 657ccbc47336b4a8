package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.diagnosis.UsageCause;

final class NormalValues extends UsageCause {
  NormalValues() {
    super(
        "normal-values",
        "normal values",
        "once mapped back by Φ",
        "The points have been put through the inverse normal distribution function. Named if Φ, the distribution function, makes them uniform, and more so than any change of scale.",
        "If normal values are meant, run again with --normal, which maps them back by Φ.");
    explains(RangeCheck.OutOfRange.class, (bad, context) -> test(context));
  }

  private static Optional<Explanation> test(CheckContext context) {
    int[] axes = MappedValues.axesOutside(context.firstDraw().sample());
    MappedValues uniform =
        new MappedValues(
            context, (n, j, x) -> Arrays.binarySearch(axes, j) >= 0 ? distribution(x) : x);
    if (!uniform.areUniform(axes)
        || WrongScale.rescaled(context).distance(axes) < uniform.distance(axes)) {
      return Optional.empty();
    }
    String where = uniform.where(axes);
    return uniform
        .explain(
            format("The coordinates are standard normal%s, and not uniform on [0, 1).", where),
            "Mapped by Φ, the normal distribution function, the values are uniform.")
        .map(
            found ->
                where.isEmpty()
                    ? found
                    : found.withRemedy(
                        "If normal values are meant there, judge those dimensions by themselves, with --axes and --normal."));
  }

  private static double distribution(double x) {
    return Double.isNaN(x) ? x : Erf.erfc(-x / Math.sqrt(2)) / 2;
  }
}
