package qmcheck.internal.gate.repair;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.gate.repair.PairLimits.Fit;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.random.Hash;
import qmcheck.internal.sobol.DirectionTable.Row;

/** Looks for one row's initial values, among rows that stay as they are meanwhile. */
final class RowSearch {
  /** The best of so many that pass is taken, which leaves room for the rows that follow. */
  private static final int WANTED = 16;

  private static final int MOST_PAIRS = 1 << 22;
  private static final int FEWEST_DRAWS = 256;

  /** Up to degree 6 there are at most 2^15 choices, which are counted through instead of drawn. */
  private static final int MOST_COUNTED_BITS = 15;

  private static final Comparator<Fit> BEST_FIRST =
      Comparator.<Fit>comparingInt(fit -> fit.conflicts().cardinality())
          .thenComparingDouble(Fit::penalty);

  private final PairTValues pairs;
  private final PairLimits limits;
  private final int axis;
  private final BitSet ignored;
  private final BitSet movable;
  private @Nullable Choice best;

  private int passed;

  record Choice(Row row, Fit fit) {}

  /**
   * Prepares the search for an axis.
   *
   * @param ignored the axes that will change later, and then have to suit this one
   * @param movable the axes with which a conflict is allowed as a last resort
   */
  RowSearch(PairTValues pairs, PairLimits limits, int axis, BitSet ignored, BitSet movable) {
    this.pairs = pairs;
    this.limits = limits;
    this.axis = axis;
    this.ignored = ignored;
    this.movable = movable;
  }

  /**
   * Returns the best values found, unless all conflict with a row that cannot move.
   *
   * @param revert whether to look no further if the baseline's values pass
   */
  Optional<Choice> best(Row original, Optional<Row> baseline, boolean revert, long key) {
    baseline.ifPresent(this::consider);
    if (revert && passed > 0) {
      return Optional.ofNullable(best);
    }
    consider(original);
    int draws = Math.max(FEWEST_DRAWS, MOST_PAIRS / pairs.dimension());
    int bits = freeBits(original.degree());
    draws = bits <= MOST_COUNTED_BITS ? Math.min(draws, 1 << bits) : draws;
    for (int i = 0; i < draws && !satisfied(); i++) {
      consider(original.withInitialValues(draw(original.degree(), key, i)));
    }
    return Optional.ofNullable(best);
  }

  private boolean satisfied() {
    return passed >= WANTED || (best != null && best.fit.penalty() == 0);
  }

  private void consider(Row row) {

    int[][] t = pairs.against(row.columns(Excess.MAX_M), pairs.dimension());
    Fit fit = limits.fit(axis, t, ignored);
    passed += fit.conflicts().isEmpty() ? 1 : 0;
    if (fit.conflicts().stream().allMatch(movable::get)
        && (best == null || BEST_FIRST.compare(fit, best.fit) < 0)) {
      best = new Choice(row, fit);
    }
  }

  /** An odd m_k below 2^k has k − 1 free bits. */
  private static int freeBits(int degree) {
    return degree * (degree - 1) / 2;
  }

  private static long[] draw(int degree, long key, int number) {
    boolean counted = freeBits(degree) <= MOST_COUNTED_BITS;
    // An odd step meets every residue modulo a power of two before it meets one again.
    long count = Hash.at(key, 0) + number * (Hash.at(key, 1) | 1);
    long[] values = new long[degree];
    for (int k = 0; k < degree; k++) {
      long bits = counted ? count >>> freeBits(k) : Hash.at(key, (long) number * degree + k);
      values[k] = (bits & ((1L << k) - 1)) << 1 | 1;
    }
    return values;
  }
}
