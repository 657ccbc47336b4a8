package org.example.blind;

import java.util.Arrays;
import qmcheck.api.LimitException;

/** Rank-1 lattices and Kronecker sequences, with random rotations. */
final class Lattices {
  static final int AXES = 8;
  static final long POINTS = 1 << 16;
  static final double PLASTIC = 1.324717957244746;

  // From a random component-by-component search on P2 with weights 0.15, for 2^4 to 2^16 points.
  private static final long[] VECTOR = {1, 25881, 28983, 20253, 3607, 27719, 24301, 11555};

  private Lattices() {}

  /** An extensible lattice in radical-inverse order. */
  static Sampler extensible() {
    return (dimension, size, seed) -> {
      long[] shifts = Bits.keys(seed, dimension);
      return Points.of((i, axis) -> Bits.unit(Long.reverse(i) * VECTOR[axis] + shifts[axis]));
    };
  }

  /** A Kronecker sequence in 64-bit fixed point. Only the steps' fractional parts count. */
  static Sampler kronecker(double... steps) {
    long[] fixed =
        Arrays.stream(steps).mapToLong(x -> ((long) (x % 1 * 0x1p63) << 1) | 1).toArray();
    return (dimension, size, seed) -> {
      long[] shifts = Bits.keys(seed, dimension);
      return Points.of((i, axis) -> Bits.unit(i * fixed[axis] + shifts[axis]));
    };
  }

  /** The Fibonacci lattice, moved to the centres of its strata. */
  static Sampler fibonacci() {
    return (dimension, size, seed) -> {
      long previous = 1;
      long current = 1;
      while (current < size) {
        current += previous;
        previous = current - previous;
      }
      if (current != size) {
        throw new LimitException("the size must be a Fibonacci number");
      }
      long step = previous;
      return Points.of((i, axis) -> Bits.stratum(axis == 0 ? i : i * step % size, 0.5, size));
    };
  }
}
