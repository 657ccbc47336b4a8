package qmcheck.internal.stream;

import java.util.stream.IntStream;

/** A generator whose coordinates are digit expansions. A scramble must know their bases. */
public interface DigitBased {

  /** Returns the prime base of each axis. */
  int[] bases(int dimension);

  /** Returns the bases of points whose axes all have the same one. */
  static int[] uniform(int base, int dimension) {
    return IntStream.generate(() -> base).limit(dimension).toArray();
  }
}
