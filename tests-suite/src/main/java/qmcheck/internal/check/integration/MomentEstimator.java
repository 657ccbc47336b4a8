package qmcheck.internal.check.integration;

import java.util.Arrays;
import java.util.function.Function;
import qmcheck.api.PointStream;
import qmcheck.integration.Estimator;

/** The plain mean of a function, which also notes how far its values stray from a centre. */
final class MomentEstimator implements Estimator {
  private final int dimension;
  private final Function<double[][], double[]> function;
  private final double centre;
  private final double[][] block;
  private long count;
  private double distances;
  private double squares;
  private double farthest;

  /** The function takes so many points at a time, or fewer. */
  MomentEstimator(
      int dimension, Function<double[][], double[]> function, double centre, int batch) {
    this.dimension = dimension;
    this.function = function;
    this.centre = centre;
    this.block = new double[batch][dimension];
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double estimate(PointStream points, int n) {
    double sum = 0;
    for (int left = n; left > 0; left -= block.length) {
      double[][] rows = left >= block.length ? block : Arrays.copyOf(block, left);
      points.fill(rows);
      for (double value : function.apply(rows)) {
        double deviation = value - centre;
        sum += deviation;
        distances += Math.abs(deviation);
        squares += deviation * deviation;
        farthest = Math.max(farthest, Math.abs(deviation));
      }
    }
    count += n;
    return centre + sum / n;
  }

  /** Returns the mean square distance from the centre of all values so far. */
  double variance() {
    return squares / count;
  }

  double farthest() {
    return farthest;
  }

  /** Returns the share of the farthest value in the sum of all distances. */
  double farthestShare() {
    return distances == 0 ? 0 : farthest / distances;
  }
}
