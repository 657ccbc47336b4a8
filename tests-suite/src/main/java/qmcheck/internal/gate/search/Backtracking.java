package qmcheck.internal.gate.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Chooses k rows one after another, each its own old row plus any later ones, so that the first b
 * never span a sum that is {@linkplain ForbiddenSums forbidden} to them.
 *
 * <p>Once a row is chosen, sums that differ by it stand or fall together. So each choice folds the
 * bit sets of forbidden sums in half, and the free choices for the next row can be read off.
 */
final class Backtracking {

  /** Mask i has the bits whose index has bit i clear. */
  private static final long[] LOW_HALVES = {
    0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
  };

  private static final int STEPS_PER_WORD = 8;

  private final int k;
  private final long mostSteps;

  // [rows chosen][row]: the sums that this row cannot be, modulo the chosen rows.
  private final long[][][] forbidden;
  private final int[] chosen;
  private long steps;

  /** Takes the sums that row 0 may be, and a limit on the work in steps of about a nanosecond. */
  Backtracking(ForbiddenSums sums, int k, IntPredicate firstRow, long mostSteps) {
    this.k = k;
    this.mostSteps = mostSteps;
    this.chosen = new int[k];
    this.forbidden = new long[k][][];
    Arrays.setAll(forbidden, level -> new long[k][words(1 << (k - level))]);
    for (int sum = 1; sum < 1 << k; sum++) {
      int rows = Math.max(Math.min(k, sums.depth(sum)), firstRow.test(sum) ? 0 : 1);
      for (int row = 0; row < rows; row++) {
        forbidden[0][row][sum >>> 6] |= 1L << sum;
      }
    }
    steps = 10L << k;
  }

  /** Returns each new row as a sum of the old ones, with row 0 in the top bit. */
  Optional<int[]> run() {
    return extend(0) ? Optional.of(chosen) : Optional.empty();
  }

  long steps() {
    return steps;
  }

  /** After a run that found nothing, returns whether it tried everything. */
  boolean exhausted() {
    return steps <= mostSteps;
  }

  private boolean extend(int level) {
    int half = 1 << (k - level - 1);
    long[] taken = forbidden[level][level];
    for (int word = half >>> 6; word < words(2 * half); word++) {
      for (long free = ~taken[word] & upperHalf(half); free != 0; free &= free - 1) {
        chosen[level] = word << 6 | Long.numberOfTrailingZeros(free);
        if (level == k - 1 || (fold(level, half) && extend(level + 1))) {
          return true;
        }
        if (steps > mostSteps) {
          return false;
        }
      }
    }
    return false;
  }

  /** Returns false, without folding further, if the next row is left with no choice. */
  private boolean fold(int level, int half) {
    int sum = chosen[level];
    int words = words(half);
    for (int row = level + 1; row < k; row++) {
      long[] from = forbidden[level][row];
      long[] to = forbidden[level + 1][row];
      long taken = -1;
      for (int word = 0; word < words; word++) {
        to[word] = from[word] | permute(from[word ^ (sum >>> 6)], sum);
        taken &= word >= words / 2 ? to[word] : -1;
      }
      steps += STEPS_PER_WORD * (words + 1L);
      if ((~taken & upperHalf(half / 2)) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Moves bit i to bit i XOR the low six bits of the sum. */
  private static long permute(long bits, int sum) {
    long moved = bits;
    for (int i = 0; i < LOW_HALVES.length; i++) {
      long swap = (moved ^ moved >>> (1 << i)) & LOW_HALVES[i] & -(long) (sum >>> i & 1);
      moved ^= swap | swap << (1 << i);
    }
    return moved;
  }

  /** Returns the bits of a word that stand for sums from {@code half} up to twice that. */
  private static long upperHalf(int half) {
    return half >= Long.SIZE ? -1 : ((1L << half) - 1) << half;
  }

  private static int words(int bits) {
    return Math.max(1, bits >>> 6);
  }
}
