package qmcheck.internal.projection;

/**
 * W(d, m), the worst t of any projection among the first d dimensions at N = 2^m. There must be a
 * projection among so many.
 */
public interface WorstProjections {

  int worstT(int dimension, int m);

  /** Returns the first projection that attains W(d, m). Finding it may take a scan of one axis. */
  NetProjection worst(int dimension, int m);
}
