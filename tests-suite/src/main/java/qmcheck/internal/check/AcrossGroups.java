package qmcheck.internal.check;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.AxisGroups;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.Seeds;

/**
 * Holds pairs of axes in different groups to what independent orders predict: the joint χ² of
 * random points. A pair that stands out is measured under more seeds, and then at four times the
 * size, since a dependence that lasts makes χ² grow with N and chance does not.
 *
 * @param typical the median over pairs of χ² on an 8 × 8 grid, over that of random points
 * @param worst the pair that comes nearest to its bound, or goes furthest beyond it
 */
public record AcrossGroups(int pairs, double typical, Dependence worst) {
  /** How the bound is set, for a check's declaration. */
  public static final String BOUND =
      "Chernoff's bound on the joint χ² of nested random orders, whose tail is heavier than that of plain shuffles, over all pairs and grids";

  /** All pairs of so many axes are measured, and a later axis with the few before it. */
  private static final int ALL_PAIRS = 64;

  private static final int NEAREST = 8;
  private static final int SIDE = 8;
  private static final int FINE_SIDE = 32;
  private static final int OTHER_SEEDS = 4;
  private static final int MOST_SUSPECTS = 16;
  private static final int GROWTH = 4;
  private static final int LARGEST_SET = 1 << 16;

  /**
   * A pair's joint χ² on a square grid, over that of random points.
   *
   * @param ratio the median over the draws
   * @param x the values of the first draw
   */
  public record Dependence(
      int first,
      int second,
      int side,
      double ratio,
      double bound,
      int draws,
      double[] x,
      double[] y)
      implements Symptom {
    /** Returns the excess over random points as a share of the excess that is allowed. */
    double share() {
      return (ratio - 1) / (bound - 1);
    }

    public boolean beyondChance() {
      return ratio > bound;
    }

    /**
     * Returns whether the excess is at least twice that of a quarter of the points, drawn at
     * random.
     */
    public boolean grows() {
      SplittableRandom random = new SplittableRandom(x.length);
      int[] part = IntStream.range(0, x.length).filter(n -> random.nextInt(GROWTH) == 0).toArray();
      double[] partOfX = Arrays.stream(part).mapToDouble(n -> x[n]).toArray();
      double[] partOfY = Arrays.stream(part).mapToDouble(n -> y[n]).toArray();
      return chiSquare(x, y, side) - 1 >= 2 * (chiSquare(partOfX, partOfY, side) - 1);
    }

    Dependence in(List<double[][]> sets) {
      double median =
          median(sets.stream().mapToDouble(set -> chiSquare(set[first], set[second], side)));
      return new Dependence(
          first, second, side, median, bound, sets.size(), sets.get(0)[first], sets.get(0)[second]);
    }

    /** Returns "dimensions 1 and 3 are far worse than random", from the number. */
    public String words() {
      return format(
          "%s are %s random", dimensions(first, second), Shortfall.ofChiSquare(ratio).words());
    }

    /** Adds the measurement to a finding, and if it is beyond chance its witness. */
    public Finding.Draft describe(Finding.Draft draft) {
      draft.measured(
          format(
              "joint χ² of %s is %s times that of random points on %d × %d cells at N = %,d%s",
              dimensions(first, second),
              ratio,
              side,
              side,
              x.length,
              draws > 1 ? ", in the median of " + draws + " seeds" : ""),
          format("%s, which axes in independent orders stay below", bound));
      if (!beyondChance()) {
        return draft;
      }
      PairPicture picture = PairPicture.of(first, second, x, y);
      return draft
          .witness(picture.witness())
          .show(picture.scatter())
          .symptomInProjection(first, second);
    }
  }

  /**
   * Measures the pairs across groups among some axes, if there are any.
   *
   * @param fine whether a 32 × 32 grid is used too, on which sound nets have uneven pairs
   */
  public static Optional<AcrossGroups> of(
      CheckContext context, AxisGroups groups, int[] axes, boolean fine) {
    List<int[]> pairs = pairs(groups, axes);
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    double[][] sample = context.sample().axes();
    int[] sides =
        fine && sample[0].length >= 4 * FINE_SIDE * FINE_SIDE
            ? new int[] {2, SIDE, FINE_SIDE}
            : new int[] {2, SIDE};
    List<Dependence> all = new ArrayList<>();
    for (int side : sides) {
      // There are two sizes, and a median exceeds a bound at most twice as often as one draw does.
      double bound = bound(side, 4.0 * sides.length * pairs.size());
      all.addAll(
          context
              .runner()
              .map(
                  "pairs across groups",
                  pairs.size(),
                  k -> {
                    int[] pair = pairs.get(k);
                    double[] x = sample[pair[0]];
                    double[] y = sample[pair[1]];
                    return new Dependence(
                        pair[0], pair[1], side, chiSquare(x, y, side), bound, 1, x, y);
                  }));
    }
    double typical =
        median(all.stream().filter(pair -> pair.side == SIDE).mapToDouble(Dependence::ratio));
    return Optional.of(new AcrossGroups(pairs.size(), typical, worst(context, all)));
  }

  private static List<int[]> pairs(AxisGroups groups, int[] axes) {
    List<int[]> pairs = new ArrayList<>();
    for (int j = 1; j < axes.length; j++) {
      for (int i = j < ALL_PAIRS ? 0 : j - NEAREST; i < j; i++) {
        if (!groups.together(axes[i], axes[j])) {
          pairs.add(new int[] {axes[i], axes[j]});
        }
      }
    }
    return pairs;
  }

  private static Dependence worst(CheckContext context, List<Dependence> measured) {
    int size = context.sample().size();
    List<Dependence> ranked = ranked(measured.stream());
    if (!isSuspect(ranked.get(0)) || !context.can(Capability.GENERATION)) {
      return ranked.get(0);
    }
    int width = ranked.stream().mapToInt(Dependence::second).max().orElseThrow() + 1;
    List<double[][]> sets =
        withOtherSeeds(context, context.sample().axes(), context.sizeFor(size), width);
    List<Dependence> overSeeds = ranked(ranked.stream().map(pair -> pair.in(sets)));
    Dependence worst = overSeeds.get(0);
    if (worst.beyondChance()
        || !isSuspect(worst)
        || GROWTH * (long) size > Math.min(LARGEST_SET, context.limit())) {
      return worst;
    }
    try {
      int more = GROWTH * size;
      List<double[][]> largerSets =
          withOtherSeeds(context, draw(context, context.seed(), more, more, width), more, width);
      Dependence grown = ranked(overSeeds.stream().map(pair -> pair.in(largerSets))).get(0);
      return grown.beyondChance() ? grown : worst;
    } catch (PluginFault refusal) {
      // The source may have no set of that size, and other checks judge how it says so.
      return worst;
    }
  }

  /** Returns whether the excess would pass its bound if it grew with N. */
  private static boolean isSuspect(Dependence pair) {
    return GROWTH * pair.share() > 1;
  }

  /** The worst come first. Where several grids show a dependence, the customary one is quoted. */
  private static List<Dependence> ranked(Stream<Dependence> pairs) {
    return pairs
        .sorted(
            Comparator.comparing((Dependence pair) -> pair.beyondChance() && pair.side == SIDE)
                .thenComparingDouble(Dependence::share)
                .reversed())
        .limit(MOST_SUSPECTS)
        .toList();
  }

  private static List<double[][]> withOtherSeeds(
      CheckContext context, double[][] own, long asked, int width) {
    List<double[][]> sets = new ArrayList<>();
    sets.add(own);
    for (long seed :
        Seeds.scattered(context.seed(), SeedDraws.randomized(context) ? OTHER_SEEDS : 0)) {
      sets.add(draw(context, seed, asked, own[0].length, width));
    }
    return sets;
  }

  private static double[][] draw(CheckContext context, long seed, long asked, int size, int width) {
    return PointSets.byAxis(
        Sample.clean(context.guarded().firstPoints(context.dimension(), asked, seed, size), width));
  }

  private static double chiSquare(double[] x, double[] y, int side) {
    return GridCounts.ofPair(x, y, side, side).jointUnevenness();
  }

  private static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }

  /**
   * Returns the ratio that independent orders exceed in any of so many tests only as a false alarm.
   * Under nested orders two Walsh functions are correlated only if the lowest digit of the index
   * that they use is the same. For digit k, from 1, there are (side/2^k)² such pairs, each with 2^k
   * times the variance of random points. So χ² is a weighted sum of squared normals.
   */
  static double bound(int side, double tests) {
    double least = Double.POSITIVE_INFINITY;
    for (int percent = 1; percent < 100; percent++) {
      double tilt = percent / (200.0 * side);
      double logMoment = 0;
      for (int weight = 2; weight <= side; weight *= 2) {
        logMoment -= Math.pow((double) side / weight, 2) * Math.log1p(-2 * tilt * weight) / 2;
      }
      least = Math.min(least, (logMoment + Math.log(tests / FalseAlarms.PER_CHECK)) / tilt);
    }
    return least / ((side - 1) * (side - 1));
  }
}
