package qmcheck.internal.measure.lattice;

import java.util.ArrayList;
import java.util.List;

/** Finds sums of coordinates, each with the sign + or −, that are constant modulo 1. */
public final class SignedSums {
  /** Increasing axes, with their signs. That of the last is +. */
  public record Sum(int[] axes, int[] signs) {}

  /** [point][axis], less the first point. In 64-bit fixed point, overflow reduces modulo 1. */
  private final long[][] phases;

  private final long tolerance;

  /**
   * Takes a few dozen points in a random order.
   *
   * @param tolerance how far a sum may stray from its constant
   */
  public SignedSums(double[][] points, double tolerance) {
    this.tolerance = (long) (tolerance * 0x1p64);
    phases = new long[points.length - 1][points[0].length];
    for (int n = 1; n < points.length; n++) {
      for (int j = 0; j < points[n].length; j++) {
        phases[n - 1][j] = (long) ((points[n][j] - points[0][j]) * 0x1p62) << 2;
      }
    }
  }

  /**
   * Returns the sums of so many terms among the first axes, by their last axis. It stops after the
   * axis at which there are more than {@code most}.
   */
  public List<Sum> ofSize(int size, int axes, int most) {
    List<Sum> found = new ArrayList<>();
    Sum sum = new Sum(new int[size], new int[size]);
    sum.signs[size - 1] = 1;
    for (int last = 0; last < Math.min(axes, phases[0].length) && found.size() <= most; last++) {
      sum.axes[size - 1] = last;
      complete(sum, size - 2, phases[0][last], found);
    }
    return found;
  }

  private void complete(Sum sum, int position, long partial, List<Sum> found) {
    for (int axis = position; axis < sum.axes[position + 1]; axis++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        long total = partial + sign * phases[0][axis];
        sum.axes[position] = axis;
        sum.signs[position] = sign;
        if (position > 0) {
          complete(sum, position - 1, total, found);
        } else if (vanishes(total) && holds(sum)) {
          found.add(new Sum(sum.axes.clone(), sum.signs.clone()));
        }
      }
    }
  }

  private boolean holds(Sum sum) {
    for (long[] point : phases) {
      long total = 0;
      for (int k = 0; k < sum.axes.length; k++) {
        total += sum.signs[k] * point[sum.axes[k]];
      }
      if (!vanishes(total)) {
        return false;
      }
    }
    return true;
  }

  private boolean vanishes(long phase) {
    return phase >= -tolerance && phase <= tolerance;
  }
}
