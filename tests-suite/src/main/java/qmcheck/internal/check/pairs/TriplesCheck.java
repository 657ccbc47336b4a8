package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Sample;

/** No triple fills a 4 × 4 × 4 grid far worse than both random points and built-in Sobol'. */
public final class TriplesCheck implements Check {
  private static final int SIDE = 4;
  private static final int CELLS = SIDE * SIDE * SIDE;
  private static final int LISTED = 5;

  private record Triple(int[] axes, GridCounts grid, double unevenness) {}

  @Override
  public String id() {
    return "triples";
  }

  @Override
  public String title() {
    return "The worst triples";
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(3);
    Sample sample = context.sample(1024);
    int width = Math.min(sample.dimension(), context.sizes().tripleAxes());
    long triples = (long) width * (width - 1) * (width - 2) / 6;
    List<Triple> worst = worst(Arrays.copyOf(sample.axes(), width), context.runner());
    double random =
        new ChiSquaredDistribution(null, CELLS - 1)
                .inverseCumulativeProbability(1 - FalseAlarms.PER_CHECK / triples)
            / (CELLS - 1);
    double threshold = random;
    if (worst.get(0).unevenness() > random) {
      // Sound nets have triples with half their cells empty; one more lost digit triples χ².
      threshold =
          Math.max(
              random,
              2
                  * worst(
                          PointSets.byAxis(ReferenceSobol.sobol(sample.size(), width)),
                          context.runner())
                      .get(0)
                      .unevenness());
    }
    Triple first = worst.get(0);
    String scope =
        count(triples, "triple")
            + (width < sample.dimension() ? format(" of the first %d dimensions", width) : "");
    Finding.Draft draft =
        first.unevenness() <= threshold
            ? Finding.pass(
                format(
                    "At N = %,d, none of %s is far worse than both random points and built-in Sobol'.",
                    sample.size(), scope))
            : Finding.warn(
                    format(
                        "At N = %,d, %s fill their cube unevenly.",
                        sample.size(), dimensions(first.axes())))
                .witness(witness(first))
                .cause(
                    "The leading digits of the three axes are dependent at this N, which no pair of them need show.",
                    "Use more points, or put the variables that interact on other dimensions.");
    return draft
        .measured(
            format(
                "χ² of %s is %s times that of random points",
                dimensions(first.axes()), first.unevenness()),
            "at most " + number(threshold))
        .show(table(context, worst));
  }

  /** Each cell of an axis is a bit set over the points, so a count is an AND and a popcount. */
  private static List<Triple> worst(double[][] axes, ParallelRunner runner) {
    int size = axes[0].length;
    long[][][] members = new long[axes.length][SIDE][(size + 63) / 64];
    for (int j = 0; j < axes.length; j++) {
      for (int n = 0; n < size; n++) {
        members[j][GridCounts.cell(axes[j][n], SIDE)][n / 64] |= 1L << n;
      }
    }
    return listed(
        runner.map("triples", axes.length, k -> endingAt(members, k, size)).stream()
            .flatMap(List::stream)
            .toList());
  }

  private static List<Triple> endingAt(long[][][] members, int k, int size) {
    List<Triple> triples = new ArrayList<>();
    long[][] both = new long[SIDE * SIDE][members[0][0].length];
    for (int j = 1; j < k; j++) {
      for (int cell = 0; cell < both.length; cell++) {
        long[] second = members[j][cell / SIDE];
        long[] third = members[k][cell % SIDE];
        Arrays.setAll(both[cell], word -> second[word] & third[word]);
      }
      for (int i = 0; i < j; i++) {
        int[] counts = new int[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
          counts[cell] = common(members[i][cell / both.length], both[cell % both.length]);
        }
        GridCounts grid = new GridCounts(CELLS, 1, counts, size);
        triples.add(new Triple(new int[] {i, j, k}, grid, grid.unevenness()));
      }
    }
    return listed(triples);
  }

  private static int common(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) {
      count += Long.bitCount(a[word] & b[word]);
    }
    return count;
  }

  private static List<Triple> listed(List<Triple> triples) {
    return triples.stream()
        .sorted(Comparator.comparingDouble(Triple::unevenness).reversed())
        .limit(LISTED)
        .toList();
  }

  private static String witness(Triple triple) {
    int[] counts = triple.grid().counts();
    int emptiest =
        IntStream.range(0, CELLS)
            .boxed()
            .min(Comparator.comparingInt(cell -> counts[cell]))
            .orElseThrow();
    List<String> sides =
        IntStream.of(emptiest / SIDE / SIDE, emptiest / SIDE % SIDE, emptiest % SIDE)
            .mapToObj(i -> format("[%s, %s)", (double) i / SIDE, (i + 1.0) / SIDE))
            .toList();
    return format(
        "The box %s in %s holds %s and should hold %,d.",
        String.join(" × ", sides),
        dimensions(triple.axes()),
        count(counts[emptiest], "point"),
        triple.grid().total() / CELLS);
  }

  private static Evidence.Table table(CheckContext context, List<Triple> worst) {
    Structure.Net net = context.recognition().net().orElse(null);
    NetMatrices known = net == null ? null : NetMatrices.of(context, net);
    int m =
        known == null
            ? 0
            : Math.min(
                known.reliableM(),
                TValues.digits(known.matrices().base(), context.sample().size()));
    List<List<String>> rows = new ArrayList<>();
    for (Triple triple : worst) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  format(
                      "%d, %d, %d",
                      triple.axes()[0] + 1, triple.axes()[1] + 1, triple.axes()[2] + 1),
                  number(triple.unevenness())));
      if (known != null) {
        row.add(Integer.toString(TValues.of(known.matrices(), m, triple.axes()).t()));
      }
      rows.add(row);
    }
    return new Evidence.Table(
        "The least even triples",
        "χ² over 64 equal cells: 0 is exactly even, and random points give about 1.",
        List.of("Dimensions", "χ² over random", "t at m = " + m).subList(0, known == null ? 2 : 3),
        rows);
  }
}
