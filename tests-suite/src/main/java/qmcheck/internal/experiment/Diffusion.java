package qmcheck.internal.experiment;

import qmcheck.integration.Estimator;

/**
 * A particle simulation of the heat equation (Morokoff and Caflisch, 1993). Its size is the number
 * of particles. At each time step, they take successive points in the order of their labels.
 */
public interface Diffusion extends Estimator {

  /** Whether particles are relabelled by position before each step. */
  enum Order {
    SORTED,
    UNSORTED
  }

  int steps();

  /** Returns the answer that estimates tend to. */
  double exact();

  /**
   * Returns N times the mean square error of N independent random particles. The default is for an
   * estimate that is the share of particles in a region.
   */
  default double variance() {
    return exact() * (1 - exact());
  }

  @Override
  default long points(int n) {
    return (long) steps() * n;
  }

  /** Reflects x into [0, 1] at insulated walls, as often as it takes. */
  static double reflect(double x) {
    return Math.abs(x - 2 * Math.rint(x / 2));
  }
}
