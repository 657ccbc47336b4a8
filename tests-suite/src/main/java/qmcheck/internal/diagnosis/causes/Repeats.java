package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.FirstPositions;
import qmcheck.internal.random.Hash;
import qmcheck.internal.source.Sample;

/**
 * Which of the sample's points came before.
 *
 * @param ranks for each point, its place among the distinct ones
 * @param firsts the index at which each distinct point first comes
 */
record Repeats(int[] ranks, int[] firsts) {
  static Repeats in(CheckContext context) {
    return context.once(Repeats.class, () -> of(context.sample()));
  }

  private static Repeats of(Sample sample) {
    long[] hashes = new long[sample.size()];
    for (double[] axis : sample.axes()) {
      Arrays.setAll(hashes, n -> Hash.key(hashes[n], Double.doubleToRawLongBits(axis[n])));
    }
    FirstPositions seen = new FirstPositions(hashes.length);
    int[] ranks = new int[hashes.length];
    int[] firsts = new int[hashes.length];
    int distinct = 0;
    for (int n = 0; n < hashes.length; n++) {
      int first = seen.add(hashes[n], n);
      if (first == n) {
        firsts[distinct] = n;
      }
      ranks[n] = first == n ? distinct++ : ranks[first];
    }
    return new Repeats(ranks, Arrays.copyOf(firsts, distinct));
  }

  /** Returns where the points go back to the first, or nothing if they also jump elsewhere. */
  int[] restarts() {
    return IntStream.range(1, ranks.length)
            .allMatch(n -> ranks[n] == 0 || ranks[n] == ranks[n - 1] + 1)
        ? IntStream.range(1, ranks.length).filter(n -> ranks[n] == 0).toArray()
        : new int[0];
  }

  /** Returns whether the points are the distinct ones over and over. */
  boolean periodic() {
    return IntStream.range(0, ranks.length).allMatch(n -> ranks[n] == n % firsts.length);
  }

  /** Returns how many points come before the first repeat. */
  int run() {
    return (int) IntStream.range(0, firsts.length).takeWhile(n -> firsts[n] == n).count();
  }

  /** Returns how often each run of points comes, or 0 if there is no such rule. */
  int copies() {
    int run = run();
    int copies = run < firsts.length ? firsts[run] / run : 0;
    return copies > 1
            && IntStream.range(0, ranks.length)
                .allMatch(n -> ranks[n] == n / (run * copies) * run + n % run)
        ? copies
        : 0;
  }

  /** Returns the share of the distinct points that come again. */
  double repeatedShare() {
    return (double)
            IntStream.range(0, ranks.length)
                .filter(n -> firsts[ranks[n]] < n)
                .map(n -> ranks[n])
                .distinct()
                .count()
        / firsts.length;
  }
}
