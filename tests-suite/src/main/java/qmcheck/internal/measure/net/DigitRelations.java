package qmcheck.internal.measure.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds sets of axes whose first binary digits have a constant sum modulo 2. In a base-2 net the
 * first digit is affine in the index under any scramble, and a shuffle only reorders the points.
 */
public final class DigitRelations {
  /** Sets of more axes than this are found by elimination, and the others by hashing. */
  public static final int MOST_HASHED = 6;

  /** Elimination stops at so many independent relations, since all their sums are listed. */
  private static final int MOST_INDEPENDENT = 12;

  /** Allows for a stray point, and for a value that was rounded up to ½. */
  private static final int EXCEPTIONS = 2;

  /** [axis][word]: a bit for each point. */
  private final long[][] digits;

  /** The first word of each axis, relative to its first point. */
  private final long[] keys;

  /** Takes the first digits by axis, a bit for each point, at points in a random order. */
  public DigitRelations(long[][] digits) {
    this.digits = digits;
    keys = Arrays.stream(digits).mapToLong(axis -> axis[0] ^ -(axis[0] & 1)).toArray();
  }

  /**
   * Returns the sets of one size among the first axes, by their last axis. It stops after the axis
   * at which there are more than {@code most}.
   */
  public List<int[]> ofSize(int size, int axes, int most) {
    List<int[]> found = new ArrayList<>();
    Map<Long, List<int[]>> pairs = new HashMap<>();
    for (int last = 0; last < Math.min(axes, keys.length) && found.size() <= most; last++) {
      int[] set = new int[size];
      set[size - 1] = last;
      complete(set, size - 2, keys[last], pairs, found);
      for (int first = 0; first < last; first++) {
        pairs
            .computeIfAbsent(keys[first] ^ keys[last], key -> new ArrayList<>(1))
            .add(new int[] {first, last});
      }
    }
    return found;
  }

  /** Chooses the axes from a position down to the third, and looks the first two up. */
  private void complete(
      int[] set, int position, long sum, Map<Long, List<int[]>> pairs, List<int[]> found) {
    if (position > 1) {
      for (set[position] = position; set[position] < set[position + 1]; set[position]++) {
        complete(set, position - 1, sum ^ keys[set[position]], pairs, found);
      }
      return;
    }
    for (int[] pair : pairs.getOrDefault(sum, List.of())) {
      if (pair[1] >= set[2]) {
        break;
      }
      System.arraycopy(pair, 0, set, 0, 2);
      if (holds(set)) {
        found.add(set.clone());
      }
    }
  }

  /** Returns the sets of more than {@link #MOST_HASHED} among at most 64 first axes. */
  public List<int[]> larger(int axes) {
    long[] basis = new long[Long.SIZE];
    long[] members = new long[Long.SIZE];
    List<Long> sets = new ArrayList<>(List.of(0L));
    for (int j = 0; j < Math.min(axes, keys.length) && sets.size() < 1 << MOST_INDEPENDENT; j++) {
      long rest = keys[j];
      long set = 1L << j;
      while (rest != 0 && basis[Long.numberOfTrailingZeros(rest)] != 0) {
        set ^= members[Long.numberOfTrailingZeros(rest)];
        rest ^= basis[Long.numberOfTrailingZeros(rest)];
      }
      if (rest != 0) {
        basis[Long.numberOfTrailingZeros(rest)] = rest;
        members[Long.numberOfTrailingZeros(rest)] = set;
      } else {
        for (long earlier : List.copyOf(sets)) {
          sets.add(earlier ^ set);
        }
      }
    }
    return sets.stream()
        .filter(set -> Long.bitCount(set) > MOST_HASHED)
        .map(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
        .filter(this::holds)
        .toList();
  }

  /** Returns the pairs of axes whose first digits are equal or opposite. */
  public List<int[]> pairs() {
    List<int[]> found = new ArrayList<>();
    for (int second = 1; second < keys.length; second++) {
      for (int first = 0; first < second; first++) {
        if (keys[first] == keys[second] && holds(first, second)) {
          found.add(new int[] {first, second});
        }
      }
    }
    return found;
  }

  private boolean holds(int... set) {
    int words = digits[0].length;
    int odd = 0;
    for (int word = 0; word < words; word++) {
      long sum = 0;
      for (int axis : set) {
        sum ^= digits[axis][word];
      }
      odd += Long.bitCount(sum);
    }
    return Math.min(odd, Long.SIZE * words - odd) <= EXCEPTIONS;
  }
}
