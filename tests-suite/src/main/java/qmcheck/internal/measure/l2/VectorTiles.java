package qmcheck.internal.measure.l2;

/** Tiles in vectors, a few rows at a time. */
abstract class VectorTiles implements Tiles {
  /** The values that the rows can share in a first-level cache. */
  private static final int CACHED = 2048;

  final Factors factors;
  private final int rowsAtOnce;

  VectorTiles(Factors factors, int rowsAtOnce) {
    this.factors = factors;
    this.rowsAtOnce = rowsAtOnce;
  }

  /**
   * The compiler counts calls, and those over no tiles are the cheapest to make. The one real call
   * in a round gives it the type profiles that keep the loop's vectors off the heap.
   */
  static Runnable warmUp(L2Metric metric) {
    VectorTiles tiles = of(new Factors(metric, new double[2 * WIDTH][4]));
    double[] sums = new double[WIDTH * SUMS];
    return () -> {
      for (int call = 0; call < 64; call++) {
        tiles.addRows(tiles.factors.rows[1], 0, 0, call == 0 ? 2 : 0, 0, sums, 0);
      }
    };
  }

  static VectorTiles of(Factors factors) {
    return factors.metric.separable()
        ? new VectorMinTiles(factors)
        : new VectorBridgeTiles(factors);
  }

  @Override
  public final void add(int rowTile, int from, int to, double[] sums, int offset) {
    long[] rows = factors.rows[rowTile];
    int step = Math.max(4, CACHED / rows.length);
    for (int first = from; first < to; first += step) {
      int end = Math.min(to, first + step);
      for (int r = 0; r < WIDTH; r += rowsAtOnce) {
        for (int lane = 0; lane < SUMS; lane += VectorLanes.DOUBLES.length()) {
          addRows(rows, r, first, end, lane, sums, offset + r * SUMS + lane);
        }
      }
    }
  }

  /**
   * Adds tiles {@code from} to {@code to} − 1 to one vector of sums, at {@code sums[at]}, for each
   * of the rows that start at point {@code r} of tile {@code a}. With no tiles it returns at once.
   */
  abstract void addRows(long[] a, int r, int from, int to, int lane, double[] sums, int at);
}
