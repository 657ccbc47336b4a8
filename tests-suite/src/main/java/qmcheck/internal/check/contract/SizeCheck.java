package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.OptionalDouble;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** The first points of a sequence do not change with the number of points asked for. */
public final class SizeCheck extends BuiltInCheck {
  public static final String ID = "contract.size";

  private static final int COMPARED = 64;
  private static final String SUMMARY = "The first points change with the size asked for.";

  public SizeCheck() {
    super(ID, "First points against the size asked for", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("other sizes");
    Sample sample = context.sample(2);
    context.requireRepeatable();
    int small = context.traits().leastSize();
    int large = context.firstDraw().size();
    if (small == large) {
      return Finding.notApplicable("The source gives one size only.");
    }
    int count = Math.min(COMPARED, Math.min(small, sample.size()));
    double[][] points =
        context.guarded().firstPoints(context.dimension(), small, context.seed(), count);
    Sample.Coordinate changed = sample.firstBeyondRounding(0, points).orElse(null);
    if (changed == null) {
      return Finding.pass(
          format(
              "The first %s are the same whether %,d or %,d are asked for.",
              count(count, "point"), small, large));
    }
    OptionalDouble shift = commonShift(sample, points);
    // A scramble may draw its random digits by the size, and a net is often centred in its cells.
    if (!isSequence(context) || (shift.isEmpty() && context.traits().dependsOnSeed())) {
      return Finding.notApplicable(
          "The source builds another set for each size, as a finite construction or a scramble may.");
    }
    Finding.Draft draft =
        Finding.warn(SUMMARY)
            .witness(
                format(
                    "Dimension %d of point %,d is %s among %s, and %s among %,d.",
                    changed.axis() + 1,
                    changed.index(),
                    number(changed.value(), 8),
                    count(small, "point"),
                    number(sample.valueAt(changed), 8),
                    large));
    String remedy = "Compute each point from its index alone, so that a run can be extended.";
    if (shift.isEmpty()) {
      return draft.unknownCause(remedy);
    }
    double factor = shift.getAsDouble() / (1.0 / small - 1.0 / large);
    String amount = Math.abs(factor - 0.5) < 1e-3 ? "1/(2N)" : "an amount that depends on N";
    return draft.cause(
        Cause.SIZE_DEPENDENT_SHIFT,
        "Every coordinate is shifted by " + amount + ", where N is the size asked for.",
        remedy);
  }

  /** Returns whether the construction has no use for the size: no axis of it is n/N. */
  private static boolean isSequence(CheckContext context) {
    Structure structure = context.recognition().structure();
    double ramp = 2.0 / context.sample().size();
    return (structure instanceof Structure.Halton halton && !halton.ramp())
        || (structure instanceof Structure.Kronecker kronecker
            && Arrays.stream(kronecker.alpha()).allMatch(step -> step > ramp));
  }

  private static OptionalDouble commonShift(Sample sample, double[][] points) {
    double shift = PointSets.wrappedDifference(points[0][0], sample.axis(0)[0]);
    double[][] back =
        Arrays.stream(points)
            .map(
                point ->
                    Arrays.stream(point)
                        .map(x -> x - shift - Math.floor(x - shift))
                        .map(Sample::clean)
                        .toArray())
            .toArray(double[][]::new);
    return sample.firstBeyondRounding(0, back).isEmpty()
        ? OptionalDouble.of(shift)
        : OptionalDouble.empty();
  }
}
