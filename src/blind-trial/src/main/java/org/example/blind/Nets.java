package org.example.blind;

import java.util.Arrays;

/** Randomized digital sequences in base 2. */
final class Nets {
  private Nets() {}

  /** A digital shift of the sequence that some matrices generate. */
  static Sampler shifted(long[][] matrices) {
    return (dimension, size, seed) -> {
      long[] shifts = Bits.keys(seed, dimension);
      return Points.of((i, axis) -> Bits.unit(Matrices.multiply(matrices[axis], i) ^ shifts[axis]));
    };
  }

  /** Sobol' points in Gray order with a linear scramble and a digital shift. */
  static Sampler linearSobol() {
    return (dimension, size, seed) -> {
      long[][] matrices = new long[dimension][];
      Arrays.setAll(
          matrices,
          axis -> Matrices.linearScramble(Matrices.sobol()[axis], Bits.hash(seed, ~axis)));
      return shifted(matrices).reindex(i -> i ^ (i >>> 1)).open(dimension, size, seed);
    };
  }

  static Sampler plainSobol() {
    return (dimension, size, seed) -> Points.of((i, axis) -> Bits.unit(Matrices.sobol(i, axis)));
  }

  static Sampler owenSobol() {
    return (dimension, size, seed) -> {
      long[] keys = Bits.keys(seed, dimension);
      return Points.of((i, axis) -> Bits.unit(Bits.owen(Matrices.sobol(i, axis), keys[axis])));
    };
  }

  /** Burley's sampler: Owen-scrambled Sobol' points in a nested shuffle of their order. */
  static Sampler shuffledSobol() {
    return (dimension, size, seed) -> {
      long key = Bits.hash(seed, -1);
      return owenSobol().reindex(i -> Bits.nestedShuffle(i, key)).open(dimension, size, seed);
    };
  }

  /** Dick's net of order 2, which interlaces the digits of two scrambled axes. */
  static Sampler interlacedSobol() {
    return (dimension, size, seed) -> {
      long[] keys = Bits.keys(seed, 2 * dimension);
      return Points.of(
          (i, axis) -> {
            long odd = Bits.owen(Matrices.sobol(i, 2 * axis), keys[2 * axis]);
            long even = Bits.owen(Matrices.sobol(i, 2 * axis + 1), keys[2 * axis + 1]);
            return Bits.unit((spread(odd >>> 32) << 1) | spread(even >>> 32));
          });
    };
  }

  /** Ahmed and Wonka's pair: a pixel takes its block of one sequence in scrambled Morton order. */
  static Points zSobol(long size, long pixel, long key) {
    int sampleBits = 64 - Long.numberOfLeadingZeros(size - 1);
    long morton = (spread((pixel >>> 10) & 1023) << 1) | spread(pixel & 1023);
    int[][] orders = Bits.permutations(256, 4, key);
    Points pair = owenSobol().open(2, size, ~key);
    return (sample, point) -> {
      long source = (morton << sampleBits) | sample;
      long index = 0;
      for (int shift = 18 + sampleBits; shift >= 0; shift -= 2) {
        int[] order = orders[(int) (Bits.hash(key + shift, source >>> (shift + 2)) & 255)];
        index |= (long) order[(int) ((source >>> shift) & 3)] << shift;
      }
      if (sampleBits % 2 == 1) {
        index |= (source ^ Bits.hash(key, source >>> 1)) & 1;
      }
      pair.write(index, point);
    };
  }

  /** Moves bit k of a 32-bit word to bit 2k. */
  private static long spread(long word) {
    long x = word;
    for (int width = 16; width > 0; width /= 2) {
      x = (x | (x << width)) & Long.divideUnsigned(-1L, (1L << width) + 1);
    }
    return x;
  }
}
