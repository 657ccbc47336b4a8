package qmcheck.internal.sobol;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.primes.Primes;

/** Polynomials over GF(2) of degree up to 32. Bit k of a {@code long} is the coefficient of x^k. */
public final class Gf2Polynomials {
  public static final int MAX_DEGREE = 32;

  private static final long X = 2;

  // [n] holds the prime factors of 2^n − 1.
  private static final List<List<Integer>> ORDER_FACTORS =
      IntStream.rangeClosed(0, MAX_DEGREE).mapToObj(Gf2Polynomials::orderFactors).toList();

  private Gf2Polynomials() {}

  public static int degree(long polynomial) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(polynomial);
  }

  /** Ben-Or's test: a factor of degree k would also divide x^(2^k) − x. */
  public static boolean irreducible(long polynomial) {
    int degree = degree(polynomial);
    if (degree > MAX_DEGREE) {
      throw new IllegalArgumentException("Degree " + degree + " is above " + MAX_DEGREE);
    }
    long power = X;
    for (int k = 1; k <= degree / 2; k++) {
      power = multiply(power, power, polynomial);
      if (gcd(polynomial, power ^ X) != 1) {
        return false;
      }
    }
    return degree >= 1;
  }

  /** Returns whether the polynomial is irreducible and x has the order 2^degree − 1 modulo it. */
  public static boolean primitive(long polynomial) {
    if (polynomial == X || !irreducible(polynomial)) {
      return false;
    }
    int degree = degree(polynomial);
    for (long prime : ORDER_FACTORS.get(degree)) {
      if (powerOfX(((1L << degree) - 1) / prime, polynomial) == 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first irreducible polynomials in increasing order, from x. */
  public static long[] firstIrreducible(int count) {
    return first(count, Gf2Polynomials::irreducible);
  }

  /** Returns the first primitive polynomials in increasing order, from x + 1. */
  public static long[] firstPrimitive(int count) {
    return first(count, Gf2Polynomials::primitive);
  }

  /** Returns the polynomial as it is written, such as {@code x^3 + x + 1}. */
  public static String toString(long polynomial) {
    StringBuilder text = new StringBuilder();
    for (int k = degree(polynomial); k >= 0; k--) {
      if ((polynomial >>> k & 1) != 0) {
        text.append(text.isEmpty() ? "" : " + ").append(k == 0 ? "1" : k == 1 ? "x" : "x^" + k);
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static long[] first(int count, LongPredicate wanted) {
    return LongStream.iterate(X, p -> p + 1).filter(wanted).limit(count).toArray();
  }

  private static long powerOfX(long exponent, long modulus) {
    long power = 1;
    for (int k = degree(exponent); k >= 0; k--) {
      power = multiply(power, power, modulus);
      power = remainder(power << (exponent >>> k & 1), modulus);
    }
    return power;
  }

  private static long multiply(long a, long b, long modulus) {
    long product = 0;
    for (long rest = b; rest != 0; rest &= rest - 1) {
      product ^= a << Long.numberOfTrailingZeros(rest);
    }
    return remainder(product, modulus);
  }

  private static long remainder(long dividend, long divisor) {
    long rest = dividend;
    for (int gap; (gap = degree(rest) - degree(divisor)) >= 0; ) {
      rest ^= divisor << gap;
    }
    return rest;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, remainder(a, b));
  }

  /** Commons Math factors only ints from 2, which leaves out the least degrees and the greatest. */
  private static List<Integer> orderFactors(int degree) {
    if (degree == MAX_DEGREE) {
      return List.of(3, 5, 17, 257, 65_537);
    }
    return degree < 2 ? List.of() : Primes.primeFactors((int) ((1L << degree) - 1));
  }
}
