package qmcheck.internal.integrand;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The six test families of Genz, each with one fixed member in every dimension. The steepness a_j
 * falls as 1/j and sums to a difficulty set for the family. The centre u_j is the fractional part
 * of j times the golden ratio, so no feature lies on a cell edge of a net.
 */
public final class Genz {
  private static final int MAX_DIMENSION = Product.MAX_DIMENSION;
  private static final double[] CENTRE =
      IntStream.rangeClosed(1, MAX_DIMENSION)
          .mapToDouble(j -> j * (Math.sqrt(5) - 1) / 2 % 1)
          .toArray();

  private Genz() {}

  private static DimensionCache<double[]> steepness(double difficulty) {
    return new DimensionCache<>(
        MAX_DIMENSION,
        s -> {
          double harmonic = IntStream.rangeClosed(1, s).mapToDouble(j -> 1.0 / j).sum();
          return IntStream.rangeClosed(1, s).mapToDouble(j -> difficulty / harmonic / j).toArray();
        });
  }

  private static double dot(double[] a, double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += a[j] * x[j];
    }
    return sum;
  }

  /** Returns the integral of e^(a·x) from 0 to {@code end}. */
  private static double exponential(double a, double end) {
    return Math.expm1(a * end) / a;
  }

  /** A plane wave. */
  public static final class Oscillatory extends BuiltIn {
    private static final double PHASE = 2 * Math.PI * CENTRE[0];

    private final DimensionCache<double[]> steepness = steepness(9);

    public Oscillatory() {
      super("genz-oscillatory", "cos(2πu₁ + Σax)", Smoothness.SMOOTH, 1, MAX_DIMENSION);
    }

    @Override
    public double value(double[] x) {
      return Math.cos(PHASE + dot(steepness.get(x.length), x));
    }

    @Override
    public double integral(int dimension) {
      return meanOfHarmonic(dimension, 1);
    }

    @Override
    double meanSquare(int dimension) {
      return (1 + meanOfHarmonic(dimension, 2)) / 2;
    }

    private double meanOfHarmonic(int dimension, int k) {
      double phase = k * PHASE;
      double amplitude = 1;
      for (double a : steepness.get(dimension)) {
        double half = k * a / 2;
        phase += half;
        amplitude *= Math.sin(half) / half;
      }
      return amplitude * Math.cos(phase);
    }
  }

  /** Genz's Π 1/(a⁻² + (x − u)²), scaled to height 1 so that it cannot underflow. */
  public static final class ProductPeak extends Product {
    private final DimensionCache<double[]> steepness = steepness(7.25);

    public ProductPeak() {
      super("genz-product-peak", "Π 1/(1 + a²(x − u)²)", Smoothness.SMOOTH);
    }

    @Override
    public double value(double[] x) {
      double[] a = steepness.get(x.length);
      double product = 1;
      for (int j = 0; j < x.length; j++) {
        double d = a[j] * (x[j] - CENTRE[j]);
        product *= 1 + d * d;
      }
      return 1 / product;
    }

    @Override
    Factor factor(int axis, int dimension) {
      double a = steepness.get(dimension)[axis];
      double u = CENTRE[axis];
      double atZero = 1 / (1 + Math.pow(a * u, 2));
      double atOne = 1 / (1 + Math.pow(a * (1 - u), 2));
      double mean = (Math.atan(a * u) + Math.atan(a * (1 - u))) / a;
      return new Factor(mean, (mean + u * atZero + (1 - u) * atOne) / 2, 2 - atZero - atOne, atOne);
    }
  }

  /** A peak at the origin, which sharpens quickly as the dimension grows. */
  public static final class CornerPeak extends BuiltIn {
    private final DimensionCache<double[]> steepness = steepness(1.85);

    public CornerPeak() {
      super("genz-corner-peak", "(1 + Σax)^−(s+1)", Smoothness.SMOOTH, 1, 100);
    }

    @Override
    public double value(double[] x) {
      return Math.pow(1 + dot(steepness.get(x.length), x), -(x.length + 1));
    }

    @Override
    public double integral(int dimension) {
      return meanOfPower(dimension, dimension + 1);
    }

    @Override
    double meanSquare(int dimension) {
      return meanOfPower(dimension, 2 * dimension + 2);
    }

    /**
     * (1 + y)^−k is the mean of e^(−ty) for t of the gamma law with shape k, and e^(−tΣax) is a
     * product. The closed form would need 2^s terms that cancel.
     */
    private double meanOfPower(int dimension, int k) {
      double[] steep = steepness.get(dimension);
      double logGamma = Gamma.logGamma(k);
      return Quadrature.integral(
          t -> {
            double value = Math.exp((k - 1) * Math.log(t) - t - logGamma);
            for (double a : steep) {
              value *= exponential(-a * t, 1);
            }
            return value;
          },
          0,
          2.0 * k + 50);
    }
  }

  /** A bell. */
  public static final class Gaussian extends Product {
    private final DimensionCache<double[]> steepness = steepness(7.03);

    public Gaussian() {
      super("genz-gaussian", "exp(−Σa²(x − u)²)", Smoothness.SMOOTH);
    }

    @Override
    public double value(double[] x) {
      double[] a = steepness.get(x.length);
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        double d = a[j] * (x[j] - CENTRE[j]);
        sum += d * d;
      }
      return Math.exp(-sum);
    }

    @Override
    Factor factor(int axis, int dimension) {
      double a = steepness.get(dimension)[axis];
      double u = CENTRE[axis];
      double atZero = Math.exp(-Math.pow(a * u, 2));
      double atOne = Math.exp(-Math.pow(a * (1 - u), 2));
      return new Factor(mean(a, u), mean(Math.sqrt(2) * a, u), 2 - atZero - atOne, atOne);
    }

    private static double mean(double a, double u) {
      return Math.sqrt(Math.PI) / (2 * a) * (Erf.erf(a * u) + Erf.erf(a * (1 - u)));
    }
  }

  /** A peak with a kink along every axis. */
  public static final class Continuous extends Product {
    private final DimensionCache<double[]> steepness = steepness(20.4);

    public Continuous() {
      super("genz-continuous", "exp(−Σa|x − u|)", Smoothness.CONTINUOUS);
    }

    @Override
    public double value(double[] x) {
      double[] a = steepness.get(x.length);
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += a[j] * Math.abs(x[j] - CENTRE[j]);
      }
      return Math.exp(-sum);
    }

    @Override
    Factor factor(int axis, int dimension) {
      double a = steepness.get(dimension)[axis];
      double u = CENTRE[axis];
      double atOne = Math.exp(-a * (1 - u));
      return new Factor(mean(a, u), mean(2 * a, u), 2 - Math.exp(-a * u) - atOne, atOne);
    }

    private static double mean(double a, double u) {
      return exponential(-a, u) + exponential(-a, 1 - u);
    }
  }

  /** An exponential that is cut off along the first two axes. */
  public static final class Discontinuous extends Product {
    private static final int CUT_AXES = 2;

    private final DimensionCache<double[]> steepness = steepness(4.3);

    public Discontinuous() {
      super(
          "genz-discontinuous",
          "exp(Σax) where x₁ ≤ u₁ and x₂ ≤ u₂, and 0 elsewhere",
          Smoothness.DISCONTINUOUS);
    }

    @Override
    public double value(double[] x) {
      for (int j = 0; j < Math.min(CUT_AXES, x.length); j++) {
        if (x[j] > CENTRE[j]) {
          return 0;
        }
      }
      return Math.exp(dot(steepness.get(x.length), x));
    }

    @Override
    Factor factor(int axis, int dimension) {
      double a = steepness.get(dimension)[axis];
      double end = axis < CUT_AXES ? CENTRE[axis] : 1;
      double top = Math.exp(a * end);
      double atOne = axis < CUT_AXES ? 0 : top;
      return new Factor(exponential(a, end), exponential(2 * a, end), 2 * top - 1 - atOne, atOne);
    }
  }
}
