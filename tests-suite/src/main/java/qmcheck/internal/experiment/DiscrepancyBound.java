package qmcheck.internal.experiment;

import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import qmcheck.internal.stream.PrimeTable;

/**
 * The leading term C·(log N)^s/N of the bounds on D_N* (Morokoff and Caflisch, 1994, section 4).
 * Logarithms are natural, and values are given as logarithms since they soon overflow.
 */
public enum DiscrepancyBound {
  HALTON,
  SOBOL,
  FAURE;

  public double logConstant(int s) {
    return switch (this) {
      case HALTON ->
          IntStream.range(0, s).map(PrimeTable::get).mapToDouble(DiscrepancyBound::logFactor).sum();
      case SOBOL ->
          sobolQuality(s) * Math.log(2)
              - CombinatoricsUtils.factorialLog(s)
              - s * Math.log(Math.log(2));
      case FAURE -> s * logFactor(Primes.nextPrime(s)) - CombinatoricsUtils.factorialLog(s);
    };
  }

  public double logLeadingTerm(int s, double logN) {
    return logConstant(s) + s * Math.log(logN) - logN;
  }

  private static double logFactor(int prime) {
    return Math.log((prime - 1) / (2 * Math.log(prime)));
  }

  /** Returns t = Σ(degree − 1), where φ(2^d − 1)/d primitive polynomials have degree d. */
  static int sobolQuality(int s) {
    int t = 0;
    int left = s - 1;
    for (int degree = 1; left > 0; degree++) {
      int period = (1 << degree) - 1;
      long totient =
          IntStream.rangeClosed(1, period).filter(k -> ArithmeticUtils.gcd(k, period) == 1).count();
      int taken = (int) Math.min(left, totient / degree);
      t += taken * (degree - 1);
      left -= taken;
    }
    return t;
  }
}
