package qmcheck.internal.measure.l2;

import java.util.Arrays;
import java.util.function.Function;
import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.ScaledDoubleDouble;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.simd.Simd;

/**
 * Warnock's double sum in O(sN²). Point i adds its diagonal term and twice its row over j < i, so
 * the running total gives every prefix.
 */
final class PairwiseSum {
  /** The tiles of rows in one block of work. */
  private static final int BLOCK = 8;

  /** The tiles that plain sums take before they are emptied into compensated ones. */
  private static final int RUN = 128;

  private static final int SCALAR_SLOWDOWN = 4;

  // Lambdas, since a method reference would load a vector class where the module is absent.
  private static final Simd MIN = new Simd(() -> VectorTiles.warmUp(L2Metric.STAR));
  private static final Simd BRIDGE = new Simd(() -> VectorTiles.warmUp(L2Metric.MIXTURE));

  private final Factors factors;
  private final Tiles tiles;

  private PairwiseSum(Factors factors, Tiles tiles) {
    this.factors = factors;
    this.tiles = tiles;
  }

  static void announce(L2Metric form, int dimension, long size) {
    simd(form).announce(SCALAR_SLOWDOWN * seconds(form, dimension, size));
  }

  private static Simd simd(L2Metric form) {
    return form.separable() ? MIN : BRIDGE;
  }

  static double seconds(L2Metric metric, int dimension, long size) {
    return 2.5e-11 * factorCount(metric, dimension, size);
  }

  static L2Curve curve(L2Kernel kernel, double[][] points, ParallelRunner runner) {
    return curve(kernel, points, PairwiseSum::quickest, runner);
  }

  static L2Curve curve(
      L2Kernel kernel, double[][] points, Function<Factors, Tiles> tiles, ParallelRunner runner) {
    Factors factors = new Factors(kernel, points);
    PairwiseSum sum = new PairwiseSum(factors, ScreenedTiles.of(kernel, points, factors, tiles));
    L2Formula formula = new L2Formula(kernel);
    ScaledDoubleDouble[] pairs = new ScaledDoubleDouble[points.length];
    ScaledDoubleDouble[] singles = new ScaledDoubleDouble[points.length];
    int blockSize = BLOCK * Tiles.WIDTH;
    int blocks = (points.length - 1) / blockSize + 1;
    runner.forEach(
        kernel.metric.id(),
        blocks,
        index -> {
          int first = Triangle.row(index, blocks) * blockSize;
          CompensatedSum[] rows = sum.rows(first, Math.min(blockSize, points.length - first));
          for (int i = first; i < first + rows.length; i++) {
            pairs[i] = rows[i - first].wide().scaled(factors.exponents[i] + 1);
            singles[i] = formula.single(points[i]);
          }
        });
    return new L2Curve(formula, pairs, singles);
  }

  private static double factorCount(L2Metric metric, int dimension, long size) {
    double values = metric.separable() ? dimension + 2.0 : 4.0 * dimension;
    boolean twice =
        metric.separable() && metric != L2Metric.STAR && dimension > L2Kernel.UNSCALED_DIMENSIONS;
    return 0.5 * size * size * (twice ? 2 * values : values);
  }

  private static Tiles quickest(Factors factors) {
    Simd simd = simd(factors.metric);
    if (!simd.expect(
        SCALAR_SLOWDOWN * seconds(factors.metric, factors.dimension(), factors.size()))) {
      return new ScalarTiles(factors);
    }
    Tiles vector = VectorTiles.of(factors);
    Tiles meanwhile = simd.ready() ? vector : new ScalarTiles(factors);
    return (rowTile, from, to, sums, offset) ->
        (simd.ready() ? vector : meanwhile).add(rowTile, from, to, sums, offset);
  }

  /** Returns, for each of so many rows, its sum over j < i plus half its diagonal. */
  private CompensatedSum[] rows(int first, int count) {
    CompensatedSum[] rows = new CompensatedSum[count];
    Arrays.setAll(rows, r -> withinTile(first + r));
    int firstTile = first / Tiles.WIDTH;
    int lastTile = (first + count - 1) / Tiles.WIDTH;
    double[] sums = new double[BLOCK * Tiles.WIDTH * Tiles.SUMS];
    for (int run = 0; run < lastTile; run += RUN) {
      for (int from = run; from < Math.min(run + RUN, lastTile); from += Tiles.SPAN) {
        for (int tile = Math.max(firstTile, from + 1); tile <= lastTile; tile++) {
          int offset = (tile - firstTile) * Tiles.WIDTH * Tiles.SUMS;
          tiles.add(tile, from, Math.min(from + Tiles.SPAN, tile), sums, offset);
        }
      }
      empty(sums, rows);
    }
    return rows;
  }

  private CompensatedSum withinTile(int row) {
    CompensatedSum sum = new CompensatedSum();
    for (int column = row - row % Tiles.WIDTH; column < row; column++) {
      sum.add(factors.product(row, column));
    }
    sum.add(factors.product(row, row) / 2);
    return sum;
  }

  private static void empty(double[] sums, CompensatedSum[] rows) {
    for (int i = 0; i < rows.length * Tiles.SUMS; i++) {
      rows[i / Tiles.SUMS].add(sums[i]);
    }
    Arrays.fill(sums, 0);
  }
}
