package qmcheck.internal.measure.l2;

import java.util.function.Function;
import java.util.stream.IntStream;
import qmcheck.internal.measure.PointSets;

/**
 * Skips the tiles that the leading axes alone show to be negligible.
 *
 * <p>For T* and T no factor exceeds that of the row's diagonal, so a product that is far below the
 * diagonal after some axes stays so. In high dimension that holds for nearly every pair. Skipping
 * them also avoids subnormal products, which some processors multiply a hundred times more slowly.
 */
final class ScreenedTiles implements Tiles {
  /** Random pairs fall below 2^−130 times the diagonal of T* within these 190 axes. */
  private static final int LEADING_AXES = L2Kernel.UNSCALED_DIMENSIONS;

  /** A million points have 2^16 tiles, so all that is skipped stays below the rounding error. */
  private static final double NEGLIGIBLE = 0x1p-72;

  private final Tiles all;
  private final Tiles leading;

  // [row]: the greatest sum over the leading axes that may be skipped.
  private final double[] limits;

  private ScreenedTiles(Factors allFactors, Tiles all, Factors leadingFactors, Tiles leading) {
    this.all = all;
    this.leading = leading;
    this.limits = new double[allFactors.size()];
    for (int row = 0; row < limits.length; row++) {
      double limit = NEGLIGIBLE * leadingFactors.product(row, row);
      // A diagonal that has underflowed bounds nothing, unless it is truly zero.
      boolean bounds = limit >= Double.MIN_NORMAL || allFactors.product(row, row) == 0;
      limits[row] = bounds ? limit : -1;
    }
  }

  /** Returns the kernel's tiles, screened if it is one that decays and the dimension is high. */
  static Tiles of(
      L2Kernel kernel, double[][] points, Factors factors, Function<Factors, Tiles> tiles) {
    boolean decays = kernel.metric == L2Metric.STAR || kernel.metric == L2Metric.UNANCHORED;
    if (!decays || kernel.isWeighted() || kernel.dimension < 2 * LEADING_AXES) {
      return tiles.apply(factors);
    }
    Factors leading =
        new Factors(
            kernel.metric, PointSets.project(points, IntStream.range(0, LEADING_AXES).toArray()));
    return new ScreenedTiles(factors, tiles.apply(factors), leading, tiles.apply(leading));
  }

  @Override
  public void add(int rowTile, int from, int to, double[] sums, int offset) {
    if (negligible(rowTile, from, to)) {
      return;
    }
    for (int tile = from; tile < to; tile++) {
      if (!negligible(rowTile, tile, tile + 1)) {
        all.add(rowTile, tile, tile + 1, sums, offset);
      }
    }
  }

  private boolean negligible(int rowTile, int from, int to) {
    double[] sums = new double[WIDTH * SUMS];
    leading.add(rowTile, from, to, sums, 0);
    for (int r = 0; r < Math.min(WIDTH, limits.length - rowTile * WIDTH); r++) {
      double sum = 0;
      for (int lane = 0; lane < SUMS; lane++) {
        sum += sums[r * SUMS + lane];
      }
      if (sum > limits[rowTile * WIDTH + r]) {
        return false;
      }
    }
    return true;
  }
}
