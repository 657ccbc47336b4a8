package qmcheck.internal.random;

import java.util.stream.LongStream;

/**
 * SplitMix64 (Steele, Lea and Flood 2014) as a function of a key and a position, which makes it a
 * random sequence that can seek.
 */
public final class Hash {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Hash() {}

  /**
   * Returns the key of one of a seed's independent sequences. Neighbouring seeds and labels give
   * unrelated keys, and a key may serve as a seed in its turn.
   */
  public static long key(long seed, long label) {
    return at(at(0, seed), label);
  }

  /** Returns the keys of a seed's first sequences, such as one for each axis. */
  public static long[] keys(long seed, int count) {
    return LongStream.range(0, count).map(label -> key(seed, label)).toArray();
  }

  /** Returns the 64 random bits at a position of the key's sequence. */
  public static long at(long key, long position) {
    long z = key + (position + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns the top 53 bits as a number in [0, 1). */
  public static double unit(long bits) {
    return (bits >>> 11) * 0x1p-53;
  }

  /** Turns random bits into an integer in [0, bound), with a bias below bound / 2^64. */
  public static long below(long bits, long bound) {
    return Math.multiplyHigh(bits, bound) + ((bits >> 63) & bound);
  }
}
