package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedStream;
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
        .map(RangeCheck::explain)
        .orElse(Finding.pass(sound))
        .measured(
            format("%,d of %,d coordinates outside [0, 1)", sample.invalid(), coordinates), "none");
  }

  /** Names the likely cause of a value outside [0, 1). */
  private static Finding.Draft explain(Sample.Coordinate bad) {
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
              "The buffer is not fully written: a loop stops short, or the code reads the array and expects zeros or its last point there.",
              "Assign every element on every call, and keep the state in the stream.");
    }
    String witness =
        format("Dimension %d of point %,d is %s.", dimension, bad.index(), Double.toString(x));
    if (x == 1) {
      return Finding.fail(
              "A coordinate equals 1.0, where an inverse distribution function is infinite.")
          .witness(witness)
          .cause(
              "A value just below 1 was rounded up, as a cast to float does, or the divisor is 2^k − 1, or the value is 1 − x.",
              "Divide by 2^k in double precision, keep at most 53 bits, and round down.");
    }
    if (Double.isNaN(x)) {
      return Finding.fail("A coordinate is NaN.")
          .witness(witness)
          .cause(
              "An operation such as 0/0 or log 0 has no value there, or memory was read before it was set.",
              "Compute that point by hand and follow the NaN back.");
    }
    return Finding.fail(x < 0 ? "A coordinate is negative." : "A coordinate is greater than 1.")
        .witness(witness)
        .cause(
            x < 0
                ? "An unsigned word or an index was read as signed, or % kept the sign of its argument."
                : "A shift was not reduced modulo 1, the scale is wrong, or the value is junk.",
            x < 0
                ? "Use unsigned conversions, long indices and x − floor(x)."
                : "Reduce modulo 1, and check the scale and the bounds of every table.");
  }
}
