package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import java.util.function.IntToLongFunction;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/** Seeks the greatest value of each base-2 axis, which a float may round to 1.0. */
final class GreatestValue {
  /** A binary fraction that starts with this many ones is nearer to 1 than to any float below. */
  private static final int ONES_TO_ROUND_UP = 25;

  /** Rounding to a float seldom carries into so many leading digits. */
  private static final int SURE_DIGITS = 20;

  /** An axis takes about 200 seeks. */
  private static final int MOST_AXES = 64;

  private final GuardedStream stream;
  private final int bits;
  private Optional<Breakdown> found = Optional.empty();

  private GreatestValue(GuardedStream stream, int bits) {
    this.stream = stream;
    this.bits = bits;
  }

  /** Returns a coordinate below index {@code end} that is 1.0, if the search meets one. */
  static Optional<Breakdown> roundedToOne(CheckContext context, long end) {
    int bits = Math.min(ONES_TO_ROUND_UP, TValues.digits(2, end));
    try (GuardedStream stream = context.farPoints().open((1L << bits) - 1, 1)) {
      GreatestValue search = new GreatestValue(stream, bits);
      // Even under a shift modulo 1, digit k of van der Corput's axis follows bit k of the index or
      // of its Gray code.
      search.climb(0, k -> 1L << k);
      search.climb(0, k -> (2L << k) - 1);
      for (int axis : context.firstAxes(MOST_AXES)) {
        if (search.found.isEmpty() && context.recognition().base(axis) == 2) {
          long[] moves = search.movesWithinCells(axis);
          search.climb(axis, k -> moves[k]);
        }
      }
      return search.found;
    } catch (PluginFault fault) {
      // The windows have judged how the generator seeks.
      return Optional.empty();
    }
  }

  /**
   * Returns for each k the bits of an index to flip, the highest being bit k, so that a value keeps
   * its first k digits. This is Gaussian elimination on the axis's matrix, and it reads only
   * whether digits are equal, which no scramble changes.
   */
  private long[] movesWithinCells(int axis) {
    long origin = digits(value(0, axis));
    long[] moves = new long[bits];
    for (int k = 0; k < bits; k++) {
      moves[k] = 1L << k;
      for (int done = -1; ; ) {
        int equal =
            Long.numberOfLeadingZeros(digits(value(moves[k], axis)) ^ origin)
                - (Long.SIZE - SURE_DIGITS);
        if (equal <= done || equal >= Math.min(k, SURE_DIGITS)) {
          break;
        }
        moves[k] ^= moves[equal];
        done = equal;
      }
    }
    return moves;
  }

  /**
   * Makes each move that raises the value. Rounding blurs the last few, so it tries all their sums.
   */
  private void climb(int axis, IntToLongFunction move) {
    long best = 0;
    double greatest = value(best, axis);
    for (int k = 0; k < Math.min(bits, SURE_DIGITS); k++) {
      double other = value(best ^ move.applyAsLong(k), axis);
      if (other > greatest) {
        best ^= move.applyAsLong(k);
        greatest = other;
      }
    }
    for (int sum = 1; sum < 1 << Math.max(0, bits - SURE_DIGITS); sum++) {
      best ^= move.applyAsLong(SURE_DIGITS + Integer.numberOfTrailingZeros(sum));
      value(best, axis);
    }
  }

  /** Returns a coordinate, and notes it if it is the earliest 1.0 so far. */
  private double value(long index, int axis) {
    stream.seek(index);
    double x = stream.steps(1)[0][axis];
    if (x == 1 && found.filter(earlier -> earlier.index() <= index).isEmpty()) {
      String witness = format("Dimension %d of point %,d is 1.0.", axis + 1, index);
      found = Optional.of(new Breakdown(index, Breakdown.Kind.ROUNDS_TO_ONE, witness, axis));
    }
    return x;
  }

  private static long digits(double x) {
    return (long) Math.scalb(Sample.clean(x), SURE_DIGITS);
  }
}
