package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.cause.Independence;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** Every axis, with some partner, fills the square far more evenly than random points do. */
public final class CouplingCheck extends BuiltInCheck {
  /** Independent axes give a joint χ² of 1 ± 0.2, so above this they depend on each other. */
  private static final double DEPENDENT = 2;

  public CouplingCheck() {
    super("pairs.coupling", "Joint structure of the axes", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(2);
    Sample sample = context.sample(Coupling.FEWEST_POINTS);
    if (context.recognition().structure() instanceof Structure.Padded padded) {
      return padded(context, padded);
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
        : withCause(context, coupling, fail(coupling, sample));
  }

  /** Renderers pad on purpose, so the remedy must not undo the shuffle that makes it sound. */
  private static Finding.Draft padded(CheckContext context, Structure.Padded padded) {
    Sample sample = context.sample();
    int second = padded.groups()[0];
    double across =
        GridCounts.ofPair(sample.axis(0), sample.axis(second), 16, 16).jointUnevenness();
    return Finding.warn(
            format(
                "The points are padded in groups of %d; pairs across groups are like random.",
                padded.width()))
        .measured(
            format(
                "joint χ² of %s is %s times that of random points", dimensions(0, second), across),
            "below " + GridCounts.BETTER_THAN_RANDOM)
        .cause(
            Cause.PADDED_GROUPS,
            "Each group of dimensions is a net by itself, with its points in an order of its own.",
            "Keep the variables that interact within one group. If all of them interact, use one sequence of the full dimension.")
        .explains(context.allAxes())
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

  private static Finding.Draft withCause(
      CheckContext context, Coupling coupling, Finding.Draft draft) {
    Sample sample = context.sample();
    boolean stratified =
        Arrays.stream(coupling.uncoupled())
            .allMatch(
                j ->
                    GridCounts.ofAxis(sample.axis(j), 0, sample.size(), 64).unevenness()
                            < GridCounts.BETTER_THAN_RANDOM
                        || context.recognition().axes().get(j).isPresent());
    boolean unrelated =
        Arrays.stream(coupling.uncoupled()).allMatch(j -> coupling.unevenness()[j] < DEPENDENT);
    Optional<Diagnosis> diagnosis =
        stratified && unrelated
            ? Optional.of(
                new Diagnosis(
                    Cause.INDEPENDENT_AXES,
                    "Each axis is even by itself and the joint structure is destroyed: the values are paired at random, as in a Latin hypercube.",
                    "Use points whose axes are built together. A scramble must change the digits of the values, and keep one order for all axes."))
            : Independence.diagnose(sample, coupling.uncoupled());
    draft
        .cause(
            diagnosis,
            "For the accuracy of quasi-Monte Carlo, use points that are stratified in pairs of dimensions.")
        .explains(coupling.uncoupled());
    // A sound axis may be uncoupled only because its partners are spoilt.
    return stratified && unrelated && sample.dimension() > 2
        ? draft.symptomIn(coupling.uncoupled())
        : draft.symptomInProjection(coupling.uncoupled());
  }
}
