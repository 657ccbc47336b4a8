package qmcheck.internal.integrand;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/**
 * Functions on a cube, a cone and a ball (Morokoff and Caflisch, 1995, section 3). Each is as large
 * as the paper makes it in six dimensions, and shrinks in fewer so that σ/integral stays the same.
 */
public final class Shapes {
  private static final int PAPER_DIMENSION = 6;

  private Shapes() {}

  /** A function whose support has one size in each dimension. */
  public interface Sized {
    /** Returns the radius, or for the cube the side. */
    double radius(int dimension);
  }

  /** Returns the volume of the unit ball. */
  private static double ballVolume(int dimension) {
    return Math.pow(Math.PI, dimension / 2.0) / Gamma.gamma(dimension / 2.0 + 1);
  }

  /** Returns the squared distance of the leading coordinates from the centre. */
  private static double squaredDistance(double[] x, int axes) {
    double sum = 0;
    for (int j = 0; j < axes; j++) {
      sum += (x[j] - 0.5) * (x[j] - 0.5);
    }
    return sum;
  }

  /** The indicator of a centred cube of volume (7/8)⁶. */
  public static final class Cube extends Product implements Sized {
    private final DimensionCache<Double> sides =
        new DimensionCache<>(MAX_DIMENSION, s -> Math.pow(7.0 / 8, (double) PAPER_DIMENSION / s));

    public Cube() {
      super("cube", "The indicator of a centred cube", Smoothness.DISCONTINUOUS);
    }

    @Override
    public double radius(int dimension) {
      return sides.get(dimension);
    }

    @Override
    public double value(double[] x) {
      double half = radius(x.length) / 2;
      boolean inside = true;
      for (double coordinate : x) {
        inside &= Math.abs(coordinate - 0.5) < half;
      }
      return inside ? 1 : 0;
    }

    @Override
    Factor factor(int axis, int dimension) {
      return new Factor(radius(dimension), radius(dimension), 2, 0);
    }
  }

  /** The indicator of two cones along the last axis, whose tips meet at the centre. */
  public static final class Cone extends BuiltIn implements Sized {
    private static final double VOLUME = Math.PI * Math.PI / 360;

    private final DimensionCache<Double> radii =
        new DimensionCache<>(
            PAPER_DIMENSION, s -> Math.pow(s * VOLUME / ballVolume(s - 1), 1.0 / (s - 1)));

    public Cone() {
      super("cone", "The indicator of a double cone", Smoothness.DISCONTINUOUS, 2, PAPER_DIMENSION);
    }

    @Override
    public double radius(int dimension) {
      return radii.get(dimension);
    }

    @Override
    public double value(double[] x) {
      double reach = 2 * radius(x.length) * (x[x.length - 1] - 0.5);
      return reach * reach >= squaredDistance(x, x.length - 1) ? 1 : 0;
    }

    @Override
    public double integral(int dimension) {
      return VOLUME;
    }

    @Override
    double meanSquare(int dimension) {
      return VOLUME;
    }

    @Override
    public OptionalDouble variation(int dimension) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
  }

  /** The function g(r/R) inside a centred ball of radius R, and 0 outside. */
  abstract static class Radial extends BuiltIn implements Sized {
    private final DoubleUnaryOperator profile;
    private final DimensionCache<Double> radii =
        new DimensionCache<>(PAPER_DIMENSION, this::findRadius);

    Radial(String id, String description, Smoothness smoothness, DoubleUnaryOperator profile) {
      super(id, description, smoothness, 2, PAPER_DIMENSION);
      this.profile = profile;
    }

    @Override
    public final double radius(int dimension) {
      return radii.get(dimension);
    }

    @Override
    public final double value(double[] x) {
      double radius = radius(x.length);
      double squared = squaredDistance(x, x.length);
      return squared < radius * radius ? profile.applyAsDouble(Math.sqrt(squared) / radius) : 0;
    }

    @Override
    public final double integral(int dimension) {
      return Math.pow(radius(dimension), dimension) * moment(dimension, 1);
    }

    @Override
    final double meanSquare(int dimension) {
      return Math.pow(radius(dimension), dimension) * moment(dimension, 2);
    }

    /** Mean square over squared mean is momentRatio(s)/R^s; match that of R = ½ at s = 6. */
    private double findRadius(int s) {
      return Math.pow(
          momentRatio(s) / momentRatio(PAPER_DIMENSION) * Math.pow(0.5, PAPER_DIMENSION), 1.0 / s);
    }

    private double momentRatio(int s) {
      return moment(s, 2) / Math.pow(moment(s, 1), 2);
    }

    /** Returns the integral of a power of g over the unit ball. */
    private double moment(int s, int power) {
      DoubleUnaryOperator shell =
          z -> Math.pow(z, s - 1) * Math.pow(profile.applyAsDouble(z), power);
      return s * ballVolume(s) * Quadrature.integral(shell, 0, 1);
    }
  }

  /** The indicator of the ball. */
  public static final class Sphere extends Radial {
    public Sphere() {
      super("sphere", "The indicator of a centred ball", Smoothness.DISCONTINUOUS, z -> 1);
    }

    @Override
    public OptionalDouble variation(int dimension) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
  }

  /** The paper's R − r, divided by R. */
  public static final class ContinuousSphere extends Radial {
    public ContinuousSphere() {
      super("sphere-continuous", "1 − r/R on a centred ball", Smoothness.CONTINUOUS, z -> 1 - z);
    }
  }

  /** A bump with derivatives of every order, and steep sides. */
  public static final class SmoothSphere extends Radial {
    public SmoothSphere() {
      super(
          "sphere-smooth",
          "exp(−(20z(1 − z))⁻²) with z = r/R, on a centred ball",
          Smoothness.SMOOTH,
          z -> Math.exp(-1 / Math.pow(20 * z * (1 - z), 2)));
    }
  }
}
