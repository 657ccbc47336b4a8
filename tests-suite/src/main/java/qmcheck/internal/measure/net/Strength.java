package qmcheck.internal.measure.net;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The strength m − t of a net: the most digits for which every shape is balanced. Any shape coarser
 * than a balanced one is balanced, so level k need only test the shapes of exactly k digits.
 *
 * @param proven every shape of so many digits is balanced
 * @param unbalanced the digits, by axis, of an unbalanced shape with one digit more; null if the
 *     strength is m, or if the search stopped short
 * @param secondsNeeded if the search stopped short, the most that the next level could take
 */
record Strength(int proven, int @Nullable [] unbalanced, double secondsNeeded) {

  /** Starts from m and steps down at each unbalanced shape, which suits a few axes. */
  static Strength descending(ShapeTest test, int dimension, int m) {
    Search search = new Search(test, dimension, m, false);
    for (int axis = 0; axis < dimension; axis++) {
      search.extend(axis, 0);
    }
    return new Strength(search.level, search.unbalanced, 0);
  }

  /** Works up from one digit, since each level has many times the shapes of the one before. */
  static Strength ascending(
      Supplier<ShapeTest> tests, int dimension, int m, double seconds, ParallelRunner runner) {
    ShapeTest probe = tests.get();
    double shapes = 1;
    for (int level = 1; level <= m; level++) {
      shapes *= (dimension + level - 1.0) / level;
      double needed = shapes * probe.nanoseconds(level) * 1e-9;
      // If a whole level is over the budget, test only the shapes on its last axes.
      int first = needed > seconds ? affordableStart(dimension, level, 10 * needed / seconds) : 0;
      int[] unbalanced =
          firstUnbalanced(
              tests, dimension, first, level, needed < 0.01 ? ParallelRunner.SERIAL : runner);
      if (unbalanced != null || first > 0) {
        return new Strength(level - 1, unbalanced, unbalanced == null ? needed : 0);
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
  private static int @Nullable [] firstUnbalanced(
      Supplier<ShapeTest> tests, int dimension, int first, int level, ParallelRunner runner) {
    int blocks = dimension - first;
    int[][] unbalancedByBlock = new int[blocks][];
    AtomicInteger earliest = new AtomicInteger(blocks);
    runner.forEach(
        "boxes of " + level + " digits",
        blocks,
        block -> {
          if (block < earliest.get()) {
            Search search = new Search(tests.get(), dimension, level, true);
            search.extend(dimension - 1 - block, 0);
            if (search.unbalanced != null) {
              unbalancedByBlock[block] = search.unbalanced;
              earliest.accumulateAndGet(block, Math::min);
            }
          }
        });
    return earliest.get() < blocks ? unbalancedByBlock[earliest.get()] : null;
  }

  private static final class Search {
    private final ShapeTest test;
    private final int dimension;
    private final boolean stopAtFirst;
    private final BoxShape shape;
    private int level;
    private int @Nullable [] unbalanced;

    Search(ShapeTest test, int dimension, int level, boolean stopAtFirst) {
      this.test = test;
      this.dimension = dimension;
      this.level = level;
      this.stopAtFirst = stopAtFirst;
      this.shape = new BoxShape(level + 1);
    }

    /** Tests the shapes whose next axis is this one; earlier axes have {@code used} digits. */
    void extend(int axis, int used) {
      int at = shape.length++;
      shape.axes[at] = axis;
      for (shape.digits[at] = level - used; used < level && !test.isBalanced(shape); ) {
        unbalanced = shape.dense(dimension);
        level = stopAtFirst ? 0 : level - 1;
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
