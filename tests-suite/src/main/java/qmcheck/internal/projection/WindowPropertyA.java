package qmcheck.internal.projection;

import java.util.List;
import java.util.Optional;
import qmcheck.api.GeneratingMatrices;

/**
 * Sobol's Property A′ on windows. A window of w axes has it if its first 4^w points put one in each
 * cube of side 1/4, that is, if the first two rows of its matrices are independent over 2w columns.
 *
 * @param windows how many were tested
 * @param lacking those that lack it
 */
public record WindowPropertyA(int windows, List<int[]> lacking) {

  /** Tests the windows of base-2 matrices, unless there are none or the columns are too few. */
  public static Optional<WindowPropertyA> of(GeneratingMatrices matrices, List<int[]> windows) {
    if (matrices.base() != 2
        || windows.isEmpty()
        || matrices.columns() < 2 * windows.get(0).length) {
      return Optional.empty();
    }
    List<int[]> lacking = windows.stream().filter(axes -> !holds(matrices, axes)).toList();
    return Optional.of(new WindowPropertyA(windows.size(), lacking));
  }

  private static boolean holds(GeneratingMatrices matrices, int[] axes) {
    long[] span = new long[2 * axes.length];
    for (int column = 0; column < span.length; column++) {
      long cube = 0;
      for (int axis : axes) {
        cube = cube << 2 | matrices.column(axis, column) >>> (Long.SIZE - 2);
      }
      if (!EmptyBoxes.insert(span, cube)) {
        return false;
      }
    }
    return true;
  }
}
