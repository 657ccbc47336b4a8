package qmcheck.internal.measure.net;

import java.util.stream.IntStream;

/**
 * The criterion D(6) of Joe and Kuo (2008). For an axis it is the greatest T⁶/(m − T + 1) over m ≤
 * 31 and the earlier axes j, where T is their t-value at m times 0.9999^j.
 */
public final class JoeKuoCriterion {

  public static final int MAX_M = 31;

  private static final double WEIGHT = 0.9999;

  /** A weight is the product of two entries, since a power is too slow to take for each pair. */
  private static final int TABULATED = 256;

  private static final double[] LOW_POWERS = powers(1);
  private static final double[] HIGH_POWERS = powers(TABULATED);

  private JoeKuoCriterion() {}

  /** The pair and size that give an axis its D(6). */
  public record Term(int partner, int m, int t, double value) {}

  /** Returns the weight of an earlier axis, counted from 0. */
  public static double weight(int partner) {
    return partner < TABULATED * TABULATED
        ? LOW_POWERS[partner % TABULATED] * HIGH_POWERS[partner / TABULATED]
        : StrictMath.pow(WEIGHT, partner);
  }

  private static double[] powers(int step) {
    return IntStream.range(0, TABULATED)
        .mapToDouble(k -> StrictMath.pow(WEIGHT, k * step))
        .toArray();
  }

  /** Returns T⁶/(m − T + 1). */
  public static double term(double weightedT, int m) {
    double cube = weightedT * weightedT * weightedT;
    return cube * cube / (m - weightedT + 1);
  }

  /** Returns the greatest term, given {@code t[m][j]} for the earlier axes j. */
  public static Term of(int[][] t) {
    Term greatest = new Term(0, 0, 0, 0);
    for (int m = 1; m < t.length; m++) {
      // The weights fall, so only a t above all earlier ones can give a greater term.
      int record = 0;
      for (int j = 0; j < t[m].length; j++) {
        if (t[m][j] > record) {
          record = t[m][j];
          double value = term(record * weight(j), m);
          greatest = value > greatest.value ? new Term(j, m, record, value) : greatest;
        }
      }
    }
    return greatest;
  }

  /** Returns how many of the first axes weigh enough for a term of this value at m or below. */
  public static int reach(double value, int m, int axes) {
    int low = 0;
    for (int high = axes; low < high; ) {
      int middle = (low + high) >>> 1;
      if (term((m - 1) * weight(middle), m) >= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Lowers each {@code limits[m]} to the greatest t whose term with a partner is below the bound.
   */
  public static void restrict(int[] limits, int partner, double bound) {
    double weight = weight(partner);
    int t = 0;
    for (int m = 1; m < limits.length; m++) {
      while (t < m - 1 && term((t + 1) * weight, m) < bound) {
        t++;
      }
      limits[m] = Math.min(limits[m], t);
    }
  }
}
