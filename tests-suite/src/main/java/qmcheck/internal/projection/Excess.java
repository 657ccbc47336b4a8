package qmcheck.internal.projection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pair of a candidate beside the baseline's worst among as many dimensions at the same N.
 *
 * <p>The candidate's excess is the greatest W_candidate(d, m) − W_baseline(d, m). Since W never
 * falls as d grows, it is attained where d is the later dimension of the pair that causes it.
 */
public record Excess(AxisPair pair, AxisPair baseline) {
  /** The excess is taken over every N = 2^m up to this m. */
  public static final int MAX_M = 24;

  /** The least excess that marks a poor table. Published tables come within 2 of one another. */
  public static final int POOR = 3;

  // Of equal excesses, the one at the smaller N reaches more users.
  private static final Comparator<Excess> WORST_FIRST =
      Comparator.comparingInt(Excess::value)
          .reversed()
          .thenComparingInt(Excess::m)
          .thenComparingInt(Excess::dimension);

  /** Returns what each dimension from 2 causes with those before it from leastM on, worst first. */
  public static List<Excess> byDimension(NetPairScan candidate, WorstPairs baseline, int leastM) {
    return IntStream.range(1, candidate.dimension())
        .mapToObj(
            axis ->
                IntStream.rangeClosed(leastM, Math.min(MAX_M, candidate.maxM()))
                    .mapToObj(
                        m -> new Excess(candidate.worstOf(axis, m), baseline.worst(axis + 1, m)))
                    .min(WORST_FIRST)
                    .orElseThrow())
        .sorted(WORST_FIRST)
        .toList();
  }

  public int value() {
    return pair.t() - baseline.t();
  }

  /** Returns the d at which it occurs. */
  public int dimension() {
    return pair.second() + 1;
  }

  /** Returns the m at which it occurs. */
  public int m() {
    return pair.m();
  }
}
