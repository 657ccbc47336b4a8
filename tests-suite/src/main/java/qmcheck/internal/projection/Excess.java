package qmcheck.internal.projection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much worse a projection of a candidate is than the baseline's worst among as many dimensions
 * at the same N = 2^m.
 *
 * <p>The candidate's excess is the greatest W_candidate(d, m) − W_baseline(d, m). Since W never
 * falls as d grows, it is attained where d is the last dimension of the projection that causes it.
 *
 * @param dimension that d
 */
public record Excess(NetScan scan, WorstProjections reference, int dimension, int m, int value) {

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

  /** Returns the greatest excess from leastM on at each d where a projection ends, worst first. */
  public static List<Excess> byDimension(NetScan candidate, WorstProjections baseline, int leastM) {
    return IntStream.range(1, candidate.dimension())
        .filter(candidate.projections()::endsAt)
        .mapToObj(axis -> ofAxis(candidate, baseline, axis, leastM))
        .sorted(WORST_FIRST)
        .toList();
  }

  private static Excess ofAxis(NetScan candidate, WorstProjections baseline, int axis, int leastM) {
    int worstM = leastM;
    int worst = Integer.MIN_VALUE;
    for (int m = leastM; m <= Math.min(MAX_M, candidate.maxM()); m++) {
      int value = candidate.t(axis, m) - baseline.worstT(axis + 1, m);
      worstM = value > worst ? m : worstM;
      worst = Math.max(worst, value);
    }
    return new Excess(candidate, baseline, axis + 1, worstM, worst);
  }

  /** Returns the candidate's projection. */
  public NetProjection projection() {
    return scan.worstOf(dimension - 1, m);
  }

  /** Returns the baseline's worst projection. */
  public NetProjection baseline() {
    return reference.worst(dimension, m);
  }
}
