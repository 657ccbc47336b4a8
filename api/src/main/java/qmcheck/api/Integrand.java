package qmcheck.api;

import java.util.OptionalDouble;

/**
 * A function on the unit cube, for {@code qmcheck integrate}. If it states its integral, the {@code
 * standard} and {@code thorough} batteries also integrate it with the generator under test. An
 * integrand that returns NaN or misstates its integral is blamed itself, and the generator is not.
 *
 * <p>Name the class in {@code META-INF/services/qmcheck.api.Integrand} to register it.
 */
public interface Integrand {

  /** How regular a function is, which sets the rate that a sound generator can reach on it. */
  enum Smoothness {
    /** Nothing is stated. */
    UNKNOWN,
    /** It has jumps, as an indicator does. */
    DISCONTINUOUS,
    /** It is continuous, with kinks or unbounded derivatives. */
    CONTINUOUS,
    /** It has bounded mixed partial derivatives. */
    SMOOTH
  }

  /** Returns a short name for reports, such as {@code keister}. */
  String id();

  /**
   * Returns the value at a point, whose length is the dimension. It must be finite on all of [0,
   * 1)<sup>s</sup>: zero is a legal coordinate, and many sequences start at the origin. The method
   * must not change {@code x}, and may be called from several threads at once.
   */
  double value(double[] x);

  /**
   * Returns the exact integral over the unit cube of the given dimension.
   *
   * @throws UnsupportedOperationException if it is not known, which is the default
   */
  default double integral(int dimension) {
    throw new UnsupportedOperationException("The integrand " + id() + " states no integral");
  }

  /** Returns one line that says what this function is. */
  default String description() {
    return "";
  }

  /** Returns the least dimension in which the function is defined. */
  default int minDimension() {
    return 1;
  }

  /** Returns the greatest dimension in which the function is defined. */
  default int maxDimension() {
    return Integer.MAX_VALUE;
  }

  /** Returns the variance σ² of the value at a uniform point, if it is known. */
  default OptionalDouble variance(int dimension) {
    return OptionalDouble.empty();
  }

  /** Returns the variation in the sense of Hardy and Krause, if it is known. It may be infinite. */
  default OptionalDouble variation(int dimension) {
    return OptionalDouble.empty();
  }

  /** Returns how regular the function is. */
  default Smoothness smoothness() {
    return Smoothness.UNKNOWN;
  }
}
