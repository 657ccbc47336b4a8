package qmcheck.internal.source;

/**
 * An open stream of a {@link GuardedGenerator}. Callers do not change the points that it returns.
 */
public interface GuardedStream extends AutoCloseable {

  /** The NaN that each buffer holds before the generator writes it, unlike any computed NaN. */
  long UNWRITTEN_BITS = 0x7ff8_0000_dead_beefL;

  /** Returns whether a generator left this coordinate as it found it. */
  static boolean unwritten(double coordinate) {
    return Double.doubleToRawLongBits(coordinate) == UNWRITTEN_BITS;
  }

  boolean seekable();

  /** Moves so that the next point is the one at {@code index}. */
  void seek(long index);

  /** Returns the next points, one call of {@code next} for each. */
  double[][] steps(int count);

  /** Returns the next points from one call of {@code fill}. */
  double[][] fill(int count);

  /**
   * Changes the arrays that the generator wrote last, as their owner may. The points last returned
   * are then spoilt. It does nothing if the generator never sees the caller's arrays.
   */
  default void reuseArrays() {}

  /**
   * Releases the stream. A fault here is the generator's too, unless its process had already died.
   */
  @Override
  void close();
}
