package org.example.blind;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Halton's and Faure's sequences. */
final class Radical {
  private static final int[] PRIMES =
      IntStream.iterate(2, n -> n + 1)
          .filter(Radical::isPrime)
          .limit(Design.MAX_DIMENSION)
          .toArray();

  private Radical() {}

  static boolean isPrime(int n) {
    return n > 1 && IntStream.rangeClosed(2, (int) Math.sqrt(n)).allMatch(d -> n % d != 0);
  }

  static int prime(int axis) {
    return PRIMES[axis];
  }

  static double inverse(long index, int base) {
    long reversed = 0;
    long scale = 1;
    for (long rest = index; rest > 0; rest /= base) {
      reversed = reversed * base + rest % base;
      scale *= base;
    }
    return (double) reversed / scale;
  }

  static Sampler halton() {
    return (dimension, size, seed) -> Points.of((i, axis) -> inverse(i, prime(axis)));
  }

  /** Permutes each digit at random, with or without the zeros beyond the index's last digit. */
  static Sampler permutedHalton(boolean trailingZeros) {
    return (dimension, size, seed) -> {
      Digits[] axes = new Digits[dimension];
      Arrays.setAll(axes, axis -> new Digits(prime(axis), Bits.hash(seed, axis), trailingZeros));
      return Points.of((i, axis) -> axes[axis].inverse(i));
    };
  }

  /** Faure's sequence with random digit permutations. It needs a base of at least the dimension. */
  static Sampler faure(int base) {
    return (dimension, size, seed) -> {
      Digits[] axes = new Digits[dimension];
      Arrays.setAll(axes, axis -> new Digits(base, Bits.hash(seed, axis), true));
      int[] digits = new int[Long.SIZE];
      return (index, point) -> {
        int count = 0;
        for (long rest = index; rest > 0; rest /= base) {
          digits[count++] = (int) (rest % base);
        }
        for (int axis = 0; axis < dimension; axis++) {
          point[axis] = axes[axis].value(digits, count);
          applyPascal(digits, count, base);
        }
      };
    };
  }

  /** Replaces the polynomial p(x), whose coefficients are the digits, with p(x + 1). */
  private static void applyPascal(int[] digits, int count, int base) {
    for (int low = 0; low < count; low++) {
      for (int k = count - 2; k >= low; k--) {
        int sum = digits[k] + digits[k + 1];
        digits[k] = sum < base ? sum : sum - base;
      }
    }
  }

  /** A random permutation for each digit of one axis. */
  private static final class Digits {
    private final int base;
    private final int[][] permutations;
    private final long[] weights;
    private final long[] tails;
    private final long scale;

    Digits(int base, long key, boolean trailingZeros) {
      this.base = base;
      int count = (int) (52 * Math.log(2) / Math.log(base));
      permutations = Bits.permutations(count, base, key);
      weights = new long[count];
      tails = new long[count + 1];
      long weight = 1;
      for (int k = count - 1; k >= 0; k--) {
        weights[k] = weight;
        tails[k] = trailingZeros ? tails[k + 1] + permutations[k][0] * weight : 0;
        weight *= base;
      }
      scale = weight;
    }

    double inverse(long index) {
      long sum = 0;
      int k = 0;
      for (long rest = index; rest > 0; rest /= base, k++) {
        sum += permutations[k][(int) (rest % base)] * weights[k];
      }
      return (double) (sum + tails[k]) / scale;
    }

    double value(int[] digits, int count) {
      long sum = tails[count];
      for (int k = 0; k < count; k++) {
        sum += permutations[k][digits[k]] * weights[k];
      }
      return (double) sum / scale;
    }
  }
}
