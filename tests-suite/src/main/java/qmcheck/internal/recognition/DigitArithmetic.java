package qmcheck.internal.recognition;

import java.util.stream.IntStream;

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

  /** Returns the difference of two values, each moved by a nudge before it is encoded. */
  default long step(double from, double to, double nudge) {
    return subtract(encode(to + nudge), encode(from + nudge));
  }

  /** Returns the value that most agree on, if most do (Boyer–Moore). */
  default long majority(long[] values) {
    long leader = 0;
    int lead = 0;
    for (long value : values) {
      leader = lead == 0 ? value : leader;
      lead += same(leader, value) ? 1 : -1;
    }
    return leader;
  }

  /** Returns the positions of the values that are not the usual one. */
  default IntStream differing(long[] values, long usual) {
    return IntStream.range(0, values.length).filter(i -> !same(values[i], usual));
  }
}
