package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.check.late.Breakdown;
import qmcheck.internal.check.late.PrecisionCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

final class SinglePrecision extends Cause {
  SinglePrecision() {
    super(
        "single-precision",
        "single precision",
        "The values are computed or stored as floats. Named if every value is a float. For duplicates and late garbage, the steps from point to point must also be constant up to their rounding, as those of n·α are.",
        "Compute and return doubles.");
    explains(
        RangeCheck.OutOfRange.class,
        (bad, context) -> roundedUp().when(isRoundedUp(context.sample(), bad.first())));
    explains(DuplicatesCheck.RepeatedValue.class, (repeat, context) -> steps(repeat.values()));

    explains(Breakdown.class, SinglePrecision::late);
    explains(
        PrecisionCheck.RoundedFirstPoint.class,
        (first, context) ->
            Optional.of(
                because("The first point passes through a float on its way out.")
                    .withRemedy("Convert the first point as the others are converted.")));

    explains(
        PrecisionCheck.ShortValues.class,
        (values, context) ->
            because(
                    "The values are computed or stored in single precision, so an axis has no more than 2^24 values near 1 and an error cannot fall below about 1e-7.")
                .withRemedy(
                    format(
                        "Where an error of 1e-7 is of no account, as in rendering, keep the floats and state it with --claim precision=%d. Otherwise compute and return doubles.",
                        values.bits()))
                .when(values.floats())
                .or(() -> steps(context.sample().axis(0))));
  }

  private static Explanation roundedUp() {
    return because(
            "The values are rounded to single precision, which has nothing between 1 − 2^−24 and 1.")
        .withRemedy("Compute in double precision, or round down.");
  }

  /** A first point of 1, or many such values, cannot come from rounding. */
  private static boolean isRoundedUp(Sample sample, Sample.Coordinate bad) {
    double[] others =
        Arrays.stream(sample.axis(bad.axis())).filter(x -> x < Math.nextDown(1.0)).toArray();
    return bad.value() == 1
        && bad.index() > 0
        && sample.size() - others.length <= 2
        && Resolution.of(new double[][] {others}).roundedToFloat();
  }

  private static Optional<Explanation> late(Breakdown late, CheckContext context) {
    // Stepping in fewer dimensions may give other axes than the sample's, but of the same kind.
    return roundedUp()
        .when(late.kind() == Breakdown.Kind.ROUNDS_TO_ONE)
        .or(
            () ->
                late.axes().length == 0
                    ? Optional.empty()
                    : steps(
                        context.sample().axis(Math.min(late.axes()[0], context.dimension() - 1))));
  }

  private static Optional<Explanation> steps(double[] axis) {
    return FloatSteps.describe(axis)
        .map(
            words ->
                because(words)
                    .withRemedy(
                        "Compute n·α in double precision or in 64-bit fixed point, and round only the fraction."));
  }
}
