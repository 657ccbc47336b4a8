package qmcheck.internal.check.sizes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.PooledSets;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;

/** Sets of 16 to 1,023 points, pooled over seeds, are more even than random ones. */
public final class SmallSetCheck extends BuiltInCheck {

  public static final String ID = "sizes.small-sets";

  /** The figure that says how many sets were pooled. */
  public static final String SEEDS = "seeds";

  private static final int FEWEST_POINTS = 16;

  /** So many seeds clear nearly every sound set of 100 points or more. */
  private static final int SCREENING_SEEDS = 4;

  /** On 4 × 4 cells, a nested shuffle of each group gives a mean χ² of 4/3 times random. */
  private static final double DEPENDENT = 2;

  /**
   * Independent groups exceed that in under a quarter of the seeds, and in this share with 10^−9.
   */
  private static final double DEPENDENT_SHARE = 0.625;

  private static final int LEADING = 4;

  /** Below this size a net that is shifted modulo 1 is even on 2 × 2 and 3 × 3 cells alone. */
  private static final int TINY = 64;

  /** So many seeds give those two grids a bound of 0.7 and 0.8. */
  private static final int SEEDS_IF_TINY = 256;

  /** Axes that are no more even than random ones, with their values under all the seeds. */
  public record RandomValues(double[][] values) implements Symptom {}

  /** Axes that are even by themselves, and no better than random with any partner. */
  public record LoneAxes(int[] axes) implements Symptom {}

  /** Groups of axes that have joint structure, and none with one another. */
  public record Groups() implements Symptom {}

  public SmallSetCheck() {
    super(
        Declaration.of(
                ID,
                "Small sets over many seeds",
                Aspect.SIZES,
                "One set of 16 to 1,023 points is hard to tell from random ones, so the sets of 64 seeds are pooled, or of 256 where the smallest sets leave a doubt. Each dimension, and each with some partner, must fill equal cells more evenly than random points do. Jittered sets do. A claim of a Latin hypercube or of padded groups says which partners count.")
            .fails("An axis is no better than random, alone or with any partner.")
            .fails("No axis has joint structure with another.")
            .fails("Padded groups depend on one another.")
            .warns(
                "Only the last axes are random, only some lack joint structure, or the points are padded and that is not claimed.")
            .warns("The best leading pair has no lower discrepancy T_N than random points.")
            .threshold(
                "Share of random pools that pass on one grid",
                PooledSets.LEVEL,
                "The lower tail of χ² with the degrees of freedom of all seeds")
            .threshold(
                "Greatest mean χ² over that of random points",
                PooledSets.LEAST_GAIN,
                "A sound axis that is judged has 2/3 at most, on a grid where 64 seeds give that to within 3%")
            .threshold(
                "Joint χ² across groups, in 40 of 64 seeds",
                DEPENDENT,
                "Independent groups exceed it in under a quarter of the seeds, and in so many with probability 10^−9")
            .needs(Need.points(FEWEST_POINTS))
            .reports(RandomValues.class, LoneAxes.class, Groups.class)
            .cannotSee(
                "Axes beyond the 64th, an axis whose prime p exceeds 3N, and joint structure where 4p > N. One set, as of a file, can pass and cannot fail, and nor can the pairs of one set of under 32 points that the seeds only shift.")
            .mend(
                "For the accuracy of quasi-Monte Carlo, use points that are stratified along every axis and in pairs."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (context.sample().size() >= PooledSets.ENOUGH_POINTS) {
      return Finding.notApplicable("The sample is large enough to be judged by itself.");
    }

    SmallSetSurvey survey = survey(context);
    return defect(survey)
        .orElseGet(() -> evenness(context, survey))
        .figure(SEEDS, survey.pool().sets().size());
  }

  private static SmallSetSurvey survey(CheckContext context) {
    SmallSetSurvey usual = new SmallSetSurvey(context, PooledSets.of(context));
    return usual.pool().size() < TINY && usual.lone().length > 0
        ? new SmallSetSurvey(context, PooledSets.ofAtMost(context, SEEDS_IF_TINY))
        : usual;
  }

  /** Returns whether a few seeds leave it open that the whole pool would fail. */
  static boolean mayFail(CheckContext context) {
    PooledSets few = PooledSets.ofAtMost(context, SCREENING_SEEDS);
    // The first axis has a partner among these in the next group, whatever the groups' width.
    boolean dependent =
        IntStream.range(1, Math.min(LEADING + 1, few.width()))
            .anyMatch(j -> few.coarseUnevenness(0, j) > DEPENDENT);
    return dependent
        || defect(new SmallSetSurvey(context, few))
            .filter(draft -> draft.status() != Status.WARN)
            .isPresent();
  }

  /** Returns whether the pool, at any size, shows axes that are no better than random. */
  static boolean confirmsRandom(CheckContext context) {
    SmallSetSurvey survey = new SmallSetSurvey(context, PooledSets.of(context));
    return survey.random().length > 0 || survey.lone().length > 0;
  }

  private static Optional<Finding.Draft> defect(SmallSetSurvey survey) {
    PooledSets pool = survey.pool();
    boolean enough = pool.sets().size() * pool.size() >= PooledSets.ENOUGH_POINTS;
    List<int[]> across = survey.acrossGroups();
    return Stream.of(
            random(survey),
            across.stream().flatMap(pair -> dependence(pool, pair).stream()).findFirst(),
            lone(survey),
            across.stream()
                .filter(
                    pair -> !survey.claimsPadding() && !pool.ofPair(pair[0], pair[1]).beatsRandom())
                .findFirst()
                .map(pair -> padded(pool, pair)))
        .flatMap(Optional::stream)
        .max(Comparator.comparingInt(draft -> draft.status().gravity()))
        .map(draft -> enough ? draft : tooFew(pool));
  }

  private static Optional<Finding.Draft> random(SmallSetSurvey survey) {
    PooledSets pool = survey.pool();
    int[] axes = survey.random();
    if (axes.length == 0) {
      return Optional.empty();
    }
    // Random values after the last QMC axis are a sound way to pad.
    boolean last =
        axes[0] >= 2
            && Arrays.stream(survey.judgedAlone()).filter(j -> j >= axes[0]).count() == axes.length;
    Finding.Draft draft =
        new Finding.Draft(
            last ? Status.WARN : Status.FAIL,
            format(
                "%s the points are no more even than random ones in %s.",
                scope(pool), dimensions(axes)));
    return Optional.of(
        measured(draft, "χ² of " + dimensions(axes[0]), pool.ofAxis(axes[0]))
            .symptom(
                new RandomValues(
                    Arrays.stream(axes).mapToObj(pool::values).toArray(double[][]::new)))
            .symptomIn(axes)
            .spoils(axes));
  }

  private static Optional<Finding.Draft> lone(SmallSetSurvey survey) {
    PooledSets pool = survey.pool();
    int[] axes = Arrays.stream(survey.lone()).filter(pool::beatsRandom).toArray();
    if (axes.length == 0) {
      return Optional.empty();
    }
    int partner = pool.partners(axes[0]).findFirst().orElseThrow();
    int[] pair = IntStream.of(axes[0], partner).sorted().toArray();
    Finding.Draft draft =
        new Finding.Draft(
            survey.coupled().length == 0 ? Status.FAIL : Status.WARN,
            format("%s no partner gives joint structure to %s.", scope(pool), dimensions(axes)));
    PooledSets.Reading reading = pool.ofPair(pair[0], pair[1]);
    // An axis that depends on its partner is not paired at random.
    if (reading.ratio() < 1 / reading.bound()) {
      draft.symptom(new LoneAxes(axes));
    }
    return Optional.of(
        measured(draft, "joint χ² of " + dimensions(pair), reading)
            .symptomInProjection(axes)
            .spoils(axes)
            .show(picture(pool, pair).scatter()));
  }

  private static Optional<Finding.Draft> dependence(PooledSets pool, int[] pair) {
    int seeds = pool.sets().size();
    long above =
        pool.coarseUnevennessBySeed(pair[0], pair[1]).filter(ratio -> ratio > DEPENDENT).count();
    if (above < DEPENDENT_SHARE * seeds) {
      return Optional.empty();
    }
    if (seeds < PooledSets.SEEDS) {
      return Optional.of(tooFew(pool));
    }
    PairPicture picture = picture(pool, pair);
    return Optional.of(
        Finding.fail(
                format(
                    "%s the padded groups depend on one another, as %s show.",
                    scope(pool), picture.name()))
            .measured(
                format(
                    "joint χ² is over twice that of random points for %d of %d seeds",
                    above, seeds),
                format("fewer than %d", (int) (DEPENDENT_SHARE * seeds)))
            .witness(picture.witness())
            .advice(
                "Give each group an order of its own, from a well-mixed hash of the seed and the group.")
            .symptomInProjection(pair)
            .spoils(pair)
            .show(picture.scatter()));
  }

  private static Finding.Draft padded(PooledSets pool, int[] pair) {
    Finding.Draft draft =
        Finding.warn(
            format(
                "%s the points are padded: groups of dimensions have joint structure, and pairs across groups have none.",
                scope(pool)));
    return measured(draft, "joint χ² of " + dimensions(pair), pool.ofPair(pair[0], pair[1]))
        .symptom(new Groups())
        .symptomInProjection(pair)
        .show(picture(pool, pair).scatter());
  }

  private static Finding.Draft tooFew(PooledSets pool) {
    return Finding.skipped(
        format(
            "With %s of %s, not every dimension can be told from random ones.",
            count(pool.sets().size(), "set"), count(pool.size(), "point")));
  }

  private static Finding.Draft evenness(CheckContext context, SmallSetSurvey survey) {
    PooledSets pool = survey.pool();
    int[] alone = survey.judgedAlone();
    int[] coupled = survey.coupled();
    if (alone.length == 0) {
      return Finding.skipped("So few points do not fill the bases that these dimensions may have.");
    }
    Finding.Draft pass =
        Finding.pass(
            format(
                "%s the points are more even than random ones in %s%s.%s",
                scope(pool),
                dimensions(alone),
                coupled.length == 0 ? "" : ", and have joint structure in " + dimensions(coupled),
                Math.min(alone.length, pool.width() < 2 ? 1 : survey.judgedJointly().length)
                        < context.dimension()
                    ? " Telling more takes more points."
                    : ""));
    if (coupled.length == 0 || pool.sets().size() < PooledSets.SEEDS) {
      return pass;
    }
    Estimate best = leadingDiscrepancy(context, pool);
    Ratio ratio = new Ratio(best.value(), best.low(), best.high());
    Finding.Draft draft =
        ratio.high() < 1
            ? pass
            : Finding.warn(
                    format(
                        "%s the discrepancy of the best leading pair is %s that of random points.",
                        scope(pool), ratio.words()))
                .symptomInProjection(context.firstAxes(LEADING));
    return draft.measured(
        format("T_N of the best leading pair is %s times random", ratio.value()),
        "a 95% interval below 1");
  }

  /** Returns the least root mean square, over the seeds, of a leading pair's T_N over random. */
  private static Estimate leadingDiscrepancy(CheckContext context, PooledSets pool) {
    int width = Math.min(LEADING, pool.width());
    List<PairDiscrepancy> pairs =
        pool.sets().stream()
            .map(
                set ->
                    PairDiscrepancy.of(
                        PointSets.byAxis(Arrays.copyOf(set, width)), context.runner()))
            .toList();
    return IntStream.range(1, width)
        .boxed()
        .flatMap(
            j ->
                IntStream.range(0, j)
                    .mapToObj(
                        i ->
                            Estimate.rootMeanSquare(
                                pairs.stream().map(set -> set.ratio(i, j)).toList())))
        .min(Comparator.comparingDouble(Estimate::value))
        .orElseThrow();
  }

  private static Finding.Draft measured(
      Finding.Draft draft, String what, PooledSets.Reading reading) {
    return draft.measured(
        format("mean %s is %s times that of random points", what, reading.ratio()),
        format("below %s on some grid", reading.bound()));
  }

  private static PairPicture picture(PooledSets pool, int[] pair) {
    double[][] sample = pool.sets().get(0);
    return PairPicture.of(pair[0], pair[1], sample[pair[0]], sample[pair[1]]);
  }

  private static String scope(PooledSets pool) {
    int seeds = pool.sets().size();
    return format(
        "At N = %,d%s,", pool.size(), seeds > 1 ? " and over " + count(seeds, "seed") : "");
  }
}
