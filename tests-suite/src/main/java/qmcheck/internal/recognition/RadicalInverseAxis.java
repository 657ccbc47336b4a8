package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.internal.measure.PointSets;

/** An axis x(n) = φ_b(start + n) + shift modulo 1, in a base that may exceed the sample's size. */
record RadicalInverseAxis(int base, long start, double shift, List<Departure> departures)
    implements AxisModel {

  /** A start below this has so few digits that a double shows them all. */
  private static final long LARGEST_EXACT_START = 1L << 36;

  /** Fits the axis at a given start, with the shift that most points bear out or with none. */
  static Optional<RadicalInverseAxis> fit(
      int base, long start, boolean shifted, double[] values, double tolerance) {
    double shift = shifted ? typicalShift(base, start, values) : 0;
    int allowed = values.length / AxisSample.POINTS_PER_DEPARTURE;
    List<Departure> departures =
        departures(base, start, shift, 0, values, ModuloOne.STEP_SLACK * tolerance, allowed);
    return departures.size() > allowed
        ? Optional.empty()
        : Optional.of(new RadicalInverseAxis(base, start, shift, departures));
  }

  /** Fits the axis at the start that its own values give, read from the first or a later point. */
  static Optional<RadicalInverseAxis> fitOwnStart(int base, double[] values, double tolerance) {
    return IntStream.of(0, 5)
        .boxed()
        .flatMap(
            n ->
                LongStream.of(
                        VanDerCorput.indexOf(base, values[n], VanDerCorput.EXACT).orElse(-1),
                        VanDerCorput.indexOf(base, values[n], tolerance).orElse(-1),
                        VanDerCorput.nearestIndex(base, values[n]))
                    .mapToObj(index -> index - n))
        .filter(start -> start >= 0)
        .distinct()
        .flatMap(start -> fit(base, start, false, values, tolerance).stream())
        .findFirst();
  }

  @Override
  public List<Departure> verify(long first, double[] values, double tolerance) {
    // A generator that updates its values in place drifts, so each window gets a shift of its own.
    // A long start has digits below the precision, and a carry into those is b times their size.
    double error = (start < LARGEST_EXACT_START ? 16 : 16.0 + 4.0 * base) * tolerance;
    double drifted = typicalShift(base, start + first, values);
    return departures(base, start, drifted, first, values, error, values.length);
  }

  /** Returns the median of three residuals, so that one wrong point does no harm. */
  private static double typicalShift(int base, long index, double[] values) {
    double[] residuals =
        IntStream.of(1, 3, 5)
            .map(sixth -> (int) ((long) sixth * values.length / 6))
            .mapToDouble(
                n -> PointSets.wrappedDifference(values[n], VanDerCorput.of(base, index + n)))
            .sorted()
            .toArray();
    return residuals[1];
  }

  private static List<Departure> departures(
      int base, long start, double shift, long first, double[] values, double error, int allowed) {
    List<Departure> found = new ArrayList<>();
    int digit = (int) ((start + first) % base);
    double upper = shift + VanDerCorput.of(base, start + first - digit);
    double unit = 1.0 / base;
    for (int n = 0; n < values.length && found.size() <= allowed; n++, digit++) {
      if (digit == base) {
        digit = 0;
        upper = shift + VanDerCorput.of(base, start + first + n);
      }
      double expected = upper + digit * unit;
      if (ModuloOne.distance(values[n], expected) > error) {
        found.add(new Departure(first + n, values[n], ModuloOne.fraction(expected)));
      }
    }
    return List.copyOf(found);
  }
}
