package qmcheck.internal.check.pairs;

import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.sobol.JoeKuo;

/** The worst triples of built-in Sobol' on a 4 × 4 × 4 grid, from the ranks of its matrices. */
final class SobolTriples {
  private SobolTriples() {}

  /**
   * Returns, for each axis, the most digits of the six that a triple up to it has lost at N = 2^m.
   * With d lost, one cell in 2^d is in use and χ² is N·(2^d − 1).
   */
  static int[] lostDigits(int dimension, int m) {
    GeneratingMatrices matrices = JoeKuo.table().matrices(dimension);
    // The four sums of the first two rows of each matrix.
    int[][] sums = new int[dimension][4];
    for (int j = 0; j < dimension; j++) {
      for (int k = 0; k < m; k++) {
        sums[j][1] |= matrices.entry(j, 0, k) << k;
        sums[j][2] |= matrices.entry(j, 1, k) << k;
      }
      sums[j][3] = sums[j][1] ^ sums[j][2];
    }
    int[] lost = new int[dimension];
    for (int last = 2; last < dimension; last++) {
      lost[last] = lost[last - 1];
      for (int second = 1; second < last; second++) {
        for (int first = 0; first < second; first++) {
          lost[last] = Math.max(lost[last], nullity(sums[first], sums[second], sums[last]));
        }
      }
    }
    return lost;
  }

  private static int nullity(int[] a, int[] b, int[] c) {
    int vanishing = 0;
    for (int i = 0; i < 64; i++) {
      vanishing += (a[i & 3] ^ b[(i >> 2) & 3]) == c[i >> 4] ? 1 : 0;
    }
    return Integer.numberOfTrailingZeros(vanishing);
  }
}
