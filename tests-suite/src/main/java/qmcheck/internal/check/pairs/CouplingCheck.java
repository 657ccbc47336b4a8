package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Sample;

/** Every axis, with some partner, fills the square far more evenly than random points do. */
public final class CouplingCheck implements Check {
  @Override
  public String id() {
    return "pairs.coupling";
  }

  @Override
  public String title() {
    return "Joint structure of the axes";
  }

  @Override
  public boolean canFail() {
    return true;
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(2);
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
        : withCause(context, coupling, fail(coupling, sample));
  }

  private static Finding.Draft pass(Coupling coupling, Sample sample) {
    return Finding.pass(
            coupling.judged() == sample.dimension()
                ? "Every axis has joint structure with the others."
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
    return stratified
        ? draft.cause(
            "Each axis is even by itself and the joint structure is destroyed, as in a Latin hypercube: the axes were shuffled independently, or a scramble permutes indices instead of digits.",
            "Scramble the digits of the coordinates, and keep one order of points for all axes.")
        : draft.cause(
            "These are pseudo-random values.",
            "Use a low-discrepancy construction in every dimension.");
  }
}
