package qmcheck.internal.experiment;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import qmcheck.api.PointStream;
import qmcheck.integration.InverseNormal;
import qmcheck.internal.net.Order;

/**
 * The insulated rod [−1, 1], which starts at u = ½ + ½·sin(πx/2). The estimate is the heat in [¾,
 * 1] after ten Gaussian steps of Δt = 0.05. A step has variance 2Δt, as u_t = u_xx requires.
 */
public final class Rod implements Diffusion {
  public static final double HORIZON = 0.5;
  private static final double WINDOW = 0.75;

  private final Step step;
  private final Order order;
  private final Map<Integer, double[]> starts = new ConcurrentHashMap<>();

  /** How a point becomes a standard normal number. */
  public enum Step {
    INVERSE_ERF,
    BOX_MULLER;

    double normal(double[] z) {
      // The radius takes 1 − z, since z may be 0 and cannot be 1.
      return this == INVERSE_ERF
          ? InverseNormal.of(z[0])
          : Math.sqrt(-2 * Math.log(1 - z[0])) * Math.cos(2 * Math.PI * z[1]);
    }
  }

  public Rod(Step step, Order order) {
    this.step = step;
    this.order = order;
  }

  /** Returns the exact heat in the window at a time. */
  public static double heatAt(double time) {
    return (1 - WINDOW) / 2
        + Math.cos(Math.PI / 2 * WINDOW) / Math.PI * Math.exp(-Math.PI * Math.PI / 4 * time);
  }

  @Override
  public int dimension() {
    return step == Step.INVERSE_ERF ? 1 : 2;
  }

  @Override
  public int steps() {
    return 10;
  }

  @Override
  public double exact() {
    return heatAt(HORIZON);
  }

  @Override
  public double estimate(PointStream points, int n) {
    double[] x = starts.computeIfAbsent(n, Rod::quantiles).clone();
    double deviation = Math.sqrt(2 * HORIZON / steps());
    double[] z = new double[dimension()];
    BucketSort ranking = new BucketSort(n);
    for (int time = 0; time < steps(); time++) {
      if (order == Order.SORTED) {
        double[] places = x;
        ranking.sort(j -> places[j]);
        x = ranking.arrange(x);
      }
      for (int j = 0; j < n; j++) {
        points.next(z);
        // Positions are kept as (x + 1)/2, in the unit interval.
        x[j] = Diffusion.reflect(x[j] + deviation / 2 * step.normal(z));
      }
    }
    return (double) Arrays.stream(x).filter(y -> y >= (WINDOW + 1) / 2).count() / n;
  }

  /**
   * Places particle j at quantile (j + ½)/n of the initial heat, whose distribution in y = (x +
   * 1)/2 is y − sin(πy)/π. That is convex, so Newton's method from the right cannot overshoot.
   */
  private static double[] quantiles(int n) {
    double[] places = new double[n];
    double y = 1;
    for (int j = n - 1; j >= 0; j--) {
      double move;
      do {
        move = (y - Math.sin(Math.PI * y) / Math.PI - (j + 0.5) / n) / (1 - Math.cos(Math.PI * y));
        y -= move;
      } while (move > 1e-10);
      places[j] = y;
    }
    return places;
  }
}
