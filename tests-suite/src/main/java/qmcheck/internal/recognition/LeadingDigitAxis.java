package qmcheck.internal.recognition;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A radical inverse with permuted digits, in a base so large that the sample shows only the first
 * digit: within each run of b points, the values differ by distinct multiples of 1/b.
 */
record LeadingDigitAxis(int base) implements AxisModel {
  /** Above the base of any of the first 21,201 dimensions. */
  private static final int LARGEST_BASE = 1 << 18;

  /** A step may carry, or be a k/b that cancels, so several are tried. */
  private static final int STEPS_TRIED = 6;

  /** A step is k/b, so b is the denominator of one of its continued fraction's convergents. */
  static Optional<LeadingDigitAxis> fit(double[] values, double tolerance) {
    double largest = Math.min(LARGEST_BASE, AxisBase.mostCells(tolerance));
    for (int n = 0; n < STEPS_TRIED; n++) {
      double rest = ModuloOne.fraction(values[n + 1] - values[n]);
      for (double previous = 0, denominator = 1; rest > 0 && denominator <= largest; ) {
        double quotient = Math.floor(1 / rest);
        double next = quotient * denominator + previous;
        rest = 1 / rest - quotient;
        previous = denominator;
        denominator = next;
        if (denominator <= largest
            && CarryPhase.FEWEST_RUNS * denominator > values.length
            && holds((int) denominator, values, tolerance)) {
          return Optional.of(new LeadingDigitAxis((int) denominator));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    // The later digits' permutations are unknown.
    return List.of();
  }

  /** The first run may be cut short by an offset. Every later one has b points. */
  private static boolean holds(int base, double[] values, double tolerance) {
    BitSet taken = new BitSet(base);
    taken.set(0);
    for (int n = 1, run = 0; n < values.length; n++) {
      double cells = (values[n] - values[run]) * base;
      int cell = Math.floorMod(Math.round(cells), base);
      if (Math.abs(cells - Math.rint(cells)) > ModuloOne.STEP_SLACK * tolerance * base
          || taken.get(cell)) {
        if (run > 0 && n - run < base) {
          return false;
        }
        run = n;
        cell = 0;
        taken.clear();
      }
      taken.set(cell);
    }
    return true;
  }
}
