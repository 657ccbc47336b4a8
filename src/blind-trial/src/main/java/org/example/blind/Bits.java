package org.example.blind;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Hashes, scrambles and shuffles. A fraction is a long with its first digit in the top bit. */
final class Bits {
  private Bits() {}

  /** Returns 64 random bits for a key and a label. */
  static long hash(long key, long label) {
    return mix(mix(key + 0x9e3779b97f4a7c15L) + label * 0x9e3779b97f4a7c15L);
  }

  /** Returns the first 52 digits of a fraction. */
  static double unit(long fraction) {
    return (fraction >>> 12) * 0x1p-52;
  }

  static double uniform(long key, long label) {
    return unit(hash(key, label));
  }

  static long[] keys(long seed, int count) {
    return IntStream.range(0, count).mapToLong(label -> hash(seed, label)).toArray();
  }

  /** A nested scramble after Laine and Karras: each digit is flipped by those before it. */
  static long owen(long fraction, long key) {
    long x = Long.reverse(fraction);
    for (int round = 0; round < 3; round++) {
      long word = mix(key + round);
      x = (x + word) * ((word >>> 29) | 1);
      x ^= x * (mix(word) << 1);
    }
    return Long.reverse(x);
  }

  /** Shuffles 32-bit indices so that aligned blocks of 2^m go to aligned blocks. */
  static long nestedShuffle(long index, long key) {
    return owen(index << 32, key) >>> 32;
  }

  /** Returns a uniformly random permutation. */
  static int[] permutation(long length, long key) {
    int[] result = new int[Math.toIntExact(length)];
    for (int i = 0; i < result.length; i++) {
      int j = (int) (uniform(key, i) * (i + 1));
      result[i] = result[j];
      result[j] = i;
    }
    return result;
  }

  static int[][] permutations(int count, long length, long key) {
    int[][] result = new int[count][];
    Arrays.setAll(result, label -> permutation(length, hash(key, label)));
    return result;
  }

  /** Returns the position of a jittered sample in one of several equal strata. */
  static double stratum(long cell, double jitter, long cells) {
    return Math.min((cell + jitter) / cells, Math.nextDown(1.0));
  }

  private static long mix(long word) {
    long x = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }
}
