package org.example.blind;

import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import qmcheck.api.LimitException;

/** Finite stratified sets. */
final class Strata {
  private Strata() {}

  /** Returns the greatest divisor of the size that does not exceed its square root. */
  static long squarestDivisor(long size) {
    long divisor = Math.max(1, (long) Math.sqrt((double) size));
    while (size % divisor != 0) {
      divisor--;
    }
    return divisor;
  }

  /** A grid in two dimensions, with a point at a random place in each cell or at its centre. */
  static Sampler grid(boolean jittered) {
    return (dimension, size, seed) -> {
      long columns = squarestDivisor(size);
      return (i, point) -> {
        point[0] = Bits.stratum(i % columns, jittered ? jitter(seed, i, 0) : 0.5, columns);
        point[1] = Bits.stratum(i / columns, jittered ? jitter(seed, i, 1) : 0.5, size / columns);
      };
    };
  }

  /** Kensler's correlated multi-jitter, with the number of columns a function of the size. */
  static Sampler multiJitter(LongUnaryOperator columnsOfSize) {
    return (dimension, size, seed) -> {
      long columns = columnsOfSize.applyAsLong(size);
      long rows = (size + columns - 1) / columns;
      int[] across = Bits.permutation(rows, Bits.hash(seed, -3));
      int[] down = Bits.permutation(columns, Bits.hash(seed, -4));
      return Points.of(
          (i, axis) -> {
            int column = (int) (i % columns);
            int row = (int) (i / columns);
            long cell = axis == 0 ? column * rows + across[row] : row * columns + down[column];
            return Bits.stratum(cell, jitter(seed, i, axis), rows * columns);
          });
    };
  }

  /** Bose's orthogonal array, multi-jittered as by Jarosz et al. It needs a prime side. */
  static Sampler orthogonal(IntPredicate acceptedSide) {
    return (dimension, size, seed) -> {
      int side = (int) Math.sqrt((double) size);
      if ((long) side * side != size || side < dimension - 1 || !acceptedSide.test(side)) {
        throw new LimitException("the size must be the square of a supported resolution");
      }
      int[][] coarse = Bits.permutations(dimension, side, Bits.hash(seed, -3));
      int[][] fine = Bits.permutations(dimension * side, side, Bits.hash(seed, -4));
      return Points.of(
          (i, axis) -> {
            int a = (int) (i / side);
            int b = (int) (i % side);
            int level = axis == 0 ? b : (a + (axis - 1) * b) % side;
            int within = fine[axis * side + level][axis == 0 ? a : b];
            long cell = (long) coarse[axis][level] * side + within;
            return Bits.stratum(cell, jitter(seed, i, axis), size);
          });
    };
  }

  static Sampler latin() {
    return (dimension, size, seed) -> {
      int[][] cells = Bits.permutations(dimension, size, Bits.hash(seed, -3));
      return Points.of(
          (i, axis) -> Bits.stratum(cells[axis][(int) i], jitter(seed, i, axis), size));
    };
  }

  static double jitter(long seed, long index, int axis) {
    return Bits.uniform(seed, index * Design.MAX_DIMENSION + axis);
  }
}
