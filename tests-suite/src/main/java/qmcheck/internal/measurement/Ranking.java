package qmcheck.internal.measurement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * The projections with the highest scores. Ties go to the earlier axes, whatever thread is first.
 */
final class Ranking {
  private final int capacity;
  private final TreeSet<Entry> entries =
      new TreeSet<>(
          Comparator.comparingDouble(Entry::score)
              .reversed()
              .thenComparing(Entry::axes, Arrays::compare));
  private volatile double threshold = Double.NEGATIVE_INFINITY;

  record Entry(double score, int[] axes) {}

  Ranking(int capacity) {
    this.capacity = capacity;
  }

  /** Returns whether a score could enter, which spares most callers the lock and the array. */
  boolean admits(double score) {
    return score >= threshold;
  }

  synchronized void offer(double score, int... axes) {
    entries.add(new Entry(score, axes));
    if (entries.size() > capacity) {
      entries.pollLast();
      threshold = entries.isEmpty() ? Double.POSITIVE_INFINITY : entries.last().score;
    }
  }

  synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }
}
