package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.check.Usage;
import qmcheck.internal.check.pairs.WorstPairBySize;
import qmcheck.internal.keyfigure.FigureSets.Measured;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Ranking;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.sobol.JoeKuo;

/** The greatest T_N of any pair of axes, over the expectation for one pair of random axes. */
final class WorstPairFigure {
  /** A scan costs pairs times points. Up to this cost every seed gets one. */
  private static final long CHEAP_SCAN = 1 << 20;

  /**
   * T_N about doubles with each step of t, so a pair further below the highest t is not the worst.
   */
  private static final int T_VALUES_BELOW_HIGHEST = 2;

  /**
   * A scan at a size that the check of all pairs left out takes a second or two in so many axes.
   */
  private static final int MOST_AXES_AFRESH = 256;

  private WorstPairFigure() {}

  /** Takes the axes that the check of all pairs took, and its scan if it made one at this size. */
  static Optional<KeyFigure> of(CheckContext context, FigureSets sets) {
    return context
        .ifFound(WorstPairBySize.class)
        .filter(scan -> scan.dimension() <= JoeKuo.DIMENSIONS)
        .map(scan -> of(scan, sets, context.runner()));
  }

  private static KeyFigure of(WorstPairBySize scan, FigureSets sets, ParallelRunner runner) {
    int size = sets.size();
    Ranking.Entry scanned = scan.bySize().get(size);
    int drawn = Math.min(scan.dimension(), sets.dimension());
    int s =
        scanned == null
            ? Math.min(drawn, MOST_AXES_AFRESH)
            : sets.drawn().overSeeds() ? drawn : scan.dimension();
    int seeds =
        Triangle.pairs(s) * size <= CHEAP_SCAN ? ReplicateSets.SEEDS : ReplicateSets.FEWEST_SEEDS;
    List<Ranking.Entry> worst = new ArrayList<>();
    if (scanned != null && s == scan.dimension()) {
      worst.add(scanned);
    }
    for (double[][] set : sets.drawn().first(seeds).stream().skip(worst.size()).toList()) {
      worst.add(worst(FigureSets.cut(set, s), runner));
    }
    Measured subject =
        sets.summarize(
            worst.stream().map(Ranking.Entry::score).toList(),
            drawn,
            seeds,
            points -> worst(points, ParallelRunner.SERIAL).score(),
            runner);
    Measured sobol =
        Measured.exact(ReferenceSobol.at(size, n -> sobol(s, n, sets.usage(), runner)));
    // A pair is named only if it is the worst under every seed.
    int[] axes = worst.get(0).axes();
    boolean same = worst.stream().allMatch(pair -> Arrays.equals(pair.axes(), axes));
    String name = format("the pair (%d, %d)", axes[0] + 1, axes[1] + 1);
    return Figure.WORST_PAIR.of(
        size, s, new Figure.Values(subject, random(s), sobol), same ? name : null);
  }

  static Ranking.Entry worst(double[][] points, ParallelRunner runner) {
    return ProjectionScan.pairs(points[0].length, runner)
        .rank("pairs", 1, Scorer.discrepancy(points, runner))
        .worst();
  }

  /**
   * Returns the root mean square of the figure for random points. This fit in the logarithm of the
   * number of pairs is within 1% of what random sets gave in 2 to 128 dimensions.
   */
  static double random(int dimension) {
    double log = Math.log((double) Triangle.pairs(dimension));
    return Math.sqrt(1 + 0.225 * log + 0.0108 * log * log);
  }

  /** Returns Sobol's figure without a second scan of all pairs: t-values cost far less. */
  static double sobol(int dimension, int size, Usage usage, ParallelRunner runner) {
    int m = TValues.digits(2, size);
    PairTValues t =
        PairTValues.of(
            ReferenceSobol.generator(usage).generatingMatrices(dimension, 0).orElseThrow(), m);
    int highest =
        IntStream.range(1, dimension)
            .flatMap(j -> IntStream.range(0, j).map(i -> t.t(i, j, m)))
            .max()
            .orElseThrow();
    PairDiscrepancy pairs =
        PairDiscrepancy.of(ReferenceSobol.sobol(size, dimension, usage), runner);
    return Collections.max(
        runner.map(
            "pairs",
            dimension,
            j ->
                IntStream.range(0, j)
                    .filter(i -> t.t(i, j, m) >= highest - T_VALUES_BELOW_HIGHEST)
                    .mapToDouble(i -> pairs.ratio(i, j))
                    .max()
                    .orElse(0)));
  }
}
