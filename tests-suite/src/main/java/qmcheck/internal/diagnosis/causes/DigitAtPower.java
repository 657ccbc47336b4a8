package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.Optional;
import qmcheck.internal.check.late.Breakdown;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.result.Text;

final class DigitAtPower extends Cause {
  private static final String CAUSE =
      "The index's digits are miscounted at exact powers of the base, as when a floating-point logarithm is rounded down or < stands for ≤.";

  DigitAtPower() {
    super(
        "digit-at-power",
        "a wrong digit count at powers of the base",
        "The number of digits of the index comes out one short at b, b², b³ and so on. Named if all the wrong points are at such powers.",
        "Take the digits by integer division, until the quotient is 0.");
    explains(RecognitionCheck.WrongPoints.class, (points, context) -> test(points.all()));
    explains(
        Breakdown.class,
        (late, context) -> because(CAUSE).when(late.kind() == Breakdown.Kind.WRONG_DIGIT));
  }

  private static Optional<Explanation> test(List<RecognitionCheck.Wrong> wrong) {
    List<RecognitionCheck.Wrong> atPowers =
        wrong.stream().filter(RecognitionCheck.Wrong::atPower).toList();
    // One wrong point at a power may be chance, unless it has lost its only digit.
    boolean systematic =
        atPowers.stream().map(RecognitionCheck.Wrong::position).distinct().count() > 1
            || atPowers.stream().anyMatch(point -> point.departure().found() == 0);
    List<String> indices =
        wrong.stream().map(point -> Long.toString(point.position())).distinct().toList();
    // Index 1 is b^0.
    return because(CAUSE)
        .withSummary(
            format("A digit is wrong at exact powers of the base (index %s).", Text.some(indices)))
        .when(
            systematic
                && wrong.stream().allMatch(point -> point.atPower() || point.position() == 1));
  }
}
