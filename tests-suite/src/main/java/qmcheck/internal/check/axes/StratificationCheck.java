package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.PooledSets;
import qmcheck.internal.check.RandomLike;
import qmcheck.internal.check.Shortfall;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;
import qmcheck.internal.stream.Radix;

/** Each axis is uniform, and far more even than random values. */
public final class StratificationCheck extends BuiltInCheck {
  private static final int CELLS = 4096;

  /** This many values put four in each of 64 cells. */
  private static final int FEWEST_FOR_EVENNESS = 256;

  /** An error that falls as N^−½ halves when N is quadrupled, and a distortion does not fall. */
  private static final double NO_IMPROVEMENT = 0.7;

  /** An axis that does not become uniform. Random values stay within {@code bound} of uniform. */
  public record NotUniform(double[] values, int axis, double bound) implements Symptom {
    /** Returns the range of the values, if they are uniform once it is stretched to [0, 1). */
    public Optional<DoubleSummaryStatistics> confinement() {
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      double width = range.getMax() - range.getMin();
      double[] stretched = Arrays.stream(values).map(x -> (x - range.getMin()) / width).toArray();
      // Near the bound, stretching a slightly uneven axis would pass too, so it must remove most of
      // the error.
      return width > 0 && distance(stretched) < Math.min(bound, distance(values) / 3)
          ? Optional.of(range)
          : Optional.empty();
    }

    private static double distance(double[] values) {
      return GridCounts.ofAxis(values, 0, values.length, CELLS).gap().distance();
    }
  }

  /** Axes that are uniform, and no more even than random values. */
  public record RandomAxes(int[] axes) implements Symptom {}

  public StratificationCheck() {
    super(
        Declaration.of(
                "axes.stratification",
                "Stratification of each axis",
                Aspect.UNIFORMITY,
                "Each dimension by itself must be uniform, and far more even than random values.")
            .fails(
                "An axis is further from uniform than random values get, and the scatter agrees or no base explains it.")
            .fails("An unrecognised axis has the χ² of random values, or more, at every scale.")
            .fails(
                "An unrecognised axis is off by more than 32 + 4p points, and no longer improves.")
            .warns(
                "The axes with the χ² of random values all come last, after two or more that are even.")
            .warns("An axis is further from uniform than random values get, but only for now.")
            .statistical("The DKW bound, over all axes")
            .threshold(
                "χ² over that of random values",
                GridCounts.BETTER_THAN_RANDOM,
                "Random values get below it with probability under 1% at 32 cells and under 10^−6 at 128")
            .threshold(
                "Error at N over that at N/4",
                NO_IMPROVEMENT,
                "Between the 0.5 of random values and the 1 of a fixed distortion")
            .needs(Need.points(16))
            .reports(NotUniform.class, RandomAxes.class, UnevenProjection.class)
            .cannotSee(
                "A distortion below 1/4,096, or random values among fewer than 256 or p² points.")
            .mend("Look at how the generator computes that dimension."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    int size = sample.size();
    List<GridCounts.Gap> gaps =
        context
            .runner()
            .map(
                "axes",
                sample.dimension(),
                j -> GridCounts.ofAxis(sample.axis(j), 0, size, CELLS).gap());
    double bound = FalseAlarms.uniformityBound(size, sample.dimension());
    int[] uneven = axes(sample).filter(j -> gaps.get(j).distance() > bound).toArray();
    int[] skewed =
        Arrays.stream(uneven).filter(j -> staysUneven(context, j, gaps.get(j), bound)).toArray();
    int[] random =
        axes(sample).filter(j -> !hasModel(context, j) && noBetterThanRandom(context, j)).toArray();
    if (skewed.length == 0 && (random.length == 0 || random[0] >= RandomLike.tail(context))) {
      skewed =
          axes(sample)
              .filter(j -> !hasModel(context, j) && stopsImproving(context, j, gaps.get(j)))
              .filter(j -> j < RandomLike.tail(context))
              .toArray();
    }
    return finding(context, gaps, bound, skewed, random, uneven);
  }

  /** Reports the gravest kind of axis: never uniform, as uneven as random, or slow to fill. */
  private static Finding.Draft finding(
      CheckContext context,
      List<GridCounts.Gap> gaps,
      double bound,
      int[] skewed,
      int[] random,
      int[] uneven) {
    Sample sample = context.sample();
    int size = sample.size();
    if (skewed.length > 0) {
      return measured(
              Finding.fail("The points are not uniform in " + dimensions(skewed) + "."),
              skewed,
              gaps,
              bound)
          .symptom(new NotUniform(sample.axis(skewed[0]), skewed[0], bound))
          .symptomIn(skewed)
          .spoils(skewed);
    }
    if (random.length > 0) {
      return randomAxes(context, gaps, random);
    }
    if (uneven.length > 0) {
      Finding.Draft draft =
          Finding.warn(
              format(
                  "At N = %,d the points are less even than random ones in %s.",
                  size, dimensions(uneven)));
      return measured(
              UnevenProjection.inSample(context, uneven[0]).of(context, draft), uneven, gaps, bound)
          .symptomIn(uneven)
          .spoils(uneven);
    }
    String summary =
        size < FEWEST_FOR_EVENNESS
            ? "No axis is grossly uneven; telling them from random ones takes 256 points."
            : format(
                "Over %s every axis is uniform, and none was found as uneven as random values.",
                count(size, "point"));
    return measured(Finding.pass(summary), axes(sample).toArray(), gaps, bound);
  }

  private static Finding.Draft randomAxes(
      CheckContext context, List<GridCounts.Gap> gaps, int[] random) {
    // The words must hold for every axis that is named, so they come from the most even.
    int axis =
        Arrays.stream(random)
            .boxed()
            .min(Comparator.comparingDouble(j -> evenness(context, j)))
            .orElseThrow();
    double ratio = evenness(context, axis);
    String words = Shortfall.words(Shortfall.ofChiSquare(ratio));
    int tail = RandomLike.tail(context);
    int[] spoilt = random[0] < tail ? random : IntStream.range(tail, context.dimension()).toArray();
    Finding.Draft draft =
        random[0] < tail
            ? Finding.fail(format("The points are %s random in %s.", words, dimensions(random)))
            : Finding.warn(
                format(
                    "The points are evenly spread along %s only, and are %s random in %s.",
                    dimensions(context.firstAxes(tail)), words, dimensions(spoilt)));
    return draft
        .measured(
            format("χ² is %s times that of random values in dimension %d", ratio, axis + 1),
            "below " + GridCounts.BETTER_THAN_RANDOM)
        .witness(witness(axis, gaps.get(axis)))
        .symptom(new RandomAxes(random))
        .advice(
            "For the accuracy of quasi-Monte Carlo, use points that are stratified along every axis.")
        .symptomIn(spoilt)
        .spoils(spoilt);
  }

  private static IntStream axes(Sample sample) {
    return IntStream.range(0, sample.dimension());
  }

  private static boolean hasModel(CheckContext context, int axis) {
    return context.recognition().axes().get(axis).isPresent();
  }

  /** Tells an axis that never becomes uniform from one whose base is large for this N. */
  private static boolean staysUneven(
      CheckContext context, int axis, GridCounts.Gap gap, double bound) {
    // An incomplete cycle of the last digit is off by at most b points, and the higher digits too.
    double slow = 2.0 * LargestBases.of(context).largest(axis) / gap.total();
    boolean beyondAnyBase = gap.distance() > bound + slow && !context.sets().fragment();
    if (!hasModel(context, axis) && beyondAnyBase) {
      return true;
    }

    boolean shownBySample =
        beyondAnyBase
            && gap.distance() > bound + 4 * slow
            && !context.structure().underlying().hasFreeSteps();
    double[][] far = context.farPoints().scattered().orElse(null);
    if (far == null) {
      return shownBySample;
    }
    double later = GridCounts.ofAxis(far[axis], 0, far[axis].length, CELLS).gap().distance();
    double chance = FalseAlarms.uniformityBound(far[axis].length, far.length);
    // The scatter has too few points to confirm a small distance, or to refute it.
    return later > chance || (shownBySample && later + chance >= gap.distance());
  }

  private static boolean noBetterThanRandom(CheckContext context, int axis) {
    int size = context.sample().size();
    LargestBases bases = LargestBases.of(context);
    // Below b² points, a shifted axis in base b is clumped at every scale but its own.
    return size
            >= Math.max(
                FEWEST_FOR_EVENNESS, Math.max(Math.pow(bases.halton(axis), 2), 4.0 * bases.faure()))
        && evenness(context, axis) >= GridCounts.BETTER_THAN_RANDOM
        // A jittered set is even only on coarser cells.
        && !RandomLike.isJittered(context.sample().axis(axis))
        && (size >= PooledSets.ENOUGH_POINTS || !PooledSets.of(context).beatsRandom(axis));
  }

  /**
   * Returns the least χ² over several scales, those of the bases that the axis may have included.
   */
  private static double evenness(CheckContext context, int axis) {
    Sample sample = context.sample();
    LargestBases bases = LargestBases.of(context);
    IntStream powers =
        IntStream.of(bases.halton(axis), bases.halton(Math.max(0, axis - 1)), bases.faure())
            .map(base -> (int) Radix.within(base, sample.size() / 4).scale());
    return IntStream.concat(IntStream.of(64, 512, CELLS), powers)
        .filter(cells -> cells >= 32 && cells <= sample.size() / 4)
        .distinct()
        .mapToDouble(
            cells -> GridCounts.ofAxis(sample.axis(axis), 0, sample.size(), cells).unevenness())
        .min()
        .orElse(0);
  }

  /** A slight distortion hides below the bound for random values, but does not shrink with N. */
  private static boolean stopsImproving(CheckContext context, int axis, GridCounts.Gap gap) {
    Sample sample = context.sample();
    // A radical inverse in base b is off by at most b/4 points for each digit of N.
    double sound = 32 + 4.0 * LargestBases.of(context).largest(axis);
    return (axis < 8 || context.recognition().recognised())
        && sample.size() >= 1 << 14
        && gap.points() > sound
        && context.sets().kind() == AvailableSizes.Kind.SEQUENCE
        && gap.distance()
            >= NO_IMPROVEMENT
                * GridCounts.ofAxis(sample.axis(axis), 0, sample.size() / 4, CELLS)
                    .gap()
                    .distance();
  }

  private static Finding.Draft measured(
      Finding.Draft draft, int[] axes, List<GridCounts.Gap> gaps, double bound) {
    int worst =
        Arrays.stream(axes)
            .boxed()
            .max(Comparator.comparingDouble(j -> gaps.get(j).distance()))
            .orElseThrow();
    draft.measured(
        format("distance from uniform %s in dimension %d", gaps.get(worst).distance(), worst + 1),
        format("%s, which random values stay below", bound));
    return gaps.get(worst).points() > 1 ? draft.witness(witness(worst, gaps.get(worst))) : draft;
  }

  private static String witness(int axis, GridCounts.Gap gap) {
    return format(
        "Of %s, [0, %s) in dimension %d holds %,d and should hold %s.",
        count(gap.total(), "point"),
        number(gap.edge(), 6),
        axis + 1,
        gap.count(),
        number(gap.share(), 6));
  }
}
