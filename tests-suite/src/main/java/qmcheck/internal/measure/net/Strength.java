package qmcheck.internal.measure.net;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The strength m − t of a net: the most digits for which every shape is balanced. A shape inside a
 * balanced one is balanced too, so each level need only test the shapes of exactly its size.
 *
 * @param proven every shape of so many digits is balanced
 * @param flaw the digits, by axis, of an unbalanced shape with one digit more; null if the strength
 *     is m, or if the search stopped short
 * @param secondsNeeded if the search stopped short, the most that the next level could take
 */
record Strength(int proven, int @Nullable [] flaw, double secondsNeeded) {

  /** Starts from m and steps down at each flaw, which suits a few axes. */
  static Strength descending(Balance balance, int dimension, int m) {
    Search search = new Search(balance, dimension, m, false);
    for (int axis = 0; axis < dimension; axis++) {
      search.extend(axis, 0);
    }
    return new Strength(search.level, search.flaw, 0);
  }

  /** Climbs from one digit, since each level has many times the shapes of the one before. */
  static Strength ascending(
      Supplier<Balance> balances, int dimension, int m, double seconds, ParallelRunner runner) {
    Balance probe = balances.get();
    double shapes = 1;
    for (int level = 1; level <= m; level++) {
      shapes *= (dimension + level - 1.0) / level;
      double needed = shapes * probe.cost(level) * 1e-9;
      // A level that is too dear to finish may still show a flaw among its last axes.
      int first = needed > seconds ? affordableStart(dimension, level, 10 * needed / seconds) : 0;
      int[] flaw =
          firstFlaw(
              balances, dimension, first, level, needed < 0.01 ? ParallelRunner.SERIAL : runner);
      if (flaw != null || first > 0) {
        return new Strength(level - 1, flaw, flaw == null ? needed : 0);
      }
    }
    return new Strength(m, null, 0);
  }

  private static int affordableStart(int dimension, int level, double excess) {
    int first = 0;
    for (double share = excess; share > 1 && first < dimension; first++) {
      share *= (dimension - first - 1.0) / (dimension - first + level - 1.0);
    }
    return first;
  }

  /** Block k takes the shapes whose lowest axis is the kth from the end: cheap blocks first. */
  private static int @Nullable [] firstFlaw(
      Supplier<Balance> balances, int dimension, int first, int level, ParallelRunner runner) {
    int blocks = dimension - first;
    int[][] flaws = new int[blocks][];
    AtomicInteger earliest = new AtomicInteger(blocks);
    runner.forEach(
        "boxes of " + level + " digits",
        blocks,
        block -> {
          if (block < earliest.get()) {
            Search search = new Search(balances.get(), dimension, level, true);
            search.extend(dimension - 1 - block, 0);
            if (search.flaw != null) {
              flaws[block] = search.flaw;
              earliest.accumulateAndGet(block, Math::min);
            }
          }
        });
    return earliest.get() < blocks ? flaws[earliest.get()] : null;
  }

  private static final class Search {
    private final Balance balance;
    private final int dimension;
    private final boolean stopAtFlaw;
    private final BoxShape shape;
    private int level;
    private int @Nullable [] flaw;

    Search(Balance balance, int dimension, int level, boolean stopAtFlaw) {
      this.balance = balance;
      this.dimension = dimension;
      this.level = level;
      this.stopAtFlaw = stopAtFlaw;
      this.shape = new BoxShape(level + 1);
    }

    /** Tests the shapes that go on with this axis, {@code used} digits being taken already. */
    void extend(int axis, int used) {
      int at = shape.length++;
      shape.axes[at] = axis;
      for (shape.digits[at] = level - used; used < level && !balance.holds(shape); ) {
        flaw = shape.dense(dimension);
        level = stopAtFlaw ? 0 : level - 1;
        shape.digits[at] = level - used;
      }
      for (int digits = 1; used + digits < level; digits++) {
        shape.digits[at] = digits;
        for (int next = axis + 1; next < dimension && used + digits < level; next++) {
          extend(next, used + digits);
        }
      }
      shape.length--;
    }
  }
}
