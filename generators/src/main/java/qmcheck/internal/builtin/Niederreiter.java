package qmcheck.internal.builtin;

import java.math.BigInteger;
import java.util.Arrays;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;
import qmcheck.internal.sobol.Gf2Polynomials;

/**
 * Niederreiter's base-2 sequence as Bratley, Fox and Niederreiter (1992) construct it, in Gray-code
 * order. Axis j belongs to the j-th irreducible polynomial p, of degree e.
 */
public final class Niederreiter extends DigitalNet {
  private static final int POLYNOMIALS_UP_TO_DEGREE_15 = 4720;

  public Niederreiter() {
    super(
        "niederreiter",
        "Niederreiter sequence in base 2 (Bratley, Fox and Niederreiter), Gray-code order",
        POLYNOMIALS_UP_TO_DEGREE_15,
        MAX_SIZE,
        Order.GRAY_CODE);
  }

  @Override
  protected GeneratingMatrices build(int dimension) {
    return GeneratingMatrices.binary(
        Arrays.stream(Gf2Polynomials.firstIrreducible(dimension))
            .mapToObj(Niederreiter::columns)
            .toArray(long[][]::new));
  }

  /** Niederreiter (1988) proved t ≤ Σ (e − 1). */
  @Override
  public Claims claims(int dimension) {
    int t = 0;
    for (long polynomial : Gf2Polynomials.firstIrreducible(checkedDimension(dimension))) {
      t += Gf2Polynomials.degree(polynomial) - 1;
    }
    return Claims.none().withNet(2, t).withExtensible().withPrecision(BITS);
  }

  /** Rows qe to qe + e − 1 are successive shifts of one sequence with the recurrence p^(q+1). */
  private static long[] columns(long polynomial) {
    int degree = Gf2Polynomials.degree(polynomial);
    long[] columns = new long[BITS];
    BigInteger power = BigInteger.ONE;
    for (int first = 0; first < BITS; first += degree) {
      power = times(power, polynomial);
      long[] v = sequence(power, first, BITS + degree);
      for (int row = first; row < Math.min(BITS, first + degree); row++) {
        for (int c = 0; c < BITS; c++) {
          columns[c] |= v[c + row - first] << (63 - row);
        }
      }
    }
    return columns;
  }

  /** Starts with zeros, takes 1 for each value that is free, and then follows the recurrence. */
  private static long[] sequence(BigInteger recurrence, int zeros, int length) {
    int order = recurrence.bitLength() - 1;
    long[] v = new long[length];
    Arrays.fill(v, zeros, order, 1);
    for (int r = order; r < length; r++) {
      for (int k = 0; k < order; k++) {
        v[r] ^= recurrence.testBit(k) ? v[r - order + k] : 0;
      }
    }
    return v;
  }

  private static BigInteger times(BigInteger a, long b) {
    BigInteger product = BigInteger.ZERO;
    for (long rest = b; rest != 0; rest &= rest - 1) {
      product = product.xor(a.shiftLeft(Long.numberOfTrailingZeros(rest)));
    }
    return product;
  }
}
