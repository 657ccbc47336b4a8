package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.source.Sample;

final class Negated extends UsageCause {
  Negated() {
    super(
        "negated",
        "a wrong sign",
        "once the sign is changed",
        "The values lie in (−1, 0], as when a scale factor overflows a signed integer. Named if their negatives lie in [0, 1) and are uniform.",
        "Change the sign. Look for a scale factor such as 1 << 31, which is negative in a signed 32-bit integer.");
    explains(RangeCheck.OutOfRange.class, (bad, context) -> test(context));
  }

  private static Optional<Explanation> test(CheckContext context) {
    Sample sample = context.firstDraw().sample();
    int[] axes = MappedValues.axesOutside(sample);
    MappedValues negatives =
        new MappedValues(context, (n, j, x) -> Arrays.binarySearch(axes, j) >= 0 ? 0.0 - x : x);
    boolean inRange =
        Arrays.stream(axes)
            .allMatch(j -> Arrays.stream(sample.asGiven(j)).noneMatch(x -> x > 0 || x <= -1));
    return inRange && negatives.areUniform(axes)
        ? negatives.explain(
            format("The coordinates have the wrong sign%s.", negatives.where(axes)),
            "The values lie in (−1, 0], and their negatives are uniform on [0, 1).")
        : Optional.empty();
  }
}
