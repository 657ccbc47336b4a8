package qmcheck.internal.integrand;

/** The product functions of Morokoff and Caflisch (1995), which set variation against variance. */
public final class Products {
  private Products() {}

  /** The first function of Table I: variance and variation both grow exponentially. */
  public static final class Kink extends Product {
    public Kink() {
      super("product-kink", "Π|4x − 2|", Smoothness.CONTINUOUS);
    }

    @Override
    public double value(double[] x) {
      double product = 1;
      for (double coordinate : x) {
        product *= Math.abs(4 * coordinate - 2);
      }
      return product;
    }

    @Override
    Factor factor(int axis, int dimension) {
      return new Factor(1, 4.0 / 3, 4, 2);
    }
  }

  /** The second: the variance falls with the dimension while the variation grows exponentially. */
  public static final class Root extends Product {
    private final DimensionCache<Double> scale =
        new DimensionCache<>(MAX_DIMENSION, s -> Math.pow(1 + 1.0 / s, s));

    public Root() {
      super("product-root", "Π(1 + 1/s)·x^(1/s)", Smoothness.CONTINUOUS);
    }

    @Override
    public double value(double[] x) {
      return scale.get(x.length) * Math.pow(product(x), 1.0 / x.length);
    }

    @Override
    Factor factor(int axis, int s) {
      return new Factor(1, 1 + 1 / (s * (s + 2.0)), 1 + 1.0 / s, 1 + 1.0 / s);
    }
  }

  /** The third: the variance falls and the variation stays near 1. */
  public static final class Linear extends Product {
    public Linear() {
      super("product-linear", "Π(s − x)/(s − ½)", Smoothness.SMOOTH);
    }

    @Override
    public double value(double[] x) {
      double slope = 1 / (x.length - 0.5);
      double product = 1;
      for (double coordinate : x) {
        product *= (x.length - coordinate) * slope;
      }
      return product;
    }

    @Override
    Factor factor(int axis, int s) {
      double slope = 1 / (s - 0.5);
      return new Factor(1, 1 + slope * slope / 12, slope, (s - 1) * slope);
    }
  }

  /** Πx, whose variation is 2^s − 1. */
  public static final class Rising extends Product {
    public Rising() {
      super("product-rising", "Πx", Smoothness.SMOOTH);
    }

    @Override
    public double value(double[] x) {
      return product(x);
    }

    @Override
    Factor factor(int axis, int dimension) {
      return new Factor(0.5, 1.0 / 3, 1, 1);
    }
  }

  /** The mirror image of Πx, whose variation is 1. */
  public static final class Falling extends Product {
    public Falling() {
      super("product-falling", "Π(1 − x)", Smoothness.SMOOTH);
    }

    @Override
    public double value(double[] x) {
      double product = 1;
      for (double coordinate : x) {
        product *= 1 - coordinate;
      }
      return product;
    }

    @Override
    Factor factor(int axis, int dimension) {
      return new Factor(0.5, 1.0 / 3, 1, 0);
    }
  }

  private static double product(double[] x) {
    double product = 1;
    for (double coordinate : x) {
      product *= coordinate;
    }
    return product;
  }
}
