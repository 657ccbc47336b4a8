package qmcheck.internal.measure.net;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Gathers the maxima of one axis with those before it, and counts t-values over many axes. */
final class PairTally implements PairTValues.Visitor {

  /**
   * Two sizes are counted at once, which halves the increments. A bin is t at an even m, times 32,
   * plus t at the next.
   */
  private static final int BINS = 32 * 32;

  /** For each bin, a bit for its first t in the low half and for its second in the high half. */
  private static final long[] BITS =
      IntStream.range(0, BINS).mapToLong(bin -> 1L << (bin / 32) | 1L << (32 + bin % 32)).toArray();

  private final PairTValues.Scanner scanner;
  private final int maxM;
  private final int stripWidth;
  private final int[][] counts;

  /** The last axis's worst t at each m. */
  final int[] worst;

  /** [m][strip]: its worst t with each strip of axes. */
  int[][] heat = {};

  double criterion;

  PairTally(PairTValues.Scanner scanner, int maxM, int stripWidth) {
    this.scanner = scanner;
    this.maxM = maxM;
    this.stripWidth = stripWidth;
    this.counts = new int[maxM / 2 + 1][BINS];
    this.worst = new int[maxM + 1];
  }

  void scan(int axis) {
    Arrays.fill(worst, 0);
    heat = new int[maxM + 1][axis / stripWidth + 1];
    criterion = 0;
    scanner.scan(axis, 0, axis, this);
  }

  /** Adds the counts so far, times a sign, to {@code histogram[m][t]}. */
  void addTo(long[][] histogram, int sign) {
    for (int m = 0; m <= maxM; m += 2) {
      for (int bin = 0; bin < 32 * (m + 1); bin++) {
        int count = sign * counts[m / 2][bin];
        histogram[m][bin / 32] += count;
        if (count != 0 && m < maxM) {
          histogram[m + 1][bin % 32] += count;
        }
      }
    }
  }

  @Override
  public void accept(int first, int from, int to, int[][] t) {
    for (int start = from; start < to; ) {
      int strip = (first + start) / stripWidth;
      int end = Math.min(to, (strip + 1) * stripWidth - first);
      for (int m = 0; m <= maxM; m += 2) {
        int next = Math.min(maxM, m + 1);
        long seen = count(t[m], t[next], start, end, counts[m / 2]);
        note(m, (int) seen, strip, t[m], first, start);
        note(next, (int) (seen >>> 32), strip, t[next], first, start);
      }
      start = end;
    }
  }

  /** The weights fall, so only a t above all earlier ones can raise the criterion. */
  private void note(int m, int seen, int strip, int[] t, int first, int from) {
    int greatest = 31 - Integer.numberOfLeadingZeros(seen);
    heat[m][strip] = Math.max(heat[m][strip], greatest);
    for (int k = from; greatest > worst[m]; k++) {
      if (t[k] > worst[m]) {
        worst[m] = t[k];
        criterion =
            Math.max(criterion, JoeKuoCriterion.term(t[k] * JoeKuoCriterion.weight(first + k), m));
      }
    }
  }

  /** Adds the t-values at two sizes to their bins, and returns the {@link #BITS} of all. */
  private static long count(int[] even, int[] odd, int from, int to, int[] counts) {
    long seen = 0;
    for (int k = from; k < to; k++) {
      int bin = even[k] << 5 | odd[k];
      counts[bin]++;
      seen |= BITS[bin];
    }
    return seen;
  }
}
