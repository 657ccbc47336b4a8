package qmcheck.internal.measure.scramble;

import java.util.List;
import qmcheck.internal.measure.Triangle;

/**
 * Counts the pairs of flip bits of a nested base-2 scramble that are correlated over seeds. Owen's
 * variance needs only that these bits are fair and independent in pairs.
 *
 * @param dependent how many pairs agree, or differ, too often
 * @param firstDigit the digit, from 1, that one bit of the most correlated pair flips
 * @param secondDigit the digit that the other flips
 * @param agreements in how many seeds the two are equal
 */
public record FlipDependence(
    long pairs, long dependent, int firstDigit, int secondDigit, int agreements, int seeds) {
  /**
   * Counts the pairs beyond so many standard deviations.
   *
   * @param changes for each seed, the flip of the last digit of every prefix, shortest first
   */
  public static FlipDependence of(List<int[]> changes, double deviations) {
    int seeds = changes.size();
    long[][] bits = bitsByNode(changes);
    long dependent = 0;
    int[] worst = {0, 0, seeds / 2};
    for (int j = 1; j < bits.length; j++) {
      for (int i = 0; i < j; i++) {
        int agreements = seeds - distance(bits[i], bits[j]);
        int excess = Math.abs(2 * agreements - seeds);
        dependent += excess > deviations * Math.sqrt(seeds) ? 1 : 0;
        if (excess > Math.abs(2 * worst[2] - seeds)) {
          worst = new int[] {i, j, agreements};
        }
      }
    }
    return new FlipDependence(
        Triangle.pairs(bits.length), dependent, digit(worst[0]), digit(worst[1]), worst[2], seeds);
  }

  /** Returns the strongest correlation in standard deviations. */
  public double deviations() {
    return Math.abs(2 * agreements - seeds) / Math.sqrt(seeds);
  }

  /** Returns for each node of the tree, level by level, its flip bit under every seed. */
  private static long[][] bitsByNode(List<int[]> changes) {
    long[][] bits = new long[changes.get(0).length / 2][(changes.size() + 63) / 64];
    for (int seed = 0; seed < changes.size(); seed++) {
      for (int node = 0; node < bits.length; node++) {
        bits[node][seed / 64] |= (long) changes.get(seed)[2 * node] << (seed % 64);
      }
    }
    return bits;
  }

  private static int distance(long[] a, long[] b) {
    int distance = 0;
    for (int word = 0; word < a.length; word++) {
      distance += Long.bitCount(a[word] ^ b[word]);
    }
    return distance;
  }

  private static int digit(int node) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(node + 1);
  }
}
