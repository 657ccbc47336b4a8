package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.random.Hash;

/**
 * Finds axes that share more leading direction numbers than chance explains. Two that share k of
 * them have the same first 2^k points.
 */
public final class TwinRows {

  /** The number of twins that chance may be expected to give, at most, at any one limit. */
  private static final double CHANCE = 1e-3;

  /** The lowest limit, that of dimension 2. */
  private static final int FEWEST = limit(2);

  private TwinRows() {}

  /**
   * Two axes, counted from 0, that are twins.
   *
   * @param shared the number of leading columns in which they agree
   */
  public record Twin(int first, int second, int shared) {}

  /**
   * Returns the least k that makes twins of a dimension and an earlier one. The first k values have
   * k(k − 1)/2 free bits, and there are about d²/2 pairs.
   */
  public static int limit(int dimension) {
    int k = 2;
    while (Math.scalb((double) dimension * dimension / 2, -k * (k - 1) / 2) > CHANCE) {
      k++;
    }
    return k;
  }

  /** Returns whether two axes with these leading columns are twins. */
  public static boolean test(int axis, long[] columns, int other, long[] otherColumns) {
    int shared = shared(columns, otherColumns);
    return shared >= FEWEST && shared >= limit(Math.max(axis, other) + 1);
  }

  /**
   * Returns the first twin of each axis that has one before it in some projection.
   *
   * @param unchanged the axes that the baseline has too. Twins among those are not the candidate's
   *     doing
   */
  static List<Twin> find(GateInput net, ProjectionSet projections, BitSet unchanged) {
    int dimension = projections.covered(net.dimension());
    int count = Math.min(net.columns(), JoeKuoCriterion.MAX_M);
    long[][] columns = new long[dimension][];
    Arrays.setAll(columns, axis -> net.columns(axis, count));
    List<Twin> twins = new ArrayList<>();
    Map<List<Long>, List<Integer>> byPrefix = new HashMap<>();
    for (int axis = 1, entered = 0; axis < dimension && limit(axis + 1) <= count; axis++) {
      int k = limit(axis + 1);
      if (k > limit(axis)) {
        byPrefix.clear();
        entered = 0;
      }
      for (; entered < axis; entered++) {
        byPrefix
            .computeIfAbsent(prefix(columns[entered], k), key -> new ArrayList<>())
            .add(entered);
      }
      for (int other : byPrefix.getOrDefault(prefix(columns[axis], k), List.of())) {
        if (projections.joins(other, axis) && !(unchanged.get(other) && unchanged.get(axis))) {
          twins.add(new Twin(other, axis, shared(columns[other], columns[axis])));
          break;
        }
      }
    }
    return twins;
  }

  /** Returns a key for the first columns. The mixing is one-to-one, and spreads their few bits. */
  private static List<Long> prefix(long[] columns, int k) {
    Long[] prefix = new Long[k];
    Arrays.setAll(prefix, c -> Hash.at(columns[c], c));
    return List.of(prefix);
  }

  private static int shared(long[] a, long[] b) {
    int mismatch = Arrays.mismatch(a, b);
    return mismatch < 0 ? a.length : mismatch;
  }
}
