package qmcheck.internal.recognition;

import java.util.OptionalLong;
import qmcheck.internal.stream.Radix;

/** The radical inverse φ_b, which mirrors an index's digits about the radix point. */
final class VanDerCorput {

  /** With more cells, too many doubles lie within {@link #EXACT} of an edge by chance. */
  private static final long MOST_CELLS = 1L << 36;

  /** A radical inverse that was computed in doubles is off by a few units in the last place. */
  static final double EXACT = 1e-15;

  private VanDerCorput() {}

  static double of(int base, long index) {
    if (base == 2) {
      return (Long.reverse(index) >>> 11) * 0x1p-53;
    }
    double value = 0;
    for (double weight = 1.0 / base; index > 0; weight /= base) {
      long higher = Radix.quotient(index, base);
      value += (index - higher * base) * weight;
      index = higher;
    }
    return value;
  }

  /**
   * Returns the index whose radical inverse has the first digits of x, as many as a double holds.
   */
  static long nearestIndex(int base, double x) {
    long cells = Radix.of(base).scale();
    return reversed(base, Math.min(cells - 1, (long) (x * cells)), cells);
  }

  /** Returns n with φ_b(n) = x, if x is a short fraction in base b. */
  static OptionalLong indexOf(int base, double x, double tolerance) {
    // In cells under a hundred tolerances wide, x would too often lie on an edge by chance.
    for (long cells = 1; cells <= MOST_CELLS && cells * tolerance < 1e-2; cells *= base) {
      long digits = Math.round(x * cells);
      if (digits < cells && Math.abs(x - (double) digits / cells) <= tolerance) {
        return OptionalLong.of(reversed(base, digits, cells));
      }
    }
    return OptionalLong.empty();
  }

  /** Reverses the digits of a number below {@code cells}, which is a power of the base. */
  static long reversed(int base, long digits, long cells) {
    long index = 0;
    for (long place = 1; place < cells; place *= base, digits /= base) {
      index = index * base + digits % base;
    }
    return index;
  }
}
