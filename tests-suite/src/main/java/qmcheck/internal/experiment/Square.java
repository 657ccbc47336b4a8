package qmcheck.internal.experiment;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import qmcheck.api.PointStream;
import qmcheck.integration.InverseNormal;
import qmcheck.internal.net.Order;

/**
 * The insulated unit square, which starts at u = 1 + cos 4πx·cos 3πy. The estimate is the heat in
 * [⅓, ⅔] × [0, ½] at time 1/1024, after 20 steps. Sorting is by ring about the centre, then angle.
 */
public final class Square implements Diffusion {
  private static final double HORIZON = 1.0 / 1024;
  private static final int RINGS = 1024;

  private final Order order;
  private final Map<Integer, double[][]> starts = new ConcurrentHashMap<>();

  public Square(Order order) {
    this.order = order;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public int steps() {
    return 20;
  }

  @Override
  public double exact() {
    double squaredPi = Math.PI * Math.PI;
    return 1.0 / 6 - Math.sqrt(3) / (12 * squaredPi) * Math.exp(-25 * squaredPi * HORIZON);
  }

  @Override
  public double estimate(PointStream points, int n) {
    double[][] start = starts.computeIfAbsent(n, Square::start);
    double[][] at = {start[0].clone(), start[1].clone()};
    double deviation = Math.sqrt(2 * HORIZON / steps());
    double[] z = new double[2];
    BucketSort ranking = new BucketSort(n);
    for (int time = 0; time < steps(); time++) {
      if (order == Order.SORTED) {
        ranking.sort(j -> radialKey(at[0][j] - 0.5, at[1][j] - 0.5));
        at[0] = ranking.arrange(at[0]);
        at[1] = ranking.arrange(at[1]);
      }
      for (int j = 0; j < n; j++) {
        points.next(z);
        at[0][j] = Diffusion.reflect(at[0][j] + deviation * InverseNormal.of(z[0]));
        at[1][j] = Diffusion.reflect(at[1][j] + deviation * InverseNormal.of(z[1]));
      }
    }
    int inside = 0;
    for (int j = 0; j < n; j++) {
      inside += Math.abs(at[0][j] - 0.5) <= 1.0 / 6 && at[1][j] <= 0.5 ? 1 : 0;
    }
    return (double) inside / n;
  }

  /** Uses a pseudo-angle in [0, 1], which is monotone in the angle and cheaper than atan2. */
  private static double radialKey(double x, double y) {
    double ring = Math.floor(RINGS * Math.sqrt(2 * (x * x + y * y)));
    double angle = 0.5 - Math.copySign(1 + x / (Math.abs(x) + Math.abs(y)), y) / 4;
    return (ring + angle) / RINGS;
  }

  /**
   * Maps a golden-ratio lattice to the initial heat: x is uniform, and y inverts its distribution
   * given x. So the start does not depend on the generator under test.
   */
  private static double[][] start(int n) {
    double[][] at = new double[2][n];
    BrentSolver solver = new BrentSolver(1e-9);
    for (int j = 0; j < n; j++) {
      at[0][j] = (j + 0.5) / n;
      double amplitude = Math.cos(4 * Math.PI * at[0][j]) / (3 * Math.PI);
      double quantile = (j + 0.5) * (Math.sqrt(5) - 1) / 2 % 1;
      at[1][j] =
          solver.solve(1000, y -> y + amplitude * Math.sin(3 * Math.PI * y) - quantile, 0, 1);
    }
    return at;
  }
}
