package qmcheck.internal.source;

import java.util.stream.LongStream;
import qmcheck.internal.random.Hash;

/** Seeds for replicates. All lie below 2^31, which every language's generators accept. */
public final class Seeds {
  private static final long BOUND = 1L << 31;

  private Seeds() {}

  /** Returns distinct seeds that have no relation to one another. */
  public static long[] scattered(long seed, int count) {
    long key = Hash.key(seed, 0x5eed);
    return LongStream.iterate(0, i -> i + 1)
        .map(i -> Hash.below(Hash.at(key, i), BOUND))
        .filter(s -> s > 0)
        .distinct()
        .limit(count)
        .toArray();
  }

  /** Returns seeds that count upwards, as most users choose them. */
  public static long[] consecutive(long seed, int count) {
    long first = 1 + Math.floorMod(seed, BOUND / 2);
    return LongStream.range(first, first + count).toArray();
  }
}
