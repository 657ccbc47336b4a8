package qmcheck.internal.integrand;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The chance that a particle crosses a slab of width 1 (Morokoff and Caflisch, 1995, section 2.3).
 * Its jumps are uniform on [0, 1], and it survives each stop with probability γ = ½. The dimension
 * limits the number of stops, and the stated integral is that of the series cut there.
 */
public final class Absorption {
  private static final double SURVIVAL = 0.5;
  private static final int MAX_DIMENSION = 64;

  private Absorption() {}

  /** Returns Σ wⁿ·P(exactly n stops) for n up to {@code stops}, where P = n/(n + 1)!. */
  private static double series(double weight, int stops) {
    double sum = 0;
    for (int n = stops; n >= 1; n--) {
      sum += Math.pow(weight, n) * n / CombinatoricsUtils.factorialDouble(n + 1);
    }
    return sum;
  }

  /**
   * The particle itself: coordinates give a jump and a survival in turn, and the value is 0 or 1.
   */
  public static final class Analog extends BuiltIn {
    public Analog() {
      super(
          "absorption-analog",
          "Whether a particle crosses an absorbing slab, 0 or 1",
          Smoothness.DISCONTINUOUS,
          3,
          MAX_DIMENSION);
    }

    @Override
    public double value(double[] x) {
      double position = x[0];
      for (int j = 2; j < x.length && x[j - 1] < SURVIVAL; j += 2) {
        position += x[j];
        if (position >= 1) {
          return 1;
        }
      }
      return 0;
    }

    @Override
    public double integral(int dimension) {
      return series(SURVIVAL, (dimension - 1) / 2);
    }

    @Override
    double meanSquare(int dimension) {
      return integral(dimension);
    }
  }

  /** The particle is never absorbed, and counts γⁿ when it leaves after n stops. */
  public static final class Weighted extends BuiltIn {
    public Weighted() {
      super(
          "absorption-weighted",
          "The weight γⁿ of a particle that leaves a slab after n stops",
          Smoothness.DISCONTINUOUS,
          2,
          MAX_DIMENSION);
    }

    @Override
    public double value(double[] x) {
      double position = 0;
      double weight = 1;
      for (double jump : x) {
        position += jump;
        if (position >= 1) {
          return weight;
        }
        weight *= SURVIVAL;
      }
      return 0;
    }

    @Override
    public double integral(int dimension) {
      return series(SURVIVAL, dimension - 1);
    }

    @Override
    double meanSquare(int dimension) {
      return series(SURVIVAL * SURVIVAL, dimension - 1);
    }
  }

  /**
   * The particle never leaves, and each stop adds its chance of leaving from there. The value is Σ
   * γⁿ(M[n−1] − M[n]), with the monomials M[n] = Π x_i^(n+1−i) over i ≤ n.
   */
  public static final class Smooth extends BuiltIn {
    public Smooth() {
      super(
          "absorption-smooth",
          "The chance of crossing an absorbing slab, summed over the stops of one particle",
          Smoothness.SMOOTH,
          1,
          MAX_DIMENSION);
    }

    @Override
    public double value(double[] x) {
      double sum = 0;
      double distanceLeft = 1;
      double weight = SURVIVAL;
      // Later terms would be lost in rounding, and subnormal numbers are slow.
      for (int j = 0; j < x.length && weight > 0x1p-80; j++) {
        distanceLeft *= x[j];
        sum += weight * (1 - distanceLeft);
        weight *= SURVIVAL * distanceLeft;
      }
      return sum;
    }

    @Override
    public double integral(int dimension) {
      return series(SURVIVAL, dimension);
    }

    @Override
    double meanSquare(int dimension) {
      double sum = 0;
      for (int n = 1; n <= dimension; n++) {
        for (int m = 1; m <= dimension; m++) {
          sum +=
              Math.pow(SURVIVAL, n + m)
                  * (moment(n - 1, m - 1) - moment(n - 1, m) - moment(n, m - 1) + moment(n, m));
        }
      }
      return sum;
    }

    /** Returns the mean of M[n]·M[m]. */
    private static double moment(int n, int m) {
      double mean = 1;
      for (int i = 0; i < Math.max(n, m); i++) {
        mean /= 1 + Math.max(0, n - i) + Math.max(0, m - i);
      }
      return mean;
    }
  }
}
