package qmcheck.internal.experiment;

import java.util.Arrays;
import qmcheck.api.PointStream;
import qmcheck.integration.BrownianPath;
import qmcheck.integration.Estimator;
import qmcheck.integration.InverseNormal;

/**
 * Example 1 of Caflisch and Moskowitz (1994): u_t = ½u_xx + v·u is solved at eight points x by the
 * Feynman–Kac formula, on the same paths. The estimate is the root mean square of the eight errors
 * against u = (t + 1)/(x² + 1), so its true answer is 0.
 */
public final class PathIntegral implements Estimator {
  private static final double HORIZON = 0.08;
  private static final int POSITIONS = 8;

  private final BrownianPath paths;
  private final double[] weights;
  private final double timePart;

  private PathIntegral(BrownianPath paths) {
    this.paths = paths;
    int steps = paths.steps();
    weights = new double[steps + 1];
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      weights[i] = HORIZON / steps * (i == 0 || i == steps ? 0.5 : 1);
      sum += weights[i] / (1 + HORIZON * (steps - i) / steps);
    }
    // The term 1/(t + 1) of the potential is the same on every path.
    timePart = sum;
  }

  public static PathIntegral standard(int steps) {
    return new PathIntegral(BrownianPath.standard(steps, HORIZON));
  }

  public static PathIntegral bridge(int steps) {
    return new PathIntegral(BrownianPath.bridge(steps, HORIZON));
  }

  @Override
  public int dimension() {
    return paths.steps();
  }

  @Override
  public double estimate(PointStream points, int n) {
    double[] point = new double[dimension()];
    double[] path = new double[dimension() + 1];
    double[] sums = new double[POSITIONS];
    for (int i = 0; i < n; i++) {
      points.next(point);
      paths.fill(point, path);
      for (int k = 0; k < POSITIONS; k++) {
        sums[k] += value(position(k), path);
      }
    }
    double squares = 0;
    for (int k = 0; k < POSITIONS; k++) {
      squares += Math.pow(sums[k] / n - (HORIZON + 1) * initial(position(k)), 2);
    }
    return Math.sqrt(squares / POSITIONS);
  }

  /** The trapezoidal rule on v = 1/(t + 1) + g − 4x²g², where g = 1/(x² + 1). */
  private double value(double start, double[] path) {
    double exponent = timePart;
    double g = 0;
    for (int i = 0; i < path.length; i++) {
      double x = start + path[i];
      g = initial(x);
      exponent += weights[i] * g * (1 - 4 * x * x * g);
    }
    return g * Math.exp(exponent);
  }

  private static double position(int k) {
    return -3 + 6.0 * k / (POSITIONS - 1);
  }

  private static double initial(double x) {
    return 1 / (x * x + 1);
  }

  /**
   * Returns the variance that each coordinate adds to a path of length 1, summed over its steps.
   */
  public static double[] varianceByCoordinate(BrownianPath paths) {
    double[] variances = new double[paths.steps()];
    double[] point = new double[paths.steps()];
    double[] path = new double[paths.steps() + 1];
    double u = 0.75;
    double normal = InverseNormal.of(u);
    for (int j = 0; j < variances.length; j++) {
      Arrays.fill(point, 0.5);
      point[j] = u;
      paths.fill(point, path);
      for (double w : path) {
        variances[j] += Math.pow(w / normal, 2);
      }
    }
    return variances;
  }
}
