package qmcheck.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;

/**
 * A generator behind a deadline. Whatever goes wrong in it arrives as a {@link PluginFault}, after
 * which open streams may be unusable but new ones can be opened. One thread uses it at a time.
 */
public interface GuardedGenerator extends AutoCloseable {

  SourceProfile profile();

  /** Returns what the user should know of how the source is called and its points are read. */
  default List<String> notes() {
    return List.of();
  }

  Claims claims(int dimension);

  default Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return Optional.empty();
  }

  default Optional<LatticeVector> latticeVector(int dimension) {
    return Optional.empty();
  }

  /** Opens a stream at point 0. No point is drawn at index {@code size} or beyond. */
  GuardedStream open(int dimension, long size, long seed);

  /** Opens a stream, and returns its first points. */
  default double[][] firstPoints(int dimension, long size, long seed, int count) {
    try (GuardedStream stream = open(dimension, size, seed)) {
      return stream.steps(count);
    }
  }

  /**
   * Returns what opens the stream of each seed in a series, once. A source that can draw them in
   * the background starts to. Its faults still come at the calls that they belong to.
   */
  default LongFunction<GuardedStream> drawAhead(SeedSeries series) {
    return seed -> open(series.dimension(), series.size(), seed);
  }

  /** Opens a stream whose points are made afresh, even if they are cached. */
  default GuardedStream reopen(int dimension, long size, long seed) {
    return open(dimension, size, seed);
  }

  /**
   * Opens a stream on each of several threads at once, in a fresh process where the generator has
   * one of its own, and returns the first points of each. It is empty if the source has no threads.
   */
  default Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threads, int count) {
    return Optional.empty();
  }

  /**
   * Fills {@code blocks} successive blocks of {@code blockSize} points where the generator runs,
   * and returns the nanoseconds that each took. The caller drops the warm-up.
   */
  long[] time(int dimension, long seed, int blockSize, int blocks);

  @Override
  default void close() {}
}
