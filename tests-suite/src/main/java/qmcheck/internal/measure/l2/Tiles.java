package qmcheck.internal.measure.l2;

/**
 * Sums the kernel over tiles of 16 columns. Each row has 8 running sums, and a tile adds the
 * products of its columns j and j + 8 to sum j. That order is the same at every vector width, so
 * all implementations give the same bits.
 */
interface Tiles {
  int WIDTH = 16;
  int SUMS = WIDTH / 2;

  /** The tiles that one call takes at most. */
  int SPAN = 64;

  /** Returns how many tiles of so many numbers the rows can share in a first-level cache. */
  static int cached(int length) {
    return Math.max(4, 2048 / length);
  }

  /** Returns the values of each point by tile, as [tile][value · 16 + point]. */
  static double[][] pack(double[][] values) {
    double[][] tiles = new double[(values.length - 1) / WIDTH + 1][values[0].length * WIDTH];
    for (int i = 0; i < values.length; i++) {
      double[] tile = tiles[i / WIDTH];
      for (int f = 0; f < values[i].length; f++) {
        tile[f * WIDTH + i % WIDTH] = values[i][f];
      }
    }
    return tiles;
  }

  /**
   * Adds tiles {@code from} to {@code to} − 1, which lie in one span, to the sums of the 16 rows of
   * tile {@code rowTile}. Those sums start at {@code sums[offset]}.
   */
  void add(int rowTile, int from, int to, double[] sums, int offset);
}
