package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Every coordinate is written, and lies in [0, 1). */
public final class RangeCheck extends BuiltInCheck {
  public RangeCheck() {
    super("contract.range", "Range of the coordinates", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.firstDraw().sample();
    if (sample.size() == 0) {
      return Finding.skipped(context.firstDraw().whyEmpty());
    }
    long coordinates = (long) sample.size() * sample.dimension();
    String sound =
        format(
            "Every coordinate of %s is written and lies in [0, 1).", count(sample.size(), "point"));
    return sample
        .firstInvalid()
        .map(bad -> explain(sample, bad).explains(sample.invalidAxes()))
        .orElse(Finding.pass(sound))
        .measured(
            format("%,d of %,d coordinates outside [0, 1)", sample.invalid(), coordinates), "none");
  }

  private static Finding.Draft explain(Sample sample, Sample.Coordinate bad) {
    double x = bad.value();
    int dimension = bad.axis() + 1;
    if (GuardedStream.unwritten(x)) {
      return Finding.fail(
              format(
                  "The generator leaves dimension %d of the point's buffer unwritten.", dimension))
          .witness(
              format(
                  "Dimension %d of point %,d still holds what the buffer held before the call.",
                  dimension, bad.index()))
          .cause(
              Cause.UNWRITTEN_BUFFER,
              "The buffer is not fully written: an element is left alone, or computed from what it held.",
              "Assign every element on every call, and keep the state in the stream.");
    }
    String witness =
        format("Dimension %d of point %,d is %s.", dimension, bad.index(), Double.toString(x));
    String summary =
        x == 1
            ? "A coordinate equals 1.0, where an inverse distribution function is infinite."
            : Double.isNaN(x)
                ? "A coordinate is NaN."
                : x < 0 ? "A coordinate is negative." : "A coordinate is greater than 1.";
    Finding.Draft draft = Finding.fail(summary).witness(witness);
    return x == 1 && roundedUp(sample, bad)
        ? draft.cause(
            Cause.SINGLE_PRECISION,
            "The values are rounded to single precision, which has nothing between 1 − 2^−24 and 1.",
            "Compute in double precision, or round down.")
        : draft.unknownCause(
            "Work that point out by hand, and follow it through the conversion to [0, 1).");
  }

  /** A first point of 1, or many such values, cannot come from rounding. */
  private static boolean roundedUp(Sample sample, Sample.Coordinate bad) {
    double[] others =
        Arrays.stream(sample.axis(bad.axis())).filter(x -> x < Math.nextDown(1.0)).toArray();
    return bad.index() > 0
        && sample.size() - others.length <= 2
        && Resolution.of(new double[][] {others}).roundedToFloat();
  }
}
