package qmcheck.internal.gate.search;

import qmcheck.internal.measure.net.JoeKuoCriterion;

/**
 * For each sum of the first k rows of a Sobol' matrix, how many leading rows must not span it if
 * the matrix is to keep within limits on its t-values with other matrices.
 *
 * <p>In the coordinates where a partner's matrix is the identity, let a sum of the first b rows be
 * zero in the z columns before column m. Then the pair has t ≥ z − b + 1 at that m, and every
 * t-value arises in this way. For a polynomial of degree s, row qs + r is a linear function of row
 * r, so the limits on later rows are limits on the first ones too.
 */
final class ForbiddenSums {

  private static final int COLUMNS = JoeKuoCriterion.MAX_M;

  // A vector holds a sum's columns in bits 0 to 30, then which of the k rows it takes, then the
  // column at which its present run of zeros began.
  private static final int SUM_SHIFT = 32;
  private static final int START_SHIFT = 56;

  private final int degree;
  private final int k;
  private final byte[] depth;
  private final long[] vectors;
  private final int[] span;
  private long steps;

  ForbiddenSums(int degree, int k) {
    this.degree = degree;
    this.k = k;
    this.depth = new byte[1 << k];
    this.vectors = new long[COLUMNS + k];
    this.span = new int[1 << k];
  }

  /**
   * Returns the greatest b for which the first b rows must not span a sum. Row 0 is the top bit.
   */
  int depth(int sum) {
    return depth[sum];
  }

  /** Returns a count of the work so far, in steps of about a nanosecond. */
  long steps() {
    return steps;
  }

  /**
   * Adds what one partner forbids.
   *
   * @param rows the rows of the matrix in the partner's coordinates, with column c in bit c
   * @param limits the greatest t allowed at each m
   */
  void add(int[] rows, int[] limits) {
    int mostRows = 0;
    for (int m = 1; m <= COLUMNS; m++) {
      mostRows = limits[m] < m - 1 ? Math.max(mostRows, m - 1 - limits[m]) : mostRows;
    }
    for (int offset = 0; offset < mostRows; offset += degree) {
      int count = offset + k;
      for (int r = 0; r < count; r++) {
        long sum = r < offset ? 0 : 1L << (count - 1 - r);
        vectors[r] = sum << SUM_SHIFT | (r < COLUMNS ? rows[r] : 0);
      }
      for (int m = 1; m <= COLUMNS; m++) {
        eliminate(m - 1, count);
        if (limits[m] < m - 1) {
          mark(m - limits[m] - offset, count);
        }
      }
      steps += COLUMNS * (count + 20L);
    }
  }

  /**
   * Keeps the vectors in order of their runs of zeros, the longest first, so that the sums with a
   * run of any given length are the span of the first few.
   */
  private void eliminate(int column, int count) {
    long[] v = vectors;
    int at = 0;
    while (at < count && (v[at] >>> column & 1) == 0) {
      at++;
    }
    if (at < count) {
      long pivot = v[at] & ((1L << START_SHIFT) - 1);
      for (int i = at + 1; i < count; i++) {
        v[i - 1] = v[i] ^ (pivot & -(v[i] >>> column & 1));
      }
      v[count - 1] = pivot | (column + 1L) << START_SHIFT;
    }
  }

  /** Marks the sums whose run of zeros began before a column, each by how far before. */
  private void mark(int column, int count) {
    int size = 1;
    for (int i = 0; i < count && vectors[i] >>> START_SHIFT < column; i++) {
      int sum = (int) (vectors[i] >>> SUM_SHIFT) & (depth.length - 1);
      if (!spans(sum, size)) {
        int rows = column - (int) (vectors[i] >>> START_SHIFT);
        for (int j = 0; j < size; j++) {
          int next = span[j] ^ sum;
          span[size + j] = next;
          depth[next] = (byte) Math.max(depth[next], rows);
        }
        size *= 2;
      }
    }
    steps += 3L * size;
  }

  private boolean spans(int sum, int size) {
    for (int j = 0; j < size; j++) {
      if (span[j] == sum) {
        return true;
      }
    }
    return false;
  }
}
