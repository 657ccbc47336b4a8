package qmcheck.internal.recognition;

import qmcheck.internal.measure.net.TValues;

/**
 * Finds the offset of a separable axis from where its carries fall. The step x(n + b^k) − x(n)
 * depends on digit k of the index alone, except where that digit is b − 1 and the step carries.
 * Which residue carries gives digit k of the offset.
 */
final class CarryPhase {
  /** From any start, three runs of b points hold two whole ones, and so show a carry twice. */
  static final int FEWEST_RUNS = 3;

  /** The 1,000th prime. Its multiples spread probes over a range of any other length. */
  static final int STRIDE = 7919;

  /** So many steps from each residue vote on its usual step. */
  private static final int STEPS = 24;

  private CarryPhase() {}

  /** Returns how many digits of the offset a sample of this size can reveal. */
  static int levels(int base, int size) {
    int levels = 0;
    // In base 2 it takes four runs, since only the carries that run on can be seen.
    for (long block = 1; size / block >= Math.max(8, (long) FEWEST_RUNS * base); block *= base) {
      levels++;
    }
    return levels;
  }

  /** Returns the number modulo which such a sample reveals the offset. */
  static long modulus(int base, int size) {
    return TValues.size(base, levels(base, size));
  }

  /** Returns the offset modulo base^levels. A digit that leaves no trace counts as 0. */
  static long offset(DigitArithmetic arithmetic, int base, double[] values) {
    long offset = 0;
    int block = 1;
    for (int level = levels(base, values.length); level > 0; level--, block *= base) {
      int start = (int) ((block - offset) % block);
      int carry = carryingResidue(arithmetic, base, values, start, block);
      if (carry >= 0) {
        offset += (long) Math.floorMod(base - 1 - carry - (start > 0 ? 1 : 0), base) * block;
      }
    }
    return offset;
  }

  /** Returns q modulo b such that the step from block q to q + 1 carries, or −1 if none shows. */
  private static int carryingResidue(
      DigitArithmetic arithmetic, int base, double[] values, int start, int block) {
    int rounds = ((values.length - start) / block - 1) / base;
    int firstRound = Math.max(0, rounds - STEPS) / 3;
    double nudge = arithmetic.linear() ? arithmetic.tolerance() : 0;
    long[] usual = new long[base];
    long[] steps = new long[STEPS];
    int mostVariable = -1;
    // In base 2 half of the carrying steps carry further and so differ. A fifth is only noise.
    long mostOutliers = base == 2 ? STEPS / 5 : 0;
    for (int residue = 0; residue < base; residue++) {
      for (int i = 0; i < STEPS; i++) {
        int n =
            start + ((firstRound + i % rounds) * base + residue) * block + (i * STRIDE + 3) % block;
        steps[i] = arithmetic.step(values[n], values[n + block], nudge);
      }
      usual[residue] = arithmetic.majority(steps);
      long outliers = arithmetic.differing(steps, usual[residue]).count();
      if (outliers > mostOutliers) {
        mostVariable = residue;
        mostOutliers = outliers;
      }
    }
    int[] odd = arithmetic.differing(usual, arithmetic.majority(usual)).toArray();
    return base > 2 && odd.length == 1 ? odd[0] : mostVariable;
  }
}
