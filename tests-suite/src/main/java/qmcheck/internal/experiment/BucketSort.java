package qmcheck.internal.experiment;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Orders particles by a key in [0, 1]. The keys are spread out, so distributing them over n buckets
 * leaves almost nothing to sort; the simulations spend most of their time here.
 */
final class BucketSort {
  private static final int KEY_BITS = 32;
  private static final int LABEL_BITS = 31;

  // Each entry has the key above the particle's label, so that sorting entries sorts labels.
  private final long[] unsorted;
  private final long[] sorted;
  private final int[] ends;

  BucketSort(int n) {
    unsorted = new long[n];
    sorted = new long[n];
    ends = new int[n + 1];
  }

  void sort(IntToDoubleFunction key) {
    int n = sorted.length;
    Arrays.fill(ends, 0);
    for (int j = 0; j < n; j++) {
      long digits = (long) (key.applyAsDouble(j) * (1L << KEY_BITS));
      unsorted[j] = (Math.max(0, Math.min(digits, (1L << KEY_BITS) - 1)) << LABEL_BITS) | j;
      ends[bucket(unsorted[j]) + 1]++;
    }
    for (int bucket = 1; bucket <= n; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    for (long entry : unsorted) {
      sorted[ends[bucket(entry)]++] = entry;
    }
    int from = 0;
    for (int bucket = 0; bucket < n; bucket++) {
      if (ends[bucket] - from > 1) {
        Arrays.sort(sorted, from, ends[bucket]);
      }
      from = ends[bucket];
    }
  }

  /** Returns the particles' values in the order found last. */
  double[] arrange(double[] values) {
    double[] arranged = new double[values.length];
    for (int j = 0; j < arranged.length; j++) {
      arranged[j] = values[(int) (sorted[j] & Integer.MAX_VALUE)];
    }
    return arranged;
  }

  private int bucket(long entry) {
    return (int) (((entry >>> LABEL_BITS) * sorted.length) >>> KEY_BITS);
  }
}
