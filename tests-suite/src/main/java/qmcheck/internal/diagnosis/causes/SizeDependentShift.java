package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.number;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.SizeCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class SizeDependentShift extends Cause {
  SizeDependentShift() {
    super(
        "size-dependent-shift",
        "a shift that depends on the size",
        "The points are moved to the centres of their cells, or the like. Named if one shift of all coordinates turns the points of one size into those of another.",
        "Compute each point from its index alone, so that a run can be extended.");
    explains(SizeCheck.ChangedBySize.class, SizeDependentShift::test);
  }

  private static Optional<Explanation> test(SizeCheck.ChangedBySize set, CheckContext context) {
    double change = 1.0 / set.small() - 1.0 / context.firstDraw().size();
    return SizeCheck.commonShift(context.sample(), set.points()).stream()
        .mapToObj(
            shift ->
                because(
                    "Every coordinate is shifted by %s, where N is the size asked for.",
                    number(shift / change).equals("0.5")
                        ? "1/(2N)"
                        : "an amount that depends on N"))
        .findFirst();
  }
}
