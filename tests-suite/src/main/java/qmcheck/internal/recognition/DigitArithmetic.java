package qmcheck.internal.recognition;

/**
 * The arithmetic under which an axis is a sum of one term for each digit of the index: digit by
 * digit for a net, and modulo 1 for Halton sequences and lattices. Elements are held in longs.
 */
interface DigitArithmetic {

  double tolerance();

  long encode(double x);

  double decode(long element);

  long add(long a, long b);

  long subtract(long a, long b);

  /** Returns whether two differences of encoded values agree. */
  boolean same(long a, long b);

  /** Returns whether x is the sum of so many measured terms, each with so much error. */
  boolean explains(long sum, int terms, double x, double error);

  /**
   * Returns what to add to values before encoding them, in the order to try. Values on a digit's
   * edge fall to either side of it, and often all to the same side.
   */
  double[] nudges();

  /** Returns whether a digit's term must be that digit times the term of the digit 1. */
  boolean linear();

  /** Returns the value that most of the first {@code count} agree on, if most do (Boyer–Moore). */
  default long majority(long[] values, int count) {
    long leader = 0;
    int lead = 0;
    for (int i = 0; i < count; i++) {
      if (lead == 0) {
        leader = values[i];
      }
      lead += same(leader, values[i]) ? 1 : -1;
    }
    return leader;
  }
}
