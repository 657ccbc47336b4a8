package qmcheck.internal.integrand;

import java.util.OptionalDouble;
import qmcheck.api.Integrand;

/** The base of the built-in integrands: their metadata, and the variance from two moments. */
abstract class BuiltIn implements Integrand {
  private final String id;
  private final String description;
  private final Smoothness smoothness;
  private final int minDimension;
  private final int maxDimension;

  BuiltIn(
      String id, String description, Smoothness smoothness, int minDimension, int maxDimension) {
    this.id = id;
    this.description = description;
    this.smoothness = smoothness;
    this.minDimension = minDimension;
    this.maxDimension = maxDimension;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Smoothness smoothness() {
    return smoothness;
  }

  @Override
  public final int minDimension() {
    return minDimension;
  }

  @Override
  public final int maxDimension() {
    return maxDimension;
  }

  /** Returns the integral of the square, or NaN if it is not known. */
  abstract double meanSquare(int dimension);

  @Override
  public final OptionalDouble variance(int dimension) {
    double mean = integral(dimension);
    return ifFinite(meanSquare(dimension) - mean * mean);
  }

  /** A finite quantity that overflows a double counts as unknown. */
  static OptionalDouble ifFinite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
