package qmcheck.internal.gate;

import org.jspecify.annotations.Nullable;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.AxisPair;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.WorstPairs;
import qmcheck.internal.sobol.JoeKuo;

/**
 * W_baseline for every d and m that a candidate has.
 *
 * <p>Where the baseline ends, the built-in table's W takes over, but never falls below what the
 * baseline had reached. Splicing their rows instead would make up pairs that neither has, perhaps
 * of one polynomial twice, and those would excuse anything. Past the built-in table W stays level.
 */
public final class BaselinePairs implements WorstPairs {
  private final @Nullable NetPairScan baseline;
  private final NetPairScan widest;

  private BaselinePairs(@Nullable NetPairScan baseline, NetPairScan widest) {
    this.baseline = baseline;
    this.widest = widest;
  }

  /** Scans as far as {@code depth}, or at least as far as the gate's rule looks. */
  static BaselinePairs of(GateInput baseline, int dimension, int depth, ParallelRunner runner) {
    int shared = Math.min(dimension, baseline.dimension());
    NetPairScan own = shared < 2 ? null : scan(baseline, shared, depth, runner);
    boolean complete =
        own != null && shared == dimension && own.maxM() >= Math.min(depth, Excess.MAX_M);
    if (own != null && (complete || baseline.builtIn())) {
      return new BaselinePairs(own, own);
    }
    int reach = Math.min(dimension, JoeKuo.DIMENSIONS);
    return new BaselinePairs(own, scan(GateInput.Table.BUILT_IN, reach, depth, runner));
  }

  private static NetPairScan scan(
      GateInput input, int dimension, int depth, ParallelRunner runner) {
    ParallelRunner named = GateRun.stage(runner, "pairs of " + input.name());
    int maxM = Math.min(depth, input.columns());
    return NetPairScan.of(input.first(dimension).matrices(), dimension, maxM, named);
  }

  @Override
  public AxisPair worst(int dimension, int m) {
    if (baseline == null || m > baseline.maxM()) {
      return upTo(widest, dimension, m);
    }
    AxisPair own = upTo(baseline, dimension, m);
    if (dimension <= baseline.dimension()) {
      return own;
    }
    AxisPair builtIn = upTo(widest, dimension, m);
    return builtIn.t() > own.t() ? builtIn : own;
  }

  private static AxisPair upTo(NetPairScan scan, int dimension, int m) {
    return scan.worst(Math.min(dimension, scan.dimension()), m);
  }

  /**
   * Returns how many dimensions can fail. A valid row has t < m with any other, so none can once
   * the baseline's own W is within the margin of that at every m.
   */
  public int horizon(int dimension, int maxM, int margin) {
    for (int d = 2; d <= dimension; d++) {
      boolean reachable = false;
      for (int m = 1; m <= maxM; m++) {
        reachable |= worst(d, m).t() < m - margin;
      }
      if (!reachable) {
        return d - 1;
      }
    }
    return dimension;
  }

  /** Returns the scan of the baseline alone, if it covers so many dimensions and this m. */
  @Nullable NetPairScan own(int dimension, int m) {
    return baseline != null && baseline.dimension() >= dimension && baseline.maxM() >= m
        ? baseline
        : null;
  }

  /** Returns the scan that covers so many dimensions at this m, if there is one. */
  @Nullable NetPairScan covering(int dimension, int m) {
    NetPairScan own = own(dimension, m);
    return own == null && widest.dimension() >= dimension && widest.maxM() >= m ? widest : own;
  }
}
