package qmcheck.internal.experiment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Generator;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/**
 * Two axes of a point set.
 *
 * @param first counts from 1, as {@code second} does
 */
public record PlottedPair(double[][] points, int first, int second) {

  public static PlottedPair of(
      Generator generator, int dimension, int size, int first, int second) {
    double[][] points = PointSets.first(generator, dimension, size, 0);
    return new PlottedPair(PointSets.project(points, first - 1, second - 1), first, second);
  }

  /** Returns T over its expectation for random points. */
  public double ratioToRandom() {
    return L2Discrepancy.of(L2Metric.UNANCHORED, points, ParallelRunner.SERIAL).ratioToRandom();
  }

  public Evidence.Scatter scatter(String title) {
    String caption =
        Text.format(
            "%s. T is %s times that of random points.",
            Text.count(points.length, "point"), ratioToRandom());
    return scatter(title, caption, points, 1, null);
  }

  /** Returns the square [0, side)² enlarged, with a box in the enlarged coordinates. */
  public Evidence.Scatter corner(String title, String caption, double side, Evidence.Box box) {
    double[][] inside =
        Arrays.stream(points).filter(x -> x[0] < side && x[1] < side).toArray(double[][]::new);
    return scatter(title, caption, inside, side, box);
  }

  private Evidence.Scatter scatter(
      String title, String caption, double[][] shown, double side, Evidence.@Nullable Box box) {
    String scale = side == 1 ? "" : Text.format(" over %s", side);
    String x = "dimension " + first + scale;
    String y = "dimension " + second + scale;
    return new Evidence.Scatter(
        title, caption, x, y, drawn(shown, 0, side), drawn(shown, 1, side), box);
  }

  // Dropping points would change the pattern, so a report is kept small by dropping digits.
  private static double[] drawn(double[][] points, int axis, double side) {
    return Arrays.stream(points)
        .mapToDouble(x -> Math.rint(x[axis] / side * 1000) / 1000)
        .toArray();
  }
}
