package qmcheck.internal.stream;

import java.util.BitSet;

/** The primes in order, sieved as far as they are asked for. */
public final class PrimeTable {
  private static volatile int[] primes = {};

  private PrimeTable() {}

  /** Returns a prime by its index: 2 for 0, 3 for 1, and so on. */
  public static int get(int index) {
    int[] known = primes;
    if (index >= known.length) {
      // The n-th prime is below 16n for every n in use. Twice that saves sieving again soon.
      known = below(32 * (index + 32));
      primes = known;
    }
    return known[index];
  }

  private static int[] below(int bound) {
    BitSet prime = new BitSet(bound);
    prime.set(2, bound);
    for (int p = 2; p * p < bound; p = prime.nextSetBit(p + 1)) {
      for (int multiple = p * p; multiple < bound; multiple += p) {
        prime.clear(multiple);
      }
    }
    return prime.stream().toArray();
  }
}
