package qmcheck.internal.measure.net;

/**
 * The t-values, for every m at once, of one unit upper triangular matrix C with a batch of others.
 *
 * <p>In the coordinates where C is the identity, the other matrix is K = C'·C⁻¹. Taking d rows of C
 * removes the first d columns of K, so t depends on the last column from which K's columns still
 * span the first rows. The columns are inserted in order into an XOR basis, whose pivots are first
 * non-zero rows. On a collision the later column stays and the sum is reduced further. If pivot r
 * holds column p(r), then t = m − min(m, min over r of p(r) + r + 1). No step needs a branch.
 *
 * <p>An instance has working memory, and serves one thread.
 */
interface PairLanes {
  /** The matrices in a batch. */
  int BATCH = 128;

  /**
   * Writes {@code t[m][lane]} for m from 1 to the number of columns and at least the lanes from
   * {@code from} up to {@code to}.
   *
   * @param inverse the columns of C⁻¹, as {@link UnitTriangular#inverse} gives them
   * @param batch column c of each other matrix, at {@code batch[c][lane]}
   */
  void compute(int[] inverse, int[][] batch, int from, int to, int[][] t);
}
