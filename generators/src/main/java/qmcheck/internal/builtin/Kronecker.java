package qmcheck.internal.builtin;

import java.math.BigInteger;
import qmcheck.api.Claims;
import qmcheck.api.PointStream;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.IndexedStream;
import qmcheck.internal.stream.PrimeTable;

/**
 * The sequence {n·α} with Richtmyer's α_j = √p_j for the j-th prime. Each α has 128 binary digits,
 * so that n·α still has 64 right ones at the last index.
 */
public final class Kronecker extends AbstractGenerator {
  public Kronecker() {
    super(
        "kronecker",
        "Kronecker sequence of the square roots of the primes (Richtmyer)",
        MAX_DIMENSION,
        MAX_SIZE);
  }

  @Override
  protected PointStream stream(int dimension, long size, long seed) {
    long[] high = new long[dimension];
    long[] low = new long[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      BigInteger root = root(PrimeTable.get(axis));
      high[axis] = root.shiftRight(Long.SIZE).longValue();
      low[axis] = root.longValue();
    }
    return new IndexedStream(MAX_SIZE) {
      @Override
      protected void write(long index, double[] point) {
        for (int axis = 0; axis < dimension; axis++) {
          // Overflow drops the integer part, and below() is the top half of an unsigned product.
          point[axis] = Hash.unit(index * high[axis] + Hash.below(low[axis], index));
        }
      }
    };
  }

  @Override
  public Claims claims(int dimension) {
    return Claims.none().withExtensible().withPrecision(52);
  }

  /**
   * Returns 2^128·√p to within 1. Each of Newton's steps doubles the 42 digits that start right.
   */
  private static BigInteger root(int prime) {
    BigInteger square = BigInteger.valueOf(prime).shiftLeft(256);
    BigInteger root = BigInteger.valueOf((long) (Math.sqrt(prime) * 0x1p42)).shiftLeft(128 - 42);
    for (int step = 0; step < 2; step++) {
      root = root.add(square.divide(root)).shiftRight(1);
    }
    return root;
  }
}
