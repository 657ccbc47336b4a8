package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.Size;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.scramble.FlipDependence;
import qmcheck.internal.measure.scramble.ScrambleRank;
import qmcheck.internal.recognition.AxisScramble;
import qmcheck.internal.recognition.ScrambleKind;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/** Names the randomization from what seeds do to the leading axes. */
public final class ScrambleCheck extends BuiltInCheck {

  /** Owen's rank on eight digits is 255, and showing it takes 31 seeds more. */
  private static final Size<Integer> SEEDS =
      new Size<>("Seeds that show the flip bits of a nested scramble", 320, 1024, 4096);

  /** In three dimensions Halton's axes reach base 5, where permutations are no longer linear. */
  private static final int AXES = 3;

  /**
   * Each seed fits a narrower kind than its own with a chance below ½, so these few tell the kinds
   * apart.
   */
  private static final int FIRST_SEEDS = 16;

  /**
   * Half of so many points fill the 32 cells of five digits, the fewest that tell scrambles apart.
   */
  private static final int FEWEST_POINTS = 64;

  /**
   * The nodes of a binary tree over the cells that half of the points fill, each with a flip bit.
   */
  private static final int FLIP_BITS = AxisScramble.POINTS / 2;

  /**
   * Two bits that flip digits are correlated over seeds.
   *
   * @param fullRank whether the seeds make as many independent choices as under Owen's scramble
   */
  public record DependentFlips(Scramble scramble, boolean fullRank) implements Symptom {}

  public ScrambleCheck() {
    super(
        Declaration.of(
                "randomization.scramble",
                "Kind of randomization",
                Aspect.RANDOMIZATION,
                "Names the randomization from what seeds do to 512 points of the first three dimensions: a shift, a permutation of digits, a linear scramble, a random start, Owen's scramble, a hashed one, or a shift of one table behind a shuffled index.")
            .warns(
                "A nested base-2 scramble has two flip bits that are correlated, so it lacks Owen's variance. Laine and Karras's hash does; Vegdahl's does not.")
            .statistical("Hoeffding's bound, over all pairs of flip bits to depth 8: 6.5σ")
            .sizes(SEEDS, Replicates.COSTLY_SEEDS)
            .needs(Need.RANDOMIZED, Need.points(FEWEST_POINTS))
            .reports(DependentFlips.class)
            .cannotSee("Later axes, deeper digits, and bases above 13.")
            .mend(
                "Flip each digit by a random bit of its own for each seed and each value of the digits before it."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    List<List<double[]>> values = draw(context, FIRST_SEEDS);
    if (AxisScramble.isShiftModuloOne(values, context.sample().resolution().tolerance())) {
      return named(
          "a shift modulo 1",
          "It keeps a lattice, and not the boxes of a net.",
          Text.dimensions(TValues.firstAxes(values.size()))
              + ", over "
              + count(FIRST_SEEDS, "seed"));
    }
    Scramble scramble =
        Scramble.of(values.stream().map(AxisScramble::find).toList(), FIRST_SEEDS).orElse(null);
    if (scramble == null) {
      return unnamed();
    }
    String scope = scramble.scope();
    return switch (scramble.kind()) {
      case DIGITAL_SHIFT ->
          named(
              "a digital shift",
              "It keeps a net's boxes, and has none of a scramble's extra gain on smooth integrands.",
              scope);
      case POSITIONAL ->
          named(
              "a permutation of each digit, whatever the digits before it",
              "It keeps the boxes of each axis, and is less random than Owen's nested scramble.",
              scope);
      case RANDOM_START ->
          named("a random start", "Each seed takes another stretch of the one sequence.", scope);
      case LINEAR ->
          named(
              "a linear matrix scramble" + scramble.shuffle(),
              "With a shift it has Owen's variance and heavier tails, so a few seeds can understate the error.",
              scope);
      case NESTED -> nested(context, scramble);
      case NONE, OTHER -> unnamed();
    };
  }

  private static Finding.Draft unnamed() {
    return Finding.notApplicable(
        "The seed changes the points, but not by a shift or a scramble of digits that qmcheck can name.");
  }

  private static Finding.Draft named(String name, String meaning, String scope) {
    return Finding.pass(format("The randomization is %s. %s Seen in %s.", name, meaning, scope));
  }

  private static Finding.Draft nested(CheckContext context, Scramble first) {
    int seeds =
        context.can(Capability.CHEAP_STREAMS)
            ? SEEDS.in(context)
            : Replicates.COSTLY_SEEDS.in(context);
    List<List<double[]>> values = draw(context, seeds);
    List<Optional<AxisScramble>> axes =
        context
            .runner()
            .map(
                "scramble",
                values.size(),
                j ->
                    AxisScramble.of(
                        values.get(j), first.axes().get(j).base(), first.axes().get(j).shuffled()));
    Scramble scramble = Scramble.of(axes, seeds).orElse(first);
    List<ScrambleRank> ranks = scramble.ranks(Integer.MAX_VALUE);
    if (ranks.isEmpty()) {
      return named(
          scramble.nestedName("a nested scramble"),
          "Judging whether it has Owen's variance takes more seeds or points.",
          scramble.scope());
    }
    return judgeFlips(scramble, ranks.stream().allMatch(ScrambleRank::full))
        .show(scramble.table(ranks));
  }

  private static Finding.Draft judgeFlips(Scramble scramble, boolean fullRank) {
    List<AxisScramble> axes = scramble.axes();
    // Hoeffding's bound, over all the pairs of flip bits of every axis.
    double tests = (double) axes.size() * Triangle.pairs(FLIP_BITS);
    double bound = Math.sqrt(2 * Math.log(2 * tests / FalseAlarms.PER_CHECK));
    Optional<AxisFlips> worst =
        IntStream.range(0, axes.size())
            .filter(j -> axes.get(j).base() == 2 && axes.get(j).kind() == ScrambleKind.NESTED)
            .mapToObj(j -> new AxisFlips(j, axes.get(j).flips(bound)))
            .max(Comparator.comparingDouble(found -> found.flips.deviations()));
    String hashed = scramble.nestedName("a hashed nested scramble");

    Finding.Draft draft;
    if (worst.isPresent() && worst.get().flips.dependent() > 0) {
      draft = warning(hashed, worst.get()).symptom(new DependentFlips(scramble, fullRank));

    } else if (fullRank) {
      draft =
          named(
              "Owen's nested scramble" + scramble.shuffle(),
              "On smooth integrands a net's error then falls nearly as N^−1.5.",
              scramble.scope());
    } else {
      String flips =
          worst.isPresent()
              ? ", and no two flip bits are measurably dependent, which is what Owen's variance needs"
              : "";
      draft =
          named(
              hashed, "It makes fewer random choices than Owen's" + flips + ".", scramble.scope());
    }
    worst.ifPresent(
        found ->
            draft
                .measured(
                    format(
                        "the most correlated pair of flip bits is %s standard deviations from independent",
                        found.flips.deviations()),
                    format("at most %s", bound))
                .figure("dependentPairs", found.flips.dependent()));
    return draft;
  }

  private record AxisFlips(int axis, FlipDependence flips) {}

  private static Finding.Draft warning(String name, AxisFlips worst) {
    FlipDependence flips = worst.flips;
    return Finding.warn(
            format(
                "The randomization is %s, and its random choices depend on one another, so it lacks the variance of Owen's scramble on some integrands.",
                name))
        .witness(
            format(
                "In dimension %d, %,d of %,d pairs of flip bits are correlated. One bit that flips digit %d and one that flips digit %d agree under %,d of %s, and should under about half.",
                worst.axis + 1,
                flips.dependent(),
                flips.pairs(),
                flips.firstDigit(),
                flips.secondDigit(),
                flips.agreements(),
                count(flips.seeds(), "seed")));
  }

  /** Returns the first values of each leading axis under each seed. */
  private static List<List<double[]>> draw(CheckContext context, int seeds) {
    int dimension = context.nearestDimension(AXES);
    int width = Math.min(AXES, dimension);
    int size = Math.min(AxisScramble.POINTS, context.sample().size());
    List<double[][]> bySeed =
        Arrays.stream(Seeds.scattered(context.seed(), seeds))
            .mapToObj(
                seed -> PointSets.byAxis(SeedDraws.points(context, seed, dimension, size, width)))
            .toList();
    return IntStream.range(0, width)
        .mapToObj(j -> bySeed.stream().map(axes -> axes[j]).toList())
        .toList();
  }
}
