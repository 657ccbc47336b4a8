package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Padding;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Ranking;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Sample;

/** No triple fills a 4 × 4 × 4 grid far worse than both random points and built-in Sobol'. */
public final class TriplesCheck extends BuiltInCheck {
  private static final int SIDE = 4;
  private static final int CELLS = SIDE * SIDE * SIDE;
  private static final int LISTED = 5;

  private static final Size<Integer> AXES =
      new Size<>("Axes whose triples are scanned", 32, 64, 128);

  /** Sound nets have triples with half their cells empty; one more lost digit triples χ². */
  private static final double OVER_SOBOL = 2;

  /** Beyond so many axes, Sobol's worst triple is as poor as the grid can show. */
  private static final int REFERENCE_AXES = 256;

  /** Of the triples that end at one axis, so many are tested for a lasting dependence. */
  private static final int FOLLOWED = 4;

  /** A triple among the first so many points, with the χ² over random that it is held to. */
  private record Judged(Ranking.Entry triple, int size, double threshold) {}

  public TriplesCheck() {
    super(
        Declaration.of(
                "triples",
                "The worst triples",
                Aspect.PROJECTIONS,
                "Counts the points of every three dimensions on a 4 × 4 × 4 grid, since three can be tied together although each pair is even.")
            .fails(
                "A triple's joint χ² grows in step with N, and still does past the size at which sound triples have filled.")
            .warns(
                "At the sample's size or that of a shorter battery, a triple's χ² exceeds both the quantile for random points and a multiple of built-in Sobol's worst up to the same axis. A base-2 net may lose one digit among as many axes as random nets often do, and is allowed what its skip explains.")
            .threshold(
                "Joint χ² over that of random points",
                LastingDependence.LEAST_RATIO,
                "As for pairs.coverage")
            .threshold(
                "Chance that a random net or lattice is as slow",
                LastingDependence.CHANCE,
                "As for pairs.coverage")
            .statistical(
                "The quantile of χ², over all triples, and twice that across padded groups")
            .threshold("χ² over Sobol's worst", OVER_SOBOL, "One more lost digit triples χ²")
            .sizes(AXES)
            .needs(Need.axes(3), Need.points(1024))
            .reports(UnevenProjection.class)
            .cannotSee(
                "Structure finer than the grid, and later axes. Whether the dependence in a file lasts.")
            .mend("Use more points, or put the variables that interact on other dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Padding.requireFreeTriples(context);
    Sample sample = context.sample();
    int width = Math.min(sample.dimension(), AXES.in(context));
    ProjectionScan scan = ProjectionScan.triples(width, context.runner());
    List<List<Ranking.Entry>> byLastAxis = worstByLastAxis(context, width, sample.size());
    List<Ranking.Entry> ranked =
        byLastAxis.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(triple -> -triple.score()))
            .limit(LISTED)
            .toList();
    List<LastingDependence> suspects =
        byLastAxis.stream()
            .flatMap(List::stream)
            .filter(triple -> triple.score() >= LastingDependence.LEAST_RATIO)
            .map(triple -> new LastingDependence(context, triple.axes()))
            .toList();
    return LastingDependence.firstOf(context, suspects)
        .orElseGet(() -> againstSobol(context, scan, byLastAxis))
        .show(table(context, ranked));
  }

  /** The earliest poor triple leads, so that a run in more dimensions names the same one. */
  private static Finding.Draft againstSobol(
      CheckContext context, ProjectionScan scan, List<List<Ranking.Entry>> byLastAxis) {
    Sample sample = context.sample();
    List<Judged> judged = new ArrayList<>(judge(context, scan, byLastAxis, sample.size()));
    Judged worst = Collections.max(judged, Comparator.comparingDouble(one -> one.triple.score()));
    for (int size : context.sets().ofShorterBatteries()) {
      judged.addAll(judge(context, scan, worstByLastAxis(context, scan.dimension(), size), size));
    }
    Optional<Judged> poor =
        judged.stream()
            .filter(one -> one.triple.score() > one.threshold)
            .min(Comparator.comparingInt(one -> one.triple.axes()[2]));
    Judged shown = poor.orElse(worst);
    int[] axes = shown.triple.axes();
    Finding.Draft draft =
        poor.isEmpty()
            ? pass(scan, sample)
            : UnevenProjection.atSize(context, shown.size, axes)
                .of(context, warn(sample, shown.size, axes));
    return draft.measured(
        format(
            "χ² of %s is %s times that of random points", dimensions(axes), shown.triple.score()),
        "at most " + number(shown.threshold));
  }

  /**
   * Holds each axis's worst triple to the bound for random points, or to twice Sobol's worst so
   * far.
   */
  private static List<Judged> judge(
      CheckContext context, ProjectionScan scan, List<List<Ranking.Entry>> byLastAxis, int size) {
    double random =
        new ChiSquaredDistribution(null, CELLS - 1)
                .inverseCumulativeProbability(1 - FalseAlarms.PER_CHECK / scan.count())
            / (CELLS - 1);
    IntUnaryOperator place = axis -> Math.min(REFERENCE_AXES - 1, context.usage().sourceAxis(axis));
    int[] lost =
        SobolTriples.lostDigits(
            place.applyAsInt(scan.dimension() - 1) + 1, TValues.digits(2, size));
    return byLastAxis.stream()
        .map(worst -> worst.get(0))
        .map(
            triple -> {
              int last = place.applyAsInt(triple.axes()[2]);
              int allowed =
                  Math.max(
                      lost[last],
                      context.recognition().netBase() == 2 && usualLoss(last + 1, size) ? 1 : 0);
              double sobol = size * ((1 << allowed) - 1.0) / (CELLS - 1);
              double chance = random * Padding.allowance(context, triple.axes());

              double bound =
                  Math.sqrt(Math.max(chance, OVER_SOBOL * sobol)) + ofSkip(context, size);
              return new Judged(triple, size, bound * bound);
            })
        .toList();
  }

  /**
   * Returns the root of the χ² ratio that a skip can give a sound net: the k points that are left
   * out and the k that follow the block may lie in opposite halves of the cells.
   */
  private static double ofSkip(CheckContext context, int size) {
    long past = context.recognition().netBase() == 2 ? context.structure().offset() % size : 0;
    return 2 * Math.min(past, size - past) / Math.sqrt((CELLS - 1.0) * size);
  }

  /**
   * Returns whether a random net of so many axes expects half a triple that has lost a digit, by
   * one of the 27 relations that the grid shows. Most published tables have one sooner than
   * Sobol's.
   */
  private static boolean usualLoss(int axes, int size) {
    return 2 * 27 * CombinatoricsUtils.binomialCoefficient(axes, 3) >= size;
  }

  /** Returns, for each axis from the third, the least even triples that end there, worst first. */
  private static List<List<Ranking.Entry>> worstByLastAxis(
      CheckContext context, int width, int size) {
    return ProjectionScan.triples(width, context.runner())
        .rankByLastAxis("triples", FOLLOWED, unevenness(context.sample().axes(), width, size));
  }

  /** Each cell of an axis is a bit set over the points, so a count is an AND and a popcount. */
  private static Scorer unevenness(double[][] axes, int width, int size) {
    long[][][] members = new long[width][SIDE][(size + 63) / 64];
    for (int j = 0; j < width; j++) {
      for (int n = 0; n < size; n++) {
        members[j][GridCounts.cell(axes[j][n], SIDE)][n / 64] |= 1L << n;
      }
    }
    return later -> {
      long[][] both = new long[SIDE * SIDE][members[0][0].length];
      for (int cell = 0; cell < both.length; cell++) {
        long[] second = members[later[0]][cell / SIDE];
        long[] third = members[later[1]][cell % SIDE];
        Arrays.setAll(both[cell], word -> second[word] & third[word]);
      }
      return first -> {
        int[] counts = new int[CELLS];
        Arrays.setAll(counts, c -> common(members[first][c / both.length], both[c % both.length]));
        return new GridCounts(CELLS, 1, counts, size).unevenness();
      };
    };
  }

  private static int common(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) {
      count += Long.bitCount(a[word] & b[word]);
    }
    return count;
  }

  private static Finding.Draft pass(ProjectionScan scan, Sample sample) {
    int width = scan.dimension();
    String scope = width < sample.dimension() ? format(" of the first %d dimensions", width) : "";
    return Finding.pass(
        format(
            "At N = %,d, none of %s exceeds both the bound for random points and twice the χ² of a sound net's worst.",
            sample.size(), count(scan.count(), "triple") + scope));
  }

  private static Finding.Draft warn(Sample sample, int size, int[] axes) {
    return Finding.warn(format("At N = %,d, %s fill their cube unevenly.", size, dimensions(axes)))
        .witness(LastingDependence.emptiestCell(sample, size, axes));
  }

  /** Lists the triples, with their t-values if the points are a net. */
  private static Evidence.Table table(CheckContext context, List<Ranking.Entry> worst) {
    List<String> columns = new ArrayList<>(List.of("Dimensions", "χ² over random"));
    List<List<String>> rows = new ArrayList<>();
    for (Ranking.Entry triple : worst) {
      int[] axes = triple.axes();
      String name = format("%d, %d, %d", axes[0] + 1, axes[1] + 1, axes[2] + 1);
      rows.add(new ArrayList<>(List.of(name, number(triple.score()))));
    }
    if (context.recognition().net().isPresent()) {
      NetMatrices known = NetMatrices.of(context, context.recognition().net().get());
      int m =
          Math.min(
              known.reliableM(), TValues.digits(known.matrices().base(), context.sample().size()));
      columns.add("t at m = " + m);
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).add(Integer.toString(TValues.of(known.matrices(), m, worst.get(i).axes()).t()));
      }
    }
    return new Evidence.Table(
        "The least even triples",
        "χ² over 64 equal cells: 0 is exactly even, and random points give about 1.",
        columns,
        rows);
  }
}
