package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.internal.measure.PointSets;

/** Proposes the base of a radical-inverse axis. */
final class AxisBase {
  /** So many pairs of points test a base, and two may miss, since a few points may be wrong. */
  private static final int PROBES = 16;

  private static final int MOST_MISSES = 2;

  /**
   * Each candidate costs a fit of the whole axis, and the later ones are multiples of the first.
   */
  private static final int MOST_CANDIDATES = 8;

  /** In base 2 only half of so many steps are 1/b, and one of those may be wrong. */
  private static final int STEPS = 24;

  private AxisBase() {}

  /** Returns b if the commonest step modulo 1 is 1/b, as that of plain digits is, or else 0. */
  static int fromSteps(double[] values, double tolerance) {
    double[] steps = new double[STEPS];
    Arrays.setAll(steps, n -> ModuloOne.fraction(values[n + 2] - values[n + 1]));
    double step = 0;
    long mostVotes = STEPS / 2 - 2;
    for (double candidate : steps) {
      long votes =
          Arrays.stream(steps)
              .filter(other -> Math.abs(other - candidate) <= ModuloOne.STEP_SLACK * tolerance)
              .count();
      if (votes > mostVotes) {
        step = candidate;
        mostVotes = votes;
      }
    }
    // A longer baseline divides the error by its length. A carry within it adds only 1/b².
    int span = 1;
    for (int longer = 4; longer < values.length - 1 && longer * step <= 0.5; longer *= 2) {
      double drift = PointSets.wrappedDifference(values[1 + longer] - values[1], longer * step);
      if (Math.abs(drift) < step / 2) {
        step += drift / longer;
        span = longer;
      }
    }
    double base = Math.rint(1 / step);
    // The steps 1/b and 1/(b + 1) differ by about 1/b², which must exceed the error.
    return base >= 2 && ModuloOne.STEP_SLACK * tolerance * base * base < span ? (int) base : 0;
  }

  /** Returns the most cells into which values can be sorted: rounding moves one in 32 across. */
  static double mostCells(double tolerance) {
    return 1 / (64 * tolerance);
  }

  /**
   * Returns a base up to which {@link #fromSteps} is sure to tell b from b + 1. That takes a
   * baseline above 4·tolerance·b², and it has one of about half the sample or b/4, whichever is
   * less. Both bounds keep a factor of 8 in hand.
   */
  static int largestResolved(int size, double tolerance) {
    return (int) Math.min(Math.sqrt(size / (64 * tolerance)), mostCells(tolerance) / 2);
  }

  /**
   * Returns likely bases b in increasing order, however the digits are permuted: the axis returns
   * to within 1/b after any multiple of b points, and b successive points are about 1/b apart.
   */
  static int[] candidates(double[] values, double tolerance) {
    return IntStream.rangeClosed(
            2, Math.min(values.length / CarryPhase.FEWEST_RUNS, (int) mostCells(tolerance)))
        .filter(base -> returnsAfter(base, values, tolerance) && spreads(base, values, tolerance))
        .limit(MOST_CANDIDATES)
        .toArray();
  }

  private static boolean returnsAfter(int base, double[] values, double tolerance) {
    int misses = 0;
    for (int probe = 0; probe < PROBES && misses <= MOST_MISSES; probe++) {
      int lag = base * (1 + probe % (values.length / base - 1));
      int n = (int) ((probe * (long) CarryPhase.STRIDE + 5) % (values.length - lag));
      double distance = ModuloOne.distance(values[n + lag], values[n]);
      misses += distance * base >= 1 + tolerance ? 1 : 0;
    }
    return misses <= MOST_MISSES;
  }

  private static boolean spreads(int base, double[] values, double tolerance) {
    double[] sorted = Arrays.copyOfRange(values, base + 1, 2 * base + 1);
    Arrays.sort(sorted);
    double widest = sorted[0] + 1 - sorted[base - 1];
    for (int i = 1; i < base; i++) {
      widest = Math.max(widest, sorted[i] - sorted[i - 1]);
    }
    // One point in each of b cells leaves gaps below 2/b; a faulty permutation may empty a cell.
    return widest <= 2.5 / base + 2 * tolerance;
  }
}
