package qmcheck.internal.recognition;

import java.util.Arrays;
import qmcheck.internal.measure.net.TValues;

/**
 * Finds the offset of a separable axis from where its carries fall. The step x(n + b^k) − x(n)
 * depends on digit k of the index alone, except where that digit is b − 1 and the step carries.
 * Which residue carries gives digit k of the offset.
 */
final class CarryPhase {
  private static final int STEPS = 24;

  private CarryPhase() {}

  /** Returns how many digits of the offset a sample of this size can reveal. */
  static int levels(int base, int size) {
    int levels = 0;
    for (long block = 1; size / block >= Math.max(8, 3L * base); block *= base) {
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
    // In base 2 every other carry runs on, so a few odd steps are rounding or wrong points.
    long mostOutliers = base == 2 ? STEPS / 5 : 0;
    for (int residue = 0; residue < base; residue++) {
      for (int i = 0; i < STEPS; i++) {
        int n =
            start + ((firstRound + i % rounds) * base + residue) * block + (i * 7919 + 3) % block;
        steps[i] =
            arithmetic.subtract(
                arithmetic.encode(values[n + block] + nudge), arithmetic.encode(values[n] + nudge));
      }
      long step = arithmetic.majority(steps, STEPS);
      long outliers = Arrays.stream(steps).filter(other -> !arithmetic.same(other, step)).count();
      usual[residue] = step;
      if (outliers > mostOutliers) {
        mostVariable = residue;
        mostOutliers = outliers;
      }
    }
    int odd = base == 2 ? -1 : oddOneOut(arithmetic, usual);
    return odd >= 0 ? odd : mostVariable;
  }

  private static int oddOneOut(DigitArithmetic arithmetic, long[] steps) {
    long common = arithmetic.majority(steps, steps.length);
    int odd = -1;
    for (int residue = 0; residue < steps.length; residue++) {
      if (!arithmetic.same(steps[residue], common)) {
        if (odd >= 0) {
          return -1;
        }
        odd = residue;
      }
    }
    return odd;
  }
}
