package qmcheck.internal.recognition;

import java.util.OptionalLong;

/** The radical inverse φ_b, which mirrors an index's digits about the radix point. */
final class VanDerCorput {
  private static final long MOST_CELLS = 1L << 36;

  private VanDerCorput() {}

  static double of(int base, long index) {
    double value = 0;
    for (double weight = 1.0 / base; index > 0; index /= base, weight /= base) {
      value += index % base * weight;
    }
    return value;
  }

  /** Returns n with φ_b(n) = x, if x is a short fraction in base b. */
  static OptionalLong indexOf(int base, double x, double tolerance) {
    for (long cells = 1; cells <= MOST_CELLS && cells * tolerance < 1e-2; cells *= base) {
      long digits = Math.round(x * cells);
      if (digits < cells && Math.abs(x - (double) digits / cells) <= tolerance) {
        long index = 0;
        for (long place = 1; place < cells; place *= base, digits /= base) {
          index = index * base + digits % base;
        }
        return OptionalLong.of(index);
      }
    }
    return OptionalLong.empty();
  }
}
