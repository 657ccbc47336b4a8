package qmcheck.internal.source;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.internal.measure.PointSets;

/** Finds the number of points of a lattice in natural order, from its first points. */
final class LatticePeriod {
  private static final int FEWEST_POINTS = 256;

  private LatticePeriod() {}

  /** Returns N if one axis steps by 1/N, and every axis by a fixed multiple of that. */
  static OptionalInt of(Sample sample) {
    if (sample.size() < FEWEST_POINTS || sample.invalid() > 0) {
      return OptionalInt.empty();
    }
    double[] slowest =
        Collections.min(
            Arrays.asList(sample.axes()), Comparator.comparingDouble(axis -> advance(axis, 1)));
    // Over a long span, the rounding of printed values no longer matters.
    int span = (int) Math.min(sample.size() - 1, 0.5 / advance(slowest, 1));
    double period = Math.rint(span / advance(slowest, span));
    // The first b points of Faure's sequence are a lattice too, with b below twice the dimension.
    if (!(period >= Math.max(FEWEST_POINTS, 2 * sample.dimension())
        && period <= Integer.MAX_VALUE)) {
      return OptionalInt.empty();
    }
    double tolerance = 4 * sample.resolution().tolerance();
    return Arrays.stream(sample.axes())
            .allMatch(axis -> isOnLattice(axis, (long) period, tolerance))
        ? OptionalInt.of((int) period)
        : OptionalInt.empty();
  }

  private static boolean isOnLattice(double[] axis, long period, double tolerance) {
    long z = Math.round(advance(axis, 1) * period);
    return IntStream.range(0, axis.length)
        .allMatch(
            n ->
                Math.abs(
                        PointSets.wrappedDifference(
                            advance(axis, n), (double) (n * z % period) / period))
                    <= tolerance);
  }

  private static double advance(double[] axis, int index) {
    double difference = axis[index] - axis[0];
    return difference - Math.floor(difference);
  }
}
