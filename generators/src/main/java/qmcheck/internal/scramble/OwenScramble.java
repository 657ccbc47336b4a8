package qmcheck.internal.scramble;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;

/**
 * Nested uniform scrambling (Owen 1995): each digit goes through a random permutation of its own
 * for every value of the digits before it. The tree of permutations is hashed, and only its top is
 * stored.
 */
final class OwenScramble {
  /** The values of the first eight digits, which take half the hashes of the first 2^16 points. */
  private static final int PREFIXES = 1 << 8;

  /** A shorter stream would not repay the table of those. */
  private static final int CALLS_BEFORE_TABLE = 4 * PREFIXES;

  private final long key;
  private final long rootFlips;
  private long @Nullable [] prefixFlips;
  private int calls;

  /** Makes the scramble of one base-2 axis, which one thread may use at a time. */
  OwenScramble(long key) {
    this.key = key;
    this.rootFlips = Hash.at(key, 0);
  }

  /** Scrambles a 64-bit fraction. */
  long binary(long fraction) {
    long digits = Long.reverse(fraction);
    if (prefixFlips == null && ++calls == CALLS_BEFORE_TABLE) {
      prefixFlips = LongStream.range(0, PREFIXES).map(p -> flips(rootFlips, p, p)).toArray();
    }
    int prefix = prefixFlips == null ? 0 : (int) digits & (PREFIXES - 1);
    long before = prefixFlips == null ? rootFlips : prefixFlips[prefix];
    return Long.reverse(digits ^ flips(before, digits, digits ^ prefix));
  }

  /**
   * Digit k is flipped by bit k of the hash of the digits before it. Trailing zeros do not change
   * that hash's argument, so one hash serves all digits up to the next 1, and still every node of
   * the tree has a bit to itself.
   *
   * @param before the flips that the earlier digits give
   * @param ones the ones among the later digits
   */
  private long flips(long before, long digits, long ones) {
    long flips = before;
    for (long rest = ones; rest != 0; ) {
      long later = rest ^ -rest;
      rest &= later;
      flips ^= (flips ^ Hash.at(key, digits ^ rest)) & later;
    }
    return flips;
  }

  /**
   * Scrambles digits in place, from the most significant. A uniform permutation is a uniform one
   * that fixes 0 followed by a rotation, which makes the many zero digits cheap.
   */
  static void apply(long key, int base, int[] digits) {
    long node = key;
    for (int k = 0; k < digits.length; k++) {
      int digit = digits[k];
      long image = digit == 0 ? 0 : 1 + Permutation.apply(Hash.at(node, -1), base - 1, digit - 1);
      image += Hash.below(Hash.at(node, -2), base);
      digits[k] = (int) (image < base ? image : image - base);
      node = Hash.at(node, digit);
    }
  }
}
