package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/** Every axis, with some partner, fills the square far more evenly than random points do. */
public final class CouplingCheck extends BuiltInCheck {
  /** The points are nets in groups of axes, and the groups form none together. */
  public record SeparateGroups() implements Symptom {}

  public CouplingCheck() {
    super(
        Declaration.of(
                "pairs.coupling",
                "Joint structure of the axes",
                Aspect.JOINT_STRUCTURE,
                "Even axes are not enough: with some partner, every dimension must fill the square far more evenly than random points do.")
            .fails("With the best of 16 partners, an axis has the joint χ² of random points.")
            .warns("The points are padded: nets in groups of axes, each in its own order.")
            .threshold(
                "Joint χ² over that of random points",
                GridCounts.BETTER_THAN_RANDOM,
                "Random points get below it with probability under 10^−6. Sound generators were measured at up to 0.11, and a Latin hypercube at 0.82")
            .needs(Need.axes(2), Need.points(Coupling.FEWEST_POINTS))
            .reports(Coupling.class, SeparateGroups.class)
            .cannotSee("Axes with 8p > N, which have not shown their structure yet.")
            .mend(
                "For the accuracy of quasi-Monte Carlo, use points that are stratified in pairs of dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    if (context.structure().groups().length > 0) {
      return padded(context, context.structure().groups());
    }
    Coupling coupling = Coupling.of(context);
    if (coupling.judged() == 0) {
      return Finding.skipped(
          format(
              "A net in base %d shows its joint structure only from b² points on.",
              context.recognition().netBase()));
    }
    return coupling.uncoupled().length == 0
        ? pass(coupling, sample)
        : withExtent(context, coupling, fail(coupling, sample));
  }

  private static Finding.Draft padded(CheckContext context, int[] groups) {
    Sample sample = context.sample();
    int second = groups[0];
    double across =
        GridCounts.ofPair(sample.axis(0), sample.axis(second), 16, 16).jointUnevenness();
    return Finding.warn(
            format(
                "The points are padded in groups of %d; pairs across groups are like random.",
                Arrays.stream(groups).max().orElseThrow()))
        .measured(
            format(
                "joint χ² of %s is %s times that of random points", dimensions(0, second), across),
            "below " + GridCounts.BETTER_THAN_RANDOM)
        .symptom(new SeparateGroups())
        .spoils(context.allAxes())
        .show(PairPicture.of(sample, 0, second).scatter());
  }

  private static Finding.Draft pass(Coupling coupling, Sample sample) {
    return Finding.pass(
            coupling.judged() == sample.dimension()
                ? format(
                    "Over %s, every axis has joint structure with another.",
                    count(sample.size(), "point"))
                : format(
                    "The first %,d axes have joint structure with the others; telling for the rest takes more than %s.",
                    coupling.judged(), count(sample.size(), "point")))
        .measured(
            format(
                "joint χ² of every axis with its best partner is at most %s times that of random points",
                Arrays.stream(coupling.unevenness(), 0, coupling.judged()).max().orElseThrow()),
            "below " + GridCounts.BETTER_THAN_RANDOM);
  }

  private static Finding.Draft fail(Coupling coupling, Sample sample) {
    int axis = coupling.uncoupled()[0];
    int partner = coupling.partner()[axis];
    PairPicture picture = PairPicture.of(sample, Math.min(axis, partner), Math.max(axis, partner));
    String where =
        coupling.uncoupled().length == sample.dimension()
            ? "any pair of dimensions"
            : dimensions(coupling.uncoupled()) + ", whatever the partner";
    return Finding.fail("The points are no better than random in " + where + ".")
        .measured(
            format(
                "joint χ² of dimension %d with its best partner is %s times that of random points",
                axis + 1, coupling.unevenness()[axis]),
            "below " + GridCounts.BETTER_THAN_RANDOM)
        .witness(picture.witness())
        .show(picture.scatter());
  }

  private static Finding.Draft withExtent(
      CheckContext context, Coupling coupling, Finding.Draft draft) {
    draft.symptom(coupling).spoils(coupling.uncoupled());
    // A sound axis may be uncoupled only because its partners are spoilt.
    return coupling.pairedAtRandom(context) && context.dimension() > 2
        ? draft.symptomIn(coupling.uncoupled())
        : draft.symptomInProjection(coupling.uncoupled());
  }
}
