package qmcheck.internal.net;

import java.math.BigInteger;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.stream.Radix;

/**
 * Niederreiter's (1992) polynomial lattices. With q / p = Σ u_l·x^−l over GF(b), an axis has the
 * Hankel matrix whose entry (r, c) is u_(r+c+1), with as many rows as a {@code long} holds: the
 * series does not end at p's degree.
 */
public final class PolynomialLattice {
  private PolynomialLattice() {}

  /** Returns the matrices of the b^columns points. Polynomials are given by their value at b. */
  public static GeneratingMatrices matrices(int base, int columns, long modulus, long[] vector) {
    int degree = Radix.within(base, modulus).digits();
    Radix radix = Radix.within(base, Long.MAX_VALUE);
    long[] p = coefficients(modulus, base, degree + 1);
    long inverse = BigInteger.valueOf(p[degree]).modInverse(BigInteger.valueOf(base)).longValue();
    long[][] matrices = new long[vector.length][columns];
    for (int axis = 0; axis < vector.length; axis++) {
      // Long division: q's coefficients come down from the highest, and zeros after them.
      long[] q = coefficients(vector[axis], base, Long.SIZE);
      long[] remainder = new long[p.length];
      for (int k = q.length - 1; k >= 0; k--) {
        divideStep(remainder, q[k], p, inverse, base);
      }
      long window = 0;
      for (int l = 1; l < radix.digits() + columns; l++) {
        window =
            window % (radix.scale() / base) * base + divideStep(remainder, 0, p, inverse, base);
        if (l >= radix.digits()) {
          matrices[axis][l - radix.digits()] = window;
        }
      }
    }
    return GeneratingMatrices.of(base, radix.digits(), matrices);
  }

  /** Brings down one coefficient, and returns the quotient's next one. */
  private static long divideStep(long[] remainder, long next, long[] p, long inverse, int base) {
    System.arraycopy(remainder, 0, remainder, 1, p.length - 1);
    remainder[0] = next;
    long quotient = remainder[p.length - 1] * inverse % base;
    for (int k = 0; quotient != 0 && k < p.length; k++) {
      remainder[k] = Math.floorMod(remainder[k] - quotient * p[k], base);
    }
    return quotient;
  }

  private static long[] coefficients(long polynomial, int base, int count) {
    long[] coefficients = new long[count];
    long rest = polynomial;
    for (int k = 0; k < count; k++, rest /= base) {
      coefficients[k] = rest % base;
    }
    return coefficients;
  }
}
