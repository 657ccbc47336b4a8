package qmcheck.internal.experiment;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.api.PointStream;
import qmcheck.internal.net.Order;

/**
 * The walk on a ring of 64 sites, with λ = ¼ and 100 steps. The estimate is the root mean square
 * over the sites of its error against the difference equations, so its true answer is 0.
 */
public final class PeriodicWalk implements Diffusion {
  private static final int SITES = 64;
  private static final double LAMBDA = 0.25;

  private final Order order;
  private final double[] initial = gaussian();
  private final double[] solution = solve();

  public PeriodicWalk(Order order) {
    this.order = order;
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public int steps() {
    return 100;
  }

  @Override
  public double exact() {
    return 0;
  }

  @Override
  public double variance() {
    return Arrays.stream(solution).map(u -> u * (1 - u)).sum() / SITES;
  }

  @Override
  public double estimate(PointStream points, int n) {
    int[] sites = new int[n];
    int[] counts = initialCounts(n);
    double[] z = new double[1];
    for (int step = 0; step < steps(); step++) {
      if (step == 0 || order == Order.SORTED) {
        sortBySite(counts, sites);
      }
      Arrays.fill(counts, 0);
      for (int j = 0; j < n; j++) {
        points.next(z);
        int move = z[0] < LAMBDA ? -1 : z[0] < 2 * LAMBDA ? 1 : 0;
        sites[j] = (sites[j] + move) & (SITES - 1);
        counts[sites[j]]++;
      }
    }
    double squares = 0;
    for (int i = 0; i < SITES; i++) {
      squares += Math.pow((double) counts[i] / n - solution[i], 2);
    }
    return Math.sqrt(squares / SITES);
  }

  /** Rounds the running total rather than each count, so that there are exactly n particles. */
  private int[] initialCounts(int n) {
    int[] counts = new int[SITES];
    double heat = 0;
    int placed = 0;
    for (int i = 0; i < SITES; i++) {
      heat += initial[i];
      counts[i] = (int) Math.round(heat * n) - placed;
      placed += counts[i];
    }
    return counts;
  }

  private static void sortBySite(int[] counts, int[] sites) {
    int from = 0;
    for (int i = 0; i < SITES; i++) {
      Arrays.fill(sites, from, from + counts[i], i);
      from += counts[i];
    }
  }

  /** Returns a Gaussian with mean ½ and variance 1/12, scaled so that the sites sum to 1. */
  private static double[] gaussian() {
    double[] bell =
        IntStream.range(0, SITES)
            .mapToDouble(i -> Math.exp(-6 * Math.pow((double) i / SITES - 0.5, 2)))
            .toArray();
    double total = Arrays.stream(bell).sum();
    return Arrays.stream(bell).map(u -> u / total).toArray();
  }

  private double[] solve() {
    double[] u = initial;
    for (int step = 0; step < steps(); step++) {
      double[] next = new double[SITES];
      for (int i = 0; i < SITES; i++) {
        next[i] =
            (1 - 2 * LAMBDA) * u[i] + LAMBDA * (u[(i + 1) % SITES] + u[(i + SITES - 1) % SITES]);
      }
      u = next;
    }
    return u;
  }
}
