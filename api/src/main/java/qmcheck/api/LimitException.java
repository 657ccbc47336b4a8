package qmcheck.api;

/**
 * Thrown by a generator or a stream that is asked for more than it was built for: a later index,
 * another size or a higher dimension.
 *
 * <p>The battery takes this for a sound refusal and judges the points before it. Prefer {@link
 * Generator#maxSize()} and {@link Generator#maxDimension()} where the limit is known in advance.
 */
public class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates a refusal.
   *
   * @param message states the limit, as in "at most 2^30 points"
   */
  public LimitException(String message) {
    super(message);
  }
}
