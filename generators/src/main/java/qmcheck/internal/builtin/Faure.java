package qmcheck.internal.builtin;

import org.apache.commons.math3.primes.Primes;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.Randomization;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;
import qmcheck.internal.scramble.Randomized;
import qmcheck.internal.stream.Radix;

/**
 * The (0, s)-sequence of Faure (1982) in the least prime base b ≥ s. Axis j has the j-th power of
 * Pascal's matrix, whose entry (r, c) is C(c, r)·j^(c − r) modulo b.
 */
public final class Faure extends DigitalNet {
  // Every base up to the greatest dimension has a power between 2^39 and 2^53.
  private static final int INDEX_BITS = 39;

  public Faure() {
    super(
        "faure",
        "Faure sequence in the least prime base that is at least the dimension",
        MAX_DIMENSION,
        1L << INDEX_BITS,
        Order.NATURAL);
  }

  @Override
  protected GeneratingMatrices build(int dimension) {
    Radix radix = Radix.of(Primes.nextPrime(dimension));
    long[][] columns = new long[dimension][radix.digits()];
    for (int axis = 0; axis < dimension; axis++) {
      // Column c holds the coefficients of (x + j)^c.
      int[] power = new int[radix.digits()];
      power[0] = 1;
      for (int c = 0; c < power.length; c++) {
        columns[axis][c] = radix.join(power);
        for (int r = power.length - 1; r >= 0; r--) {
          power[r] = (int) (((long) axis * power[r] + (r > 0 ? power[r - 1] : 0)) % radix.base());
        }
      }
    }
    return GeneratingMatrices.of(radix.base(), radix.digits(), columns);
  }

  @Override
  public Claims claims(int dimension) {
    int base = Primes.nextPrime(checkedDimension(dimension));
    return Claims.none().withNet(base, 0).withExtensible().withPrecision(INDEX_BITS);
  }

  /**
   * Tezuka's generalized Faure sequence, with matrices A_j·P^j for lower triangular A_j. The seed
   * draws the A_j and a digital shift, without which every replicate would start at the origin.
   */
  public static final class Generalized extends Randomized {
    public Generalized() {
      super(
          "faure-generalized",
          "Tezuka's generalized Faure sequence: random triangular matrices and a digital shift",
          new Faure(),
          Randomization.LINEAR_MATRIX_SCRAMBLE);
    }
  }
}
