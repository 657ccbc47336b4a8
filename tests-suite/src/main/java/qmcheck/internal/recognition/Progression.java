package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.measure.PointSets;

/** An axis x(n) = start + n·step modulo 1: a Kronecker sequence, or a lattice in natural order. */
record Progression(double start, double step, List<Departure> departures) implements AxisModel {

  /** Rounding n·α in doubles, for α up to 100, costs up to 2^−46·n. */
  private static final double ROUNDING_PER_INDEX = 0x1p-44;

  static Optional<Progression> fit(double[] values, double tolerance) {
    ModuloOne moduloOne = new ModuloOne(tolerance + ROUNDING_PER_INDEX * values.length);
    long[] steps = new long[Math.min(31, values.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      int n = (int) ((long) i * (values.length - 1) / steps.length);
      steps[i] = moduloOne.encode(values[n + 1]) - moduloOne.encode(values[n]);
    }
    double step = moduloOne.decode(moduloOne.majority(steps, steps.length));
    // Each longer baseline divides the error of the step by its length.
    int from = values.length / 5;
    for (int span = 3; from + span < values.length; span = 2 * span + 1) {
      double drift = PointSets.wrappedDifference(values[from + span] - values[from], span * step);
      step += Math.abs(drift) <= 8 * moduloOne.tolerance() ? drift / span : 0;
    }
    Progression rule =
        new Progression(
            ModuloOne.fraction(values[from] - from * step), ModuloOne.fraction(step), List.of());
    int maxDepartures = values.length / 100;
    List<Departure> departures = new ArrayList<>();
    for (int n = 0; n < values.length && departures.size() <= maxDepartures; n++) {
      double expected = ModuloOne.fraction(rule.start + n * rule.step);
      if (Math.abs(PointSets.wrappedDifference(values[n], expected)) > 16 * moduloOne.tolerance()) {
        departures.add(new Departure(n, values[n], expected));
      }
    }
    return departures.size() > maxDepartures
        ? Optional.empty()
        : Optional.of(new Progression(rule.start, rule.step, List.copyOf(departures)));
  }

  /** Returns how far rounding may move one step, up to this index. */
  static double stepError(double tolerance, long index) {
    return 4 * tolerance + ROUNDING_PER_INDEX * index;
  }

  /** Returns whether the values climb through [0, 1) once, as Hammersley's first axis does. */
  boolean isRamp(int size) {
    return Math.abs(step * (size + 0.5) - 1) < 0.01 / size + 0.5 * step + 1e-4;
  }

  @Override
  public List<Departure> verify(long first, double[] values, double tolerance) {
    double slack = stepError(tolerance, first + values.length);
    List<Departure> found = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      double expected = ModuloOne.fraction(values[i - 1] + step);
      if (Math.abs(PointSets.wrappedDifference(values[i], expected)) > slack) {
        found.add(new Departure(first + i, values[i], expected));
      }
    }
    return found;
  }
}
