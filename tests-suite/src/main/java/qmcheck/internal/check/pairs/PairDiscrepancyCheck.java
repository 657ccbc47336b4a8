package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;

/** No pair's discrepancy T_N is worse than the worst that random points would give. */
public final class PairDiscrepancyCheck implements Check {
  private static final int HEAT_CELLS = 96;
  private static final int DRAWN = 3;

  /** The ratios of all pairs at one size. */
  private record Scan(double[][] points, double[][] ratios) {
    List<Pair> worst(int count) {
      return IntStream.range(1, ratios.length)
          .boxed()
          .flatMap(
              j ->
                  IntStream.range(0, j)
                      .mapToObj(i -> new Pair(i, j, ratios[j][i]))
                      .sorted(Pair.WORST_FIRST)
                      .limit(count))
          .sorted(Pair.WORST_FIRST)
          .limit(count)
          .toList();
    }

    double greatest() {
      return worst(1).get(0).ratio();
    }

    long above(double bound) {
      return Arrays.stream(ratios)
          .flatMapToDouble(Arrays::stream)
          .filter(ratio -> ratio > bound)
          .count();
    }
  }

  private record Pair(int first, int second, double ratio) {
    static final Comparator<Pair> WORST_FIRST = Comparator.comparingDouble(Pair::ratio).reversed();
  }

  @Override
  public String id() {
    return "pairs.discrepancy";
  }

  @Override
  public String title() {
    return "All pairs against random";
  }

  /**
   * Returns the ratio that random points exceed in any of so many pairs only as a false alarm. For
   * large N, N·T² is at most Σ Z²/(π⁴j²k²) over independent normal Z, from the eigenvalues of the
   * Brownian bridge on each axis; Chernoff's bound on that sum is divided by its mean, 1/48.
   */
  static double randomBound(double pairs) {
    double tilt = 0.96;
    double logMoment = 0;
    for (int j = 1; j <= 200; j++) {
      for (int k = 1; k <= 200; k++) {
        logMoment -= Math.log1p(-tilt / Math.pow(j * k, 2)) / 2;
      }
    }
    return Math.sqrt(
        48
            * (logMoment + Math.log(pairs / FalseAlarms.PER_CHECK))
            / (tilt / 2 * Math.pow(Math.PI, 4)));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(2);
    context.sample(64);
    double budget = context.sizes().pairDiscrepancySeconds();
    int[] sizes =
        IntStream.of(1024, 4096, context.sizes().pairDiscrepancyPoints())
            .map(context.sets()::size)
            .distinct()
            .toArray();
    int width = context.dimension();
    while (width > 2
        && PairDiscrepancy.seconds((double) Triangle.pairs(width), sizes[0]) > budget) {
      width = width * 7 / 8;
    }
    long pairs = Triangle.pairs(width);
    List<Scan> scans = new ArrayList<>();
    for (int size : sizes) {
      if (scans.isEmpty() || PairDiscrepancy.seconds((double) pairs, size) <= budget) {
        double[][] points = context.sets().points(size, width);
        scans.add(
            new Scan(points, PairDiscrepancy.of(points, context.runner()).all(context.runner())));
      }
    }
    double bound = randomBound((double) pairs * scans.size());
    // Of the sizes with poor pairs the largest matters most; a pass shows its worst case.
    Scan shown =
        scans.stream()
            .filter(scan -> scan.above(bound) > 0)
            .reduce((smaller, larger) -> larger)
            .orElseGet(() -> scans.get(Math.min(1, scans.size() - 1)));
    String scope =
        width == context.dimension() ? "" : format(" among the first %,d dimensions", width);
    List<PairPicture> pictures =
        shown.worst(DRAWN).stream()
            .map(
                pair ->
                    PairPicture.of(
                        pair.first(),
                        pair.second(),
                        PointSets.column(shown.points(), pair.first()),
                        PointSets.column(shown.points(), pair.second())))
            .toList();
    Finding.Draft draft =
        shown.above(bound) == 0
            ? Finding.pass(format("No pair%s is worse than random points can be.", scope))
            : blame(
                    context,
                    Finding.warn(
                        format(
                            "At N = %,d, %,d of %s%s %s worse than random; the worst is %s.",
                            shown.points().length,
                            shown.above(bound),
                            count(pairs, "pair"),
                            scope,
                            shown.above(bound) == 1 ? "is" : "are",
                            pictures.get(0).name())))
                .witness(pictures.get(0).witness());
    return draft
        .measured(
            format(
                "T_N of %s is %s times random at N = %,d",
                pictures.get(0).name(), shown.greatest(), shown.points().length),
            format("%s, which the worst of as many random pairs stays below", bound))
        .show(pictures.stream().map(PairPicture::scatter).toList())
        .show(heatMap(shown))
        .show(table(scans, bound));
  }

  private static Finding.Draft blame(CheckContext context, Finding.Draft draft) {
    Structure structure = context.recognition().structure();
    if (structure instanceof Structure.Halton || context.recognition().netBase() > 2) {
      return draft.cause(
          "With large bases both axes climb in long, nearly parallel runs, so the points lie on lines. This is inherent in the construction.",
          "Permute or scramble the digits, use more points, or use Sobol' points.");
    }
    if (structure instanceof Structure.Lattice || structure instanceof Structure.Kronecker) {
      return draft.cause(
          "The two steps are nearly in a small ratio, so the points lie on a few lines at this N.",
          "Use more points, or a vector that was searched for this N and dimension.");
    }
    return context.recognition().netBase() == 2
        ? draft.cause(
            "The leading digits of the two axes are still dependent at this N. Every table has such pairs in high dimension, and a poor one has them early.",
            "Use more points, or put the variables that interact on other dimensions.")
        : draft.cause(
            "The two axes are correlated.",
            "Look at how the parameters of these two dimensions are related.");
  }

  private static Evidence.HeatMap heatMap(Scan scan) {
    int width = scan.ratios().length;
    int span = (width + HEAT_CELLS - 1) / HEAT_CELLS;
    double[][] cells = new double[(width + span - 1) / span][];
    Arrays.setAll(cells, row -> IntStream.rangeClosed(0, row).mapToDouble(column -> -1).toArray());
    for (int j = 1; j < width; j++) {
      for (int i = 0; i < j; i++) {
        cells[j / span][i / span] =
            Math.max(cells[j / span][i / span], Math.round(100 * scan.ratios()[j][i]) / 100.0);
      }
    }
    return new Evidence.HeatMap(
        format("Discrepancy of every pair at N = %,d", scan.points().length),
        (span == 1
                ? "Each cell is a pair of dimensions."
                : format("Each cell spans %d dimensions each way and shows its worst pair.", span))
            + " Below 1 is better than typical random points.",
        "T_N over random",
        width,
        span,
        cells);
  }

  private static Evidence.Table table(List<Scan> scans, double bound) {
    return new Evidence.Table(
        "The worst pair at each size",
        "A pair that is slow to fill improves as N grows.",
        List.of("N", "Worst pair", "T_N over random", "Pairs above the threshold"),
        scans.stream()
            .map(
                scan -> {
                  Pair worst = scan.worst(1).get(0);
                  return List.of(
                      format("%,d", scan.points().length),
                      format("%d, %d", worst.first() + 1, worst.second() + 1),
                      format("%s", worst.ratio()),
                      format("%,d", scan.above(bound)));
                })
            .toList());
  }
}
