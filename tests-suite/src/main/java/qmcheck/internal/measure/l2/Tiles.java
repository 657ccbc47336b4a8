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

  /**
   * Adds tiles {@code from} to {@code to} − 1, which lie in one span, to the sums of the 16 rows of
   * tile {@code rowTile}. Those sums start at {@code sums[offset]}.
   */
  void add(int rowTile, int from, int to, double[] sums, int offset);
}
