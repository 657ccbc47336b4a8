package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;

/** Every coordinate is written, and lies in [0, 1). */
public final class RangeCheck extends BuiltInCheck {
  /** The first coordinate that is unwritten or outside [0, 1). */
  public record OutOfRange(Sample.Coordinate first) implements Symptom {}

  public RangeCheck() {
    super(
        Declaration.of(
                "contract.range",
                "Range of the coordinates",
                Aspect.VALUES,
                "Every coordinate must be a number from 0 up to, and not including, 1. Code that uses the points relies on that: an inverse distribution function is infinite at 1. A randomized coordinate that is exactly 0 gets a note.")
            .fails("A coordinate of the sample is unwritten, NaN or outside [0, 1).")
            .fails(
                "Under --normal, where Φ of each coordinate is judged: one is +∞, or all lie in [0, 1].")
            .reports(OutOfRange.class)
            .cannotSee("Points beyond the sample, which late-indices examines.")
            .mend("Work that point out by hand, and follow it through the conversion to [0, 1)."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.firstDraw().sample();
    if (sample.size() == 0) {
      return Finding.skipped(context.firstDraw().whyEmpty());
    }
    Optional<Finding.Draft> uniform = NormalRange.refutation(context);
    if (uniform.isPresent()) {
      return uniform.get();
    }
    long coordinates = (long) sample.size() * sample.dimension();
    String sound =
        format(
            "Every coordinate of %s is written and lies in [0, 1).", count(sample.size(), "point"));
    return sample
        .firstInvalid()
        .map(bad -> describe(bad, sample).symptom(new OutOfRange(bad)).spoils(sample.invalidAxes()))
        .orElse(Finding.pass(sound))
        .measured(
            format("%,d of %,d coordinates outside [0, 1)", sample.invalid(), coordinates), "none");
  }

  /** Returns how many of the sample's values pass a test that no valid one does. */
  private static long invalid(Sample sample, DoublePredicate test) {
    return Arrays.stream(sample.invalidAxes())
        .mapToLong(j -> Arrays.stream(sample.asGiven(j)).filter(test).count())
        .sum();
  }

  /** Returns a sentence on the NaNs, with a space before it, or nothing if there are none. */
  public static String nans(Sample sample) {
    long nans = invalid(sample, x -> Double.isNaN(x) && !GuardedStream.unwritten(x));
    return nans == 0
        ? ""
        : format(" %s %s NaN.", count(nans, "coordinate"), nans == 1 ? "is" : "are");
  }

  private static Finding.Draft describe(Sample.Coordinate bad, Sample sample) {
    double x = bad.value();
    int dimension = bad.axis() + 1;
    if (GuardedStream.unwritten(x)) {
      return Finding.fail(
              format(
                  "The generator leaves dimension %d of the point's buffer unwritten.%s",
                  dimension, nans(sample)))
          .witness(
              format(
                  "Dimension %d of point %,d still holds what the buffer held before the call.",
                  dimension, bad.index()));
    }
    String witness =
        format("Dimension %d of point %,d is %s.", dimension, bad.index(), Double.toString(x));
    String summary =
        x == 1
            ? "A coordinate equals 1.0, where an inverse distribution function is infinite."
            : Double.isNaN(x)
                ? "A coordinate is NaN."
                : x < 0 ? "A coordinate is negative." : "A coordinate is greater than 1.";

    String others = Double.isNaN(x) && invalid(sample, Double::isNaN) == 1 ? "" : nans(sample);
    return Finding.fail(summary + others).witness(witness);
  }
}
