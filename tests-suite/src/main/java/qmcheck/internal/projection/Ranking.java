package qmcheck.internal.projection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import qmcheck.internal.measure.net.PairSummary;

/** The projections with the highest scores, and a histogram of all scores. Threads may share it. */
public final class Ranking {

  private final int capacity;
  private final TreeSet<Entry> entries;
  private final long[] histogram = new long[Long.SIZE];

  /** The least score that can still enter, which spares most projections the lock. */
  private volatile double threshold = Double.NEGATIVE_INFINITY;

  /** A projection's axes in increasing order, counted from 0, and its score. */
  public record Entry(int[] axes, double score) {}

  Ranking(int capacity, Comparator<int[]> ties) {
    this.capacity = capacity;
    this.entries =
        new TreeSet<>(
            Comparator.comparingDouble(Entry::score).reversed().thenComparing(Entry::axes, ties));
  }

  /** Returns the worst first. */
  public synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  public synchronized Entry worst() {
    return entries.first();
  }

  /** Where the scores are t-values, returns the counts of t = 0, 1, …, up to the worst. */
  public synchronized long[] histogram() {
    return PairSummary.trimmed(histogram);
  }

  synchronized void add(int[] axes, double score) {
    histogram[bin(score)]++;
    offer(new Entry(axes, score));
  }

  void addRow(int[] later, IntToDoubleFunction scores) {
    int[] counts = new int[histogram.length];
    for (int first = 0; first < later[0]; first++) {
      double score = scores.applyAsDouble(first);
      counts[bin(score)]++;
      if (score >= threshold) {
        offer(new Entry(prepend(first, later), score));
      }
    }
    synchronized (this) {
      Arrays.setAll(histogram, t -> histogram[t] + counts[t]);
    }
  }

  private int bin(double score) {
    return Math.max(0, Math.min(histogram.length - 1, (int) score));
  }

  private synchronized void offer(Entry entry) {
    entries.add(entry);
    if (entries.size() > capacity) {
      entries.pollLast();
      threshold = entries.last().score;
    }
  }

  static int[] prepend(int first, int[] later) {
    return later.length == 1 ? new int[] {first, later[0]} : new int[] {first, later[0], later[1]};
  }
}
