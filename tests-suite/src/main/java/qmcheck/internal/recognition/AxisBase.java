package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.internal.measure.PointSets;

/** Proposes the base of a radical-inverse axis, however its digits are permuted or shifted. */
final class AxisBase {
  private static final int PROBES = 16;
  private static final int MOST_CANDIDATES = 8;

  private AxisBase() {}

  /**
   * Returns likely bases b in increasing order: the axis returns to within 1/b after any multiple
   * of b points, and b successive points are about 1/b apart.
   */
  static int[] candidates(double[] values, double tolerance) {
    return IntStream.rangeClosed(2, (int) Math.min(values.length / 3.0, 1 / (64 * tolerance)))
        .filter(base -> returnsAfter(base, values, tolerance) && spreads(base, values, tolerance))
        .limit(MOST_CANDIDATES)
        .toArray();
  }

  private static boolean returnsAfter(int base, double[] values, double tolerance) {
    int misses = 0;
    for (int probe = 0; probe < PROBES && misses <= 2; probe++) {
      int lag = base * (1 + probe % (values.length / base - 1));
      int n = (int) ((probe * 7919L + 5) % (values.length - lag));
      double distance = Math.abs(PointSets.wrappedDifference(values[n + lag], values[n]));
      misses += distance * base >= 1 + tolerance ? 1 : 0;
    }
    return misses <= 2;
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
