package qmcheck.internal.measure;

/**
 * The quantile function Φ⁻¹ of the standard normal distribution, by the rational approximations of
 * Wichura (1988, algorithm AS 241), which are good to about 16 digits.
 */
public final class NormalQuantile {
  /** The gap between 1 and the greatest coordinate, so that both tails end at the same depth. */
  private static final double LEAST_TAIL = 0x1p-53;

  // Coefficients from the constant term up.
  private static final double[] CENTRE_NUMERATOR = {
    3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946,
    45921.95393154987, 67265.7709270087, 33430.57558358813, 2509.0809287301227
  };
  private static final double[] CENTRE_DENOMINATOR = {
    1.0, 42.31333070160091, 687.1870074920579, 5394.196021424751,
    21213.794301586597, 39307.89580009271, 28729.085735721943, 5226.495278852854
  };
  private static final double[] TAIL_NUMERATOR = {
    1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045,
    1.2704582524523684, 0.2417807251774506, 0.022723844989269184, 7.745450142783414e-4
  };
  private static final double[] TAIL_DENOMINATOR = {
    1.0, 2.053191626637759, 1.6763848301838038, 0.6897673349851,
    0.14810397642748008, 0.015198666563616457, 5.475938084995345e-4, 1.0507500716444169e-9
  };
  private static final double[] FAR_NUMERATOR = {
    6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487,
    0.026532189526576124, 0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7
  };
  private static final double[] FAR_DENOMINATOR = {
    1.0, 0.599832206555888, 0.1369298809227358, 0.014875361290850615,
    7.868691311456133e-4, 1.8463183175100548e-5, 1.421511758316446e-7, 2.0442631033899397e-15
  };

  private NormalQuantile() {}

  /** Returns Φ⁻¹(u), with the tails cut so that it is finite at 0 and 1. */
  public static double of(double u) {
    double q = u - 0.5;
    if (Math.abs(q) <= 0.425) {
      double r = 0.180625 - q * q;
      return q * polynomial(CENTRE_NUMERATOR, r) / polynomial(CENTRE_DENOMINATOR, r);
    }
    double r = Math.sqrt(-Math.log(Math.max(LEAST_TAIL, q < 0 ? u : 1 - u)));
    double z =
        r <= 5
            ? polynomial(TAIL_NUMERATOR, r - 1.6) / polynomial(TAIL_DENOMINATOR, r - 1.6)
            : polynomial(FAR_NUMERATOR, r - 5) / polynomial(FAR_DENOMINATOR, r - 5);
    return Math.copySign(z, q);
  }

  // Estrin's scheme: its chain of dependent steps is half as long as Horner's.
  private static double polynomial(double[] c, double r) {
    double r2 = r * r;
    return (c[0] + c[1] * r + (c[2] + c[3] * r) * r2)
        + (c[4] + c[5] * r + (c[6] + c[7] * r) * r2) * (r2 * r2);
  }
}
