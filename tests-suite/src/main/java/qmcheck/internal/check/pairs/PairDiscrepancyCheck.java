package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Ranking;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Text;

/** No pair's discrepancy T_N is worse than the worst that random points would give. */
public final class PairDiscrepancyCheck extends BuiltInCheck {

  private static final int DRAWN = 3;
  private static final Size<Double> SECONDS = new Size<>("Nominal seconds", 4.0, 40.0, 400.0);
  private static final Size<Integer> POINTS = new Size<>("Greatest N", 4096, 16_384, 65_536);

  /** The ratios to random of all pairs at one size, and the worst of those pairs. */
  private record Scan(double[][] points, double[][] ratios, Ranking ranking) {

    long above(double bound) {
      return Arrays.stream(ratios).flatMapToDouble(Arrays::stream).filter(r -> r > bound).count();
    }
  }

  public PairDiscrepancyCheck() {
    super(
        Declaration.of(
                "pairs.discrepancy",
                "All pairs against random",
                Aspect.PROJECTIONS,
                "Measures how unevenly each pair of dimensions fills its square, by the discrepancy T_N, at N = 1,024, 4,096 and more.")
            .warns(
                "A pair's T_N is above what the worst of as many random pairs would have: 4.4 times random at s = 32.")
            .statistical(
                "Chernoff's bound on the eigenvalues of T_N's kernel, over all pairs and sizes")
            .sizes(POINTS, SECONDS)
            .needs(Need.axes(2), Need.points(64))
            .reports(UnevenProjection.class)
            .cannotSee(
                "Pairs that are poor and still no worse than random. In high dimension it scans the first axes only, and says how many.")
            .mend("Use more points, or put the variables that interact on other dimensions."));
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
  public void expect(BatterySizes sizes, int dimension) {
    PairDiscrepancy.expect((double) Triangle.pairs(dimension), POINTS.in(sizes));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    List<Scan> scans = measure(context);
    int width = scans.get(0).ratios().length;
    Map<Integer, Ranking.Entry> worst = new HashMap<>();
    scans.stream()
        .filter(scan -> scan.ratios().length == width)
        .forEach(scan -> worst.put(scan.points().length, scan.ranking().worst()));
    context.once(WorstPairBySize.class, () -> new WorstPairBySize(width, worst));
    double bound = randomBound((double) Triangle.pairs(width) * scans.size());
    // The largest size with poor pairs matters most. A pass shows the customary N = 4,096.
    Scan shown =
        scans.stream()
            .filter(scan -> scan.above(bound) > 0)
            .reduce((smaller, larger) -> larger)
            .orElseGet(() -> scans.get(Math.min(1, scans.size() - 1)));
    return describe(context, shown, bound).show(table(scans, bound));
  }

  /** Scans at each size as many axes as the battery's time allows. */
  private static List<Scan> measure(CheckContext context) {
    double budget = SECONDS.in(context);
    int[] sizes =
        IntStream.iterate(1024, n -> n <= POINTS.in(context), n -> 4 * n)
            .map(context.sets()::size)
            .distinct()
            .toArray();
    int width = context.dimension();
    List<Scan> scans = new ArrayList<>();
    for (int size : sizes) {
      while (width > 2 && PairDiscrepancy.seconds((double) Triangle.pairs(width), size) > budget) {
        width = width * 7 / 8;
      }
      ProjectionScan pairs = ProjectionScan.pairs(width, context.runner());
      double[][] points = context.sets().points(size, width);
      double[][] ratios = pairs.pairScores("pairs", Scorer.discrepancy(points, context.runner()));
      scans.add(new Scan(points, ratios, pairs.rank("pairs", DRAWN, Scorer.of(ratios))));
      // Once the axes have to be cut, the larger sizes get a tenth of the time.
      budget =
          PairDiscrepancy.seconds((double) pairs.count(), 4L * size) > SECONDS.in(context)
              ? SECONDS.in(context) / 10
              : budget;
    }
    return scans;
  }

  private static Finding.Draft describe(CheckContext context, Scan scan, double bound) {
    int width = scan.ratios().length;
    int size = scan.points().length;
    long poor = scan.above(bound);
    String scope =
        width == context.dimension() ? "" : format(" among the first %,d dimensions", width);
    List<PairPicture> pictures =
        scan.ranking().entries().stream()
            .map(pair -> PairPicture.of(scan.points(), pair.axes()))
            .toList();
    PairPicture worst = pictures.get(0);
    Finding.Draft draft =
        Finding.pass(
            format(
                "At N = %,d and the other sizes tried, no pair%s exceeds the bound for random points.",
                size, scope));
    if (poor > 0) {
      String summary =
          format(
              "At N = %,d, %,d of %s%s %s the bound for random points; the worst, %s, are %s random.",
              size,
              poor,
              count(Triangle.pairs(width), "pair"),
              scope,
              poor == 1 ? "exceeds" : "exceed",
              worst.name(),
              Ratio.exact(scan.ranking().worst().score()).words());
      draft =
          new UnevenProjection(
                  new int[] {worst.first(), worst.second()}, new double[][] {worst.x(), worst.y()})
              .of(context, Finding.warn(summary))
              .witness(worst.witness());
    }
    return draft
        .measured(
            format(
                "T_N of %s is %s times random at N = %,d",
                worst.name(), scan.ranking().worst().score(), size),
            format("%s, which the worst of as many random pairs stays below", bound))
        .show(pictures.stream().map(PairPicture::scatter).toList())
        .show(ProjectionPlots.heatMap(scan.ratios(), size));
  }

  private static Evidence.Table table(List<Scan> scans, double bound) {
    return new Evidence.Table(
        "The worst pair at each size",
        "A pair that is slow to fill improves as N grows.",
        List.of("N", "Worst pair", "T_N over random", "Pairs above the threshold"),
        scans.stream()
            .map(
                scan -> {
                  Ranking.Entry worst = scan.ranking().worst();
                  return List.of(
                      format("%,d", scan.points().length),
                      format("%d, %d", worst.axes()[0] + 1, worst.axes()[1] + 1),
                      Text.number(worst.score()),
                      format("%,d", scan.above(bound)));
                })
            .toList());
  }
}
