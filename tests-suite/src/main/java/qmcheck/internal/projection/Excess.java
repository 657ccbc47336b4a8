package qmcheck.internal.projection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * A pair of a candidate beside the baseline's worst among as many dimensions at the same N.
 *
 * <p>The candidate's excess is the greatest W_candidate(d, m) − W_baseline(d, m). Since W never
 * falls as d grows, it is attained where d is the later dimension of the pair that causes it.
 */
public record Excess(AxisPair pair, AxisPair baseline) {
  /** The gate looks at every N = 2^m up to this m. */
  public static final int MAX_M = 24;

  // Of equal excesses, the one at the smaller N reaches more users.
  private static final Comparator<Excess> WORST_FIRST =
      Comparator.comparingInt(Excess::value)
          .reversed()
          .thenComparingInt(Excess::m)
          .thenComparingInt(Excess::dimension);

  /** Returns the excess over the dimensions and columns that both have; at least two dimensions. */
  public static Excess of(
      GeneratingMatrices candidate, GeneratingMatrices baseline, ParallelRunner runner) {
    int dimension = Math.min(candidate.dimension(), baseline.dimension());
    int maxM = Math.min(MAX_M, Math.min(candidate.columns(), baseline.columns()));
    return of(
        NetPairScan.of(candidate, dimension, maxM, runner),
        NetPairScan.of(baseline, dimension, maxM, runner));
  }

  /** Returns the excess over a baseline that reaches as far as the candidate. */
  public static Excess of(NetPairScan candidate, WorstPairs baseline) {
    return byDimension(candidate, baseline).get(0);
  }

  /** Returns what each dimension from 2 causes with those before it, the worst first. */
  public static List<Excess> byDimension(NetPairScan candidate, WorstPairs baseline) {
    return IntStream.range(1, candidate.dimension())
        .mapToObj(axis -> ofAxis(candidate, baseline, axis))
        .sorted(WORST_FIRST)
        .toList();
  }

  private static Excess ofAxis(NetPairScan candidate, WorstPairs baseline, int axis) {
    return IntStream.rangeClosed(0, Math.min(MAX_M, candidate.maxM()))
        .mapToObj(m -> new Excess(candidate.worstOf(axis, m), baseline.worst(axis + 1, m)))
        .min(WORST_FIRST)
        .orElseThrow();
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
