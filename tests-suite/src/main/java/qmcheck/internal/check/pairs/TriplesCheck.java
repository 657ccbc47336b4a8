package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.Usage;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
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

  public TriplesCheck() {
    super(
        Declaration.of(
                "triples",
                "The worst triples",
                Aspect.PROJECTIONS,
                "Counts the points of every three dimensions on a 4 × 4 × 4 grid, since three can be tied together although each pair is even.")
            .warns(
                "A triple's χ² exceeds both the quantile for random points and a multiple of built-in Sobol's worst.")
            .statistical("The quantile of χ², over all triples")
            .threshold("χ² over Sobol's worst", OVER_SOBOL, "One more lost digit triples χ²")
            .sizes(AXES)
            .needs(Need.axes(3), Need.points(1024))
            .reports(UnevenProjection.class)
            .cannotSee("Structure finer than the grid, and later axes.")
            .mend("Use more points, or put the variables that interact on other dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    int width = Math.min(sample.dimension(), AXES.in(context));
    ProjectionScan scan = ProjectionScan.triples(width, context.runner());
    Ranking ranking = scan.rank("triples", LISTED, unevenness(sample.axes(), width));
    Ranking.Entry worst = ranking.worst();
    double threshold = threshold(scan, worst.score(), sample.size(), context.usage());
    Finding.Draft draft =
        worst.score() <= threshold
            ? pass(scan, sample)
            : UnevenProjection.inSample(context, worst.axes())
                .of(context, warn(sample, worst.axes()));
    return draft
        .measured(
            format(
                "χ² of %s is %s times that of random points",
                dimensions(worst.axes()), worst.score()),
            "at most " + number(threshold))
        .show(table(context, ranking.entries()));
  }

  /** Returns the bound for random points, raised to twice Sobol's worst where that matters. */
  private static double threshold(ProjectionScan scan, double worst, int size, Usage usage) {
    double random =
        new ChiSquaredDistribution(null, CELLS - 1)
                .inverseCumulativeProbability(1 - FalseAlarms.PER_CHECK / scan.count())
            / (CELLS - 1);
    if (worst <= random) {
      return random;
    }
    double[][] sobol = PointSets.byAxis(ReferenceSobol.sobol(size, scan.dimension(), usage));
    return Math.max(
        random,
        OVER_SOBOL * scan.rank("triples", 1, unevenness(sobol, sobol.length)).worst().score());
  }

  /** Each cell of an axis is a bit set over the points, so a count is an AND and a popcount. */
  private static Scorer unevenness(double[][] axes, int width) {
    int size = axes[0].length;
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
            "At N = %,d, none of %s is far worse than both random points and built-in Sobol'.",
            sample.size(), count(scan.count(), "triple") + scope));
  }

  private static Finding.Draft warn(Sample sample, int[] axes) {
    return Finding.warn(
            format("At N = %,d, %s fill their cube unevenly.", sample.size(), dimensions(axes)))
        .witness(emptiestCell(sample, axes));
  }

  private static String emptiestCell(Sample sample, int[] axes) {
    int[] counts = new int[CELLS];
    for (int n = 0; n < sample.size(); n++) {
      int cell = 0;
      for (int axis : axes) {
        cell = cell * SIDE + GridCounts.cell(sample.axis(axis)[n], SIDE);
      }
      counts[cell]++;
    }
    int emptiest = IntStream.range(0, CELLS).reduce(0, (a, b) -> counts[b] < counts[a] ? b : a);
    String box =
        IntStream.of(emptiest / SIDE / SIDE, emptiest / SIDE % SIDE, emptiest % SIDE)
            .mapToObj(i -> format("[%s, %s)", (double) i / SIDE, (i + 1.0) / SIDE))
            .collect(Collectors.joining(" × "));
    return format(
        "The box %s in %s holds %s and should hold %,d.",
        box, dimensions(axes), count(counts[emptiest], "point"), sample.size() / CELLS);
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
