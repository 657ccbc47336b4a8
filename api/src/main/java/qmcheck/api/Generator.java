package qmcheck.api;

import java.util.Optional;

/**
 * A source of points in the half-open unit cube [0, 1)<sup>s</sup>.
 *
 * <p>Two methods make a generator. This one is the R<sub>2</sub> sequence, whose steps are 1/ρ and
 * 1/ρ² for the plastic number ρ:
 *
 * <pre>{@code
 * public final class R2 implements Generator {
 *   public String id() { return "r2"; }
 *
 *   public int maxDimension() { return 2; }
 *
 *   public PointStream open(int dimension, long size, long seed) {
 *     double[] step = {0.7548776662466927, 0.5698402909980532};
 *     double[] x = new double[dimension];
 *     return point -> {
 *       for (int j = 0; j < dimension; j++) {
 *         point[j] = x[j];
 *         x[j] = (x[j] + step[j]) % 1;
 *       }
 *     };
 *   }
 * }
 * }</pre>
 *
 * <p>Name the class in {@code META-INF/services/qmcheck.api.Generator} to register it.
 */
public interface Generator {

  /** Returns the name that selects this generator on the command line, such as {@code my-sobol}. */
  String id();

  /**
   * Opens a new stream at point 0. Equal arguments must give equal points, and streams must not
   * disturb one another: several may be open at once, and different threads may open them.
   *
   * <p>Return a {@link SeekableStream} if the generator can jump. A stream that is {@link
   * AutoCloseable} is closed after use.
   *
   * @param dimension the number of coordinates of each point, from {@link #minDimension()} to
   *     {@link #maxDimension()}
   * @param size the number of points in the set, at most {@link #maxSize()}. No point is asked for
   *     at this index or beyond. A finite construction such as Hammersley's needs it; a sequence
   *     ignores it
   * @param seed selects the randomization; a deterministic generator ignores it
   */
  PointStream open(int dimension, long size, long seed);

  /** Returns one line that says what this generator is, for lists and scorecards. */
  default String description() {
    return "";
  }

  /** Returns the least dimension that {@link #open} accepts. */
  default int minDimension() {
    return 1;
  }

  /** Returns the greatest dimension that {@link #open} accepts. */
  default int maxDimension() {
    return Integer.MAX_VALUE;
  }

  /**
   * Returns how many points a stream can give. The battery stays below a declared limit, whereas
   * going wrong in silence at an undeclared one is a finding.
   */
  default long maxSize() {
    return Long.MAX_VALUE;
  }

  /**
   * Returns what this generator promises in the given dimension. The battery tries to refute each
   * claim. Making none earns no easier pass.
   */
  default Claims claims(int dimension) {
    return Claims.none();
  }

  /**
   * Returns the generating matrices, if this is a digital net. For every m, the first b<sup>m</sup>
   * points must be those that the first m columns generate, in any order and apart from a digital
   * shift. The battery holds the matrices against the points before it relies on them.
   */
  default Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return Optional.empty();
  }

  /**
   * Returns the generating vector, if this is a rank-1 lattice in any order and apart from a shift
   * modulo 1. The battery holds the vector against the points before it relies on it.
   */
  default Optional<LatticeVector> latticeVector(int dimension) {
    return Optional.empty();
  }
}
