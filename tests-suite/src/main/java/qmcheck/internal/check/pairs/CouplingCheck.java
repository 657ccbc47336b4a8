package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.AcrossGroups;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.OrthogonalArray;
import qmcheck.internal.check.Padding;
import qmcheck.internal.check.RandomLike;
import qmcheck.internal.check.Shortfall;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.AxisGroups;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/** Every axis, with some partner, fills the square far more evenly than random points do. */
public final class CouplingCheck extends BuiltInCheck {
  /**
   * The points are even within groups of axes, and like random across them.
   *
   * @param claim the K of the claim padded=K that fits the groups
   */
  public record SeparateGroups(int claim) implements Symptom {}

  public CouplingCheck() {
    super(
        Declaration.of(
                "pairs.coupling",
                "Joint structure of the axes",
                Aspect.JOINT_STRUCTURE,
                "Even axes are not enough: with some partner, every dimension must fill the square far more evenly than random points do.")
            .fails("With the best of 16 partners, an axis has the joint χ² of random points.")
            .fails(
                "The points are padded, and a pair across groups is less even than independent orders make it: in the median of 5 seeds, at the size of the sample or four times that.")
            .fails(
                "The points are a Latin hypercube on an orthogonal array, and do not claim to be: pairs are even on one square grid and on no finer one, and that grid has more cells in the whole cube than there are points.")
            .warns(
                "The points are padded, and do not claim to be: they are even within groups of axes, each in its own order.")
            .warns("The only axes with no partner are random ones that follow all the others.")
            .statistical(AcrossGroups.BOUND)
            .threshold(
                "Joint χ² over that of random points",
                GridCounts.BETTER_THAN_RANDOM,
                "Random points get below it with probability under 10^−6. Sound generators were measured at up to 0.11, and a Latin hypercube at 0.76")
            .needs(Need.axes(2))
            .reports(
                Coupling.class,
                OrthogonalArray.class,
                SeparateGroups.class,
                AcrossGroups.Dependence.class)
            .cannotSee(
                "Axes with 8p > N, which have not shown their structure yet. Below 1,024 points it judges only orthogonal arrays and, from 256 points, pairs across padded groups. One group of 5 to 7 axes, or of more than 8, beside lone axes is taken for a construction with spoilt axes.")
            .mend(
                "For the accuracy of quasi-Monte Carlo, use points that are stratified in pairs of dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Optional<OrthogonalArray> array =
        Padding.declared(context).isPresent() ? Optional.empty() : OrthogonalArray.of(context);
    if (array.isPresent()) {
      return onArray(context, array.get());
    }
    context.sample(AxisGroups.FEWEST_POINTS);
    Optional<Finding.Draft> padded =
        Padding.measured(context).flatMap(groups -> padded(context, groups));
    if (padded.isPresent()) {
      return padded.get();
    }
    if (Padding.declared(context).isPresent()) {
      return Finding.notApplicable(
          "The source declares which axes are built together, and the check of that claim judges them.");
    }
    Sample sample = context.sample(Coupling.FEWEST_POINTS);
    Coupling coupling = Coupling.of(context);
    if (coupling.judged() == 0) {
      return Finding.skipped(
          format(
              "A net in base %d shows its joint structure only from b² points on.",
              context.recognition().netBase()));
    }
    return coupling.uncoupled().length == 0
        ? pass(coupling, sample)
        : withExtent(context, coupling, uncoupled(context, coupling));
  }

  private static Finding.Draft onArray(CheckContext context, OrthogonalArray array) {
    return Finding.fail(
            format(
                "The points are even in pairs of dimensions on one grid of %d × %d cells, and on no finer one.",
                array.levels(), array.levels()))
        .measured(
            format("one even grid at N = %,d", context.sample().size()),
            "even boxes of other shapes, or a known construction")
        .symptom(array)
        .spoils(context.allAxes())
        .show(PairPicture.of(context.sample(), 0, 1).scatter());
  }

  private static Optional<Finding.Draft> padded(CheckContext context, AxisGroups groups) {
    // A lone axis that has not shown its structure yet may belong to the group of its partner.
    int[] lone = groups.lone();
    boolean known = context.structure().groups().length > 0;
    int[] axes =
        IntStream.range(0, groups.dimension())
            .filter(
                j ->
                    known
                        || Arrays.binarySearch(lone, j) < 0
                        || (context.sample().size() >= Coupling.FEWEST_POINTS
                            && Coupling.of(context).isUncoupled(j)))
            .toArray();
    return AcrossGroups.of(context, groups, axes, true)
        .map(across -> padded(context, groups, across));
  }

  private static Finding.Draft padded(
      CheckContext context, AxisGroups groups, AcrossGroups across) {
    String start = "The points are padded in " + groups.describe();
    AcrossGroups.Dependence worst = across.worst();
    if (worst.beyondChance()) {
      return worst
          .describe(
              Finding.fail(
                  format("%s, and the groups depend on one another: %s.", start, worst.words())))
          .symptom(worst)
          .spoils(worst.first(), worst.second())
          .advice("Look at how the generator pairs the points of one group with those of another.");
    }
    String summary =
        format(
            "%s; the typical pair across groups is %s random.",
            start, Shortfall.ofChiSquare(across.typical()).words());
    Finding.Draft draft =
        Padding.declared(context).isPresent()
            ? Finding.pass(summary)
            : Finding.warn(summary)
                .symptom(new SeparateGroups(fittingClaim(context, groups)))
                .show(PairPicture.of(context.sample(), worst.first(), worst.second()).scatter());
    return draft.measured(
        format(
            "joint χ² is %s times that of random points, in the median of %s across groups",
            across.typical(), count(across.pairs(), "pair")),
        "below " + GridCounts.BETTER_THAN_RANDOM + " for axes that are built together");
  }

  /** Groups of mixed sizes fit only the claim that each axis is even. */
  private static int fittingClaim(CheckContext context, AxisGroups groups) {
    AxisGroups regular = Padding.inGroupsOf(context, groups.width());
    return IntStream.range(1, groups.dimension())
            .allMatch(j -> regular.together(j - 1, j) == groups.together(j - 1, j))
        ? groups.width()
        : 1;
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

  private static Finding.Draft uncoupled(CheckContext context, Coupling coupling) {
    Sample sample = context.sample();
    // The words must hold for every axis that is named, so they come from the most even.
    int axis =
        Arrays.stream(coupling.uncoupled())
            .boxed()
            .min(Comparator.comparingDouble(j -> coupling.unevenness()[j]))
            .orElseThrow();
    Ratio ratio = Shortfall.ofChiSquare(coupling.unevenness()[axis]);
    boolean randomTail =
        coupling.uncoupled()[0] >= RandomLike.tail(context)
            && ratio.standing() == Ratio.Standing.LIKE;
    int partner = coupling.partner()[axis];
    PairPicture picture = PairPicture.of(sample, Math.min(axis, partner), Math.max(axis, partner));
    String where =
        coupling.uncoupled().length == sample.dimension()
            ? "any pair of dimensions"
            : dimensions(coupling.uncoupled()) + ", whatever the partner";
    return new Finding.Draft(
            randomTail ? Status.WARN : Status.FAIL,
            format("The points are %s random in %s.", Shortfall.words(ratio), where))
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
