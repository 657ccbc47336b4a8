package qmcheck.internal.measure.l2;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.ScaledDoubleDouble;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

/** Computes an L2 discrepancy by the algorithm that is quickest for the size of the problem. */
public final class L2Discrepancy {
  private L2Discrepancy() {}

  /** Returns the discrepancy of the whole set. */
  public static L2Value of(L2Metric metric, double[][] points, ParallelRunner runner) {
    return of(L2Kernel.of(metric, PointSets.check(points)), points, runner);
  }

  /** Returns the discrepancy under a kernel in the dimension of the points. */
  public static L2Value of(L2Kernel kernel, double[][] points, ParallelRunner runner) {
    int dimension = PointSets.check(points);
    if (dimension == 1) {
      return onLine(kernel, SortedAxis.of(points, 0).values());
    }
    return dividingWins(kernel.form(), dimension, points.length)
        ? Heinrich.discrepancy(kernel, points, runner)
        : PairwiseSum.curve(kernel, points, runner).at(points.length);
  }

  /** Returns the discrepancy of every prefix, from one pass over all pairs of points. */
  public static L2Curve curve(L2Metric metric, double[][] points, ParallelRunner runner) {
    return curve(L2Kernel.of(metric, PointSets.check(points)), points, runner);
  }

  /** Returns the same under a kernel in the dimension of the points, which must be valid. */
  public static L2Curve curve(L2Kernel kernel, double[][] points, ParallelRunner runner) {
    return PairwiseSum.curve(kernel, points, runner);
  }

  /** Returns the discrepancy of the prefixes of the given lengths, in one pass or one by one. */
  public static List<L2Value> at(
      L2Metric metric, double[][] points, int[] sizes, ParallelRunner runner) {
    int dimension = PointSets.check(points);
    int longest = Arrays.stream(sizes).max().orElse(1);
    double oneByOne = Arrays.stream(sizes).mapToDouble(n -> seconds(metric, dimension, n)).sum();
    if (oneByOne < PairwiseSum.seconds(metric, dimension, longest)) {
      return Arrays.stream(sizes)
          .mapToObj(size -> of(metric, Arrays.copyOf(points, size), runner))
          .toList();
    }
    L2Curve curve = curve(metric, Arrays.copyOf(points, longest), runner);
    return Arrays.stream(sizes).mapToObj(curve::at).toList();
  }

  /** Announces a discrepancy, so that its vector kernel is compiled while the points are drawn. */
  public static void expect(L2Metric form, int dimension, long size) {
    if (dimension > 1 && !dividingWins(form, dimension, size)) {
      PairwiseSum.announce(form, dimension, size);
    }
  }

  /** Returns roughly how long {@link #of} takes on one thread. */
  public static double seconds(L2Metric metric, int dimension, long size) {
    return dimension == 1 || dividingWins(metric, dimension, size)
        ? Heinrich.seconds(dimension, size)
        : PairwiseSum.seconds(metric, dimension, size);
  }

  private static boolean dividingWins(L2Metric metric, int dimension, long size) {
    return metric.separable()
        && dimension <= Heinrich.MAX_DIMENSION
        && Heinrich.seconds(dimension, size) < PairwiseSum.seconds(metric, dimension, size);
  }

  /**
   * In one dimension nothing need cancel. With e the distances of the sorted points from the N
   * midpoints, T*² = 1/(12N²) + mean(e²) and T² = 1/(12N²) + var(e), and the rest follow.
   */
  private static L2Value onLine(L2Kernel kernel, double[] sorted) {
    int size = sorted.length;
    CompensatedSum sum = new CompensatedSum();
    Arrays.setAll(sorted, i -> Math.fma(sorted[i], size, -(i + 0.5)));
    Arrays.stream(sorted).forEach(sum::add);
    double mean = sum.value() / size;
    CompensatedSum spread = new CompensatedSum();
    Arrays.stream(sorted).forEach(e -> spread.add((e - mean) * (e - mean)));
    double unanchored = 1.0 / 12 + spread.value() / size;
    double star = unanchored + mean * mean;
    double scaled =
        switch (kernel.metric) {
          case STAR, CENTERED -> star;
          case UNANCHORED -> unanchored;
          case WRAP_AROUND -> 2 * unanchored;
          case MIXTURE -> unanchored + star / 2;
        };
    ScaledDoubleDouble square =
        ScaledDoubleDouble.of(scaled * kernel.weight(0)).dividedBy(size).dividedBy(size);
    return new L2Formula(kernel).root(square, square.scaled(-49), size);
  }
}
