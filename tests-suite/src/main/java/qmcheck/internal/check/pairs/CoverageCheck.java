package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/** No pair leaves part of the square empty for good. A sound pair may be slow, but it fills. */
public final class CoverageCheck extends BuiltInCheck {
  private static final int SIDE = 8;
  private static final int POINTS = 4096;

  /** Each axis is paired with this many leading axes, and with the axis before it. */
  private static final int LEADING = 64;

  /** Among 2,048 uniform points, six given cells of 64 stay empty with probability e^−200. */
  private static final int FEWEST_EMPTY = 6;

  /** Pairs of so many leading axes are searched for a dependence that leaves no hole. */
  private static final int COUNTED = 64;

  /** Two axes, with a bit for each of their empty cells. */
  private record Pair(int first, int second, long emptyCells) {

    boolean staysEmpty(double[][] far) {
      return Long.bitCount(emptyCells & findEmptyCells(far[first], far[second])) >= FEWEST_EMPTY;
    }
  }

  /** A pair with a hole that more points do not fill. */
  public record LastingHole(UnevenProjection pair) implements Symptom {}

  public CoverageCheck() {
    super(
        Declaration.of(
                "pairs.coverage",
                "Lasting holes and dependence in a pair",
                Aspect.JOINT_STRUCTURE,
                "No pair of dimensions may leave a part of its square empty for good, or an integral over that part is missed.")
            .fails("Cells of an 8 × 8 grid stay empty in the scatter.")
            .fails(
                "They are empty at N ≥ 4p² in the first 32 axes of an unknown construction, where sound pairs have filled.")
            .fails(
                "The joint χ² of a pair grows in step with N, and still does past the size at which sound pairs have filled.")
            .threshold(
                "Joint χ² over that of random points",
                LastingDependence.LEAST_RATIO,
                "Sound shuffles of padded groups were measured at up to 3")
            .threshold(
                "Chance that a random net or lattice is as slow",
                LastingDependence.CHANCE,
                "From the number of relations that the grid can show. It does not depend on the seed")
            .threshold(
                "Empty cells",
                FEWEST_EMPTY,
                "Among 2,048 uniform points so many stay empty with probability e^−200")
            .needs(Need.axes(2), Need.points(1024))
            .reports(LastingHole.class, UnevenProjection.class)
            .cannotSee(
                "Pairs of two axes beyond the 64th, unless they are neighbours and have a hole. Structure finer than the grid.")
            .mend("Look at how the generator computes these two dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    List<Pair> holed =
        context.runner().map("coverage", sample.dimension(), j -> holedPairs(sample, j)).stream()
            .flatMap(List::stream)
            .toList();
    Optional<double[][]> far = holed.isEmpty() ? Optional.empty() : context.farPoints().scattered();
    return holed.stream()
        .filter(pair -> far.filter(pair::staysEmpty).isPresent() || shouldHaveFilled(context, pair))
        .findFirst()
        .map(pair -> fail(context, pair, far.filter(pair::staysEmpty).isPresent()))
        .or(() -> LastingDependence.firstOf(context, unevenPairs(context)))
        .orElseGet(() -> noLastingHole(sample, holed, far.isPresent()));
  }

  private static List<LastingDependence> unevenPairs(CheckContext context) {
    int width = Math.min(context.dimension(), COUNTED);
    Sample sample = context.sample();
    byte[][] columns = new byte[width][sample.size()];
    for (int j = 0; j < width; j++) {
      for (int n = 0; n < sample.size(); n++) {
        columns[j][n] = (byte) GridCounts.cell(sample.axis(j)[n], SIDE);
      }
    }
    double[][] ratios =
        ProjectionScan.pairs(width, context.runner())
            .pairScores(
                "coverage",
                Scorer.each(pair -> jointUnevenness(columns[pair[0]], columns[pair[1]])));
    List<LastingDependence> uneven = new ArrayList<>();
    for (int second = 1; second < width; second++) {
      for (int first = 0; first < second; first++) {
        if (ratios[second][first] >= LastingDependence.LEAST_RATIO) {
          uneven.add(new LastingDependence(context, first, second));
        }
      }
    }
    return uneven;
  }

  private static double jointUnevenness(byte[] x, byte[] y) {
    int[] counts = new int[SIDE * SIDE];
    for (int n = 0; n < x.length; n++) {
      counts[x[n] * SIDE + y[n]]++;
    }
    return new GridCounts(SIDE, SIDE, counts, x.length).jointUnevenness();
  }

  private static Finding.Draft fail(CheckContext context, Pair pair, boolean sawFar) {
    Sample sample = context.sample();
    int[] axes = {pair.first(), pair.second()};
    int cell = Long.numberOfTrailingZeros(pair.emptyCells());
    int column = cell / SIDE;
    double[] lower = {(double) column / SIDE, (double) (cell % SIDE) / SIDE};
    double[] upper = {lower[0] + 1.0 / SIDE, lower[1] + 1.0 / SIDE};
    PairPicture picture =
        new PairPicture(
            axes[0],
            axes[1],
            sample.axis(axes[0]),
            sample.axis(axes[1]),
            new Box(lower, upper, Box.Edges.HALF_OPEN, 0, (double) sample.size() / SIDE / SIDE));
    String summary =
        sawFar
            ? "Part of the square never gets a point in " + picture.name() + "."
            : format(
                "Part of the square holds none of the %s in %s.",
                count(sample.size(), "point"), picture.name());
    String later =
        sawFar ? ", and at least " + FEWEST_EMPTY + " stay so at random indices up to 2^30" : "";
    return Finding.fail(summary)
        .measured(
            format("%d of 64 cells are empty%s", Long.bitCount(pair.emptyCells()), later),
            "fewer than " + FEWEST_EMPTY)
        .witness(picture.witness())
        .symptom(new LastingHole(UnevenProjection.inSample(context, axes)))
        .symptomInProjection(axes)
        .spoils(axes)
        .show(picture.scatter());
  }

  private static Finding.Draft noLastingHole(Sample sample, List<Pair> holed, boolean sawFar) {
    if (holed.isEmpty()) {
      return Finding.pass(
          format(
              "Every %s reaches nearly all of 64 equal cells of the square.",
              sample.dimension() <= LEADING + 2
                  ? "pair"
                  : "pair with one of the first " + LEADING + " axes, and of neighbours,"));
    }
    return sawFar
        ? Finding.pass(
            format(
                "The holes that %s show at N = %,d are filled later.",
                count(holed.size(), "pair"), sample.size()))
        : Finding.skipped(
            format(
                "At N = %,d there are holes in %s, and the source cannot be followed far enough to see whether they fill.",
                sample.size(), count(holed.size(), "pair")));
  }

  private static List<Pair> holedPairs(Sample sample, int second) {
    return IntStream.range(0, second)
        .filter(first -> first < LEADING || first == second - 1)
        .mapToObj(
            first ->
                new Pair(first, second, findEmptyCells(sample.axis(first), sample.axis(second))))
        .filter(pair -> Long.bitCount(pair.emptyCells()) >= FEWEST_EMPTY)
        .toList();
  }

  /** Returns a bit for each empty cell, looking at no more points than it must. */
  private static long findEmptyCells(double[] x, double[] y) {
    long empty = -1;
    for (int n = 0;
        n < x.length && (n < POINTS ? empty != 0 : Long.bitCount(empty) >= FEWEST_EMPTY);
        n++) {
      empty &= ~(1L << (GridCounts.cell(x[n], SIDE) * SIDE + GridCounts.cell(y[n], SIDE)));
    }
    return empty;
  }

  /** Whatever later points show, a pair counts that every sound construction fills by now. */
  private static boolean shouldHaveFilled(CheckContext context, Pair pair) {
    LargestBases bases = LargestBases.of(context);

    // A poor net is judged by its t-values, and the rest are slow by nature.
    return (!context.recognition().recognised()
            || (pair.second() < 2 && context.recognition().netBase() == 2))
        && pair.second() < 32
        && !context.sets().fragment()
        && context.sample().size()
            >= Math.max(POINTS, 4L * bases.largest(pair.first()) * bases.largest(pair.second()));
  }
}
