package qmcheck.internal.projection;

/** W(d, m), the worst t of any pair among the first d dimensions at N = 2^m, with that pair. */
@FunctionalInterface
public interface WorstPairs {

  /** Returns the first pair that attains W(d, m), for d from 2. */
  AxisPair worst(int dimension, int m);
}
