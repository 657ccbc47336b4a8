package qmcheck.internal.gate.repair;

import java.util.BitSet;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.WorstPairs;

/**
 * The gate's rule, pair by pair: the excess is below the margin exactly when every pair i < j has t
 * < W_baseline(j, m) + margin at every m.
 */
final class PairLimits {
  private final int margin;

  // [m][later axis]
  private final int[][] baseline;

  /**
   * How a row sits with some others.
   *
   * @param conflicts the axes with which it fails the gate
   * @param penalty the sum of 4^excess over all pairs and m with an excess; 0 if it would not warn
   */
  record Fit(BitSet conflicts, double penalty) {}

  PairLimits(WorstPairs reference, int axes, int margin) {
    this.margin = margin;
    this.baseline = new int[Excess.MAX_M + 1][axes];
    for (int m = 0; m <= Excess.MAX_M; m++) {
      for (int axis = 1; axis < axes; axis++) {
        baseline[m][axis] = reference.worst(axis + 1, m).t();
      }
    }
  }

  /** Judges {@code t[m][other]}, the t-values of an axis with the first axes. */
  Fit fit(int axis, int[][] t, BitSet ignored) {
    BitSet conflicts = new BitSet();
    double penalty = 0;
    for (int m = 1; m <= Excess.MAX_M; m++) {
      for (int other = 0; other < t[m].length; other++) {
        int excess = t[m][other] - baseline[m][Math.max(axis, other)];
        if (excess > 0 && other != axis && !ignored.get(other)) {
          penalty += Math.scalb(1.0, 2 * excess);
          if (excess >= margin) {
            conflicts.set(other);
          }
        }
      }
    }
    return new Fit(conflicts, penalty);
  }
}
