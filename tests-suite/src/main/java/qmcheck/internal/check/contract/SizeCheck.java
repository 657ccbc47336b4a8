package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.OptionalDouble;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/** The first points of a sequence do not change with the number of points asked for. */
public final class SizeCheck extends BuiltInCheck {

  private static final int COMPARED = 64;
  private static final String SUMMARY = "The first points change with the size asked for.";

  /** The first points of a set of {@code small} points, which are not those of the sample. */
  public record ChangedBySize(int small, double[][] points) implements Symptom {}

  public SizeCheck() {
    super(
        Declaration.of(
                "contract.size",
                "First points against the size asked for",
                Aspect.SIZES,
                "The first points of a sequence should not depend on how many are asked for, or a run cannot be extended.")
            .warns("The first points of a Halton or Kronecker sequence change with the size.")
            .needs(Need.generator("other sizes"), Need.points(2), Need.REPEATABLE)
            .reports(ChangedBySize.class)
            .cannotSee("Other constructions, which may rightly build a new set for each size.")
            .mend("Compute each point from its index alone, so that a run can be extended."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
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

    // A scramble may draw its random digits by the size, and a net is often centred in its cells.
    if (!context.structure().ignoresSize(sample.size())
        || (commonShift(sample, points).isEmpty() && context.traits().dependsOnSeed())) {
      return Finding.notApplicable(
          "The source builds another set for each size, as a finite construction or a scramble may.");
    }
    return Finding.warn(SUMMARY)
        .symptom(new ChangedBySize(small, points))
        .witness(
            format(
                "Dimension %d of point %,d is %s among %s, and %s among %,d.",
                changed.axis() + 1,
                changed.index(),
                number(changed.value(), 8),
                count(small, "point"),
                number(sample.valueAt(changed), 8),
                large));
  }

  /** Returns the one shift of all coordinates that turns the sample's points into these. */
  public static OptionalDouble commonShift(Sample sample, double[][] points) {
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
