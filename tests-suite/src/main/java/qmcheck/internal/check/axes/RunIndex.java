package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import qmcheck.internal.check.Periods;
import qmcheck.internal.random.Hash;

/** Looks up the axis that has a given run of values at one index. */
final class RunIndex {
  private static final int FILTER_BITS = 20;

  private final Map<Long, Integer> axisByRun = new HashMap<>();

  /** Almost every look-up ends here, on the run's first two values. */
  private final BitSet filter = new BitSet(1 << FILTER_BITS);

  RunIndex(double[][] axes, int start) {
    for (int j = 0; j < axes.length; j++) {
      if (axes[j][start] != axes[j][start + 1]) {
        filter.set(slot(axes[j], start));
        axisByRun.putIfAbsent(hash(axes[j], start, Periods.RUN), j);
      }
    }
  }

  /** Returns the axis whose run starts at {@code values[n]}, or −1. */
  int find(double[] values, int n) {
    return filter.get(slot(values, n))
        ? axisByRun.getOrDefault(hash(values, n, Periods.RUN), -1)
        : -1;
  }

  private static int slot(double[] values, int n) {
    return (int) (hash(values, n, 2) >>> (Long.SIZE - FILTER_BITS));
  }

  private static long hash(double[] values, int from, int count) {
    long hash = 0;
    for (int n = from; n < from + count; n++) {
      hash = Hash.at(hash, Double.doubleToRawLongBits(values[n]));
    }
    return hash;
  }
}
