package qmcheck.internal.recognition;

import java.util.List;
import java.util.Optional;
import qmcheck.internal.measure.PointSets;

/** An axis x(n) = start + n·step modulo 1: a Kronecker sequence, or a lattice in natural order. */
record Progression(double start, double step, List<Departure> departures) implements AxisModel {

  /** Rounding n·α in doubles, for α up to 100, costs up to 2^−46·n. */
  private static final double ROUNDING_PER_INDEX = 0x1p-44;

  /** So many steps, spread over the sample, vote on the step. */
  private static final int VOTES = 31;

  /**
   * A value may be off by so many tolerances, since the errors of the start and the step add up.
   */
  private static final int VALUE_SLACK = 16;

  /**
   * Only one point in so many may be wrong, since the first digit of a large base steps evenly too.
   */
  private static final int POINTS_PER_DEPARTURE = 100;

  static Optional<Progression> fit(double[] values, double tolerance) {
    ModuloOne moduloOne = new ModuloOne(tolerance + ROUNDING_PER_INDEX * values.length);
    long[] steps = new long[Math.min(VOTES, values.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      int n = (int) ((long) i * (values.length - 1) / steps.length);
      steps[i] = moduloOne.step(values[n], values[n + 1], 0);
    }
    double step = moduloOne.decode(moduloOne.majority(steps));
    // Each longer baseline divides the error of the step by its length. It starts past the
    // first points, where faults gather, and is passed over if an end of it is wrong.
    int from = values.length / 5;
    for (int span = 3; from + span < values.length; span = 2 * span + 1) {
      double drift = PointSets.wrappedDifference(values[from + span] - values[from], span * step);
      step += Math.abs(drift) <= 8 * moduloOne.tolerance() ? drift / span : 0;
    }
    double start = ModuloOne.fraction(values[from] - from * step);
    double alpha = ModuloOne.fraction(step);
    int allowed = values.length / POINTS_PER_DEPARTURE;
    List<Departure> departures =
        Departure.from(
            n -> ModuloOne.fraction(start + n * alpha),
            0,
            values,
            VALUE_SLACK * moduloOne.tolerance(),
            allowed);
    return Optional.of(new Progression(start, alpha, departures))
        .filter(rule -> departures.size() <= allowed);
  }

  /** Returns how far rounding may move one step, up to this index. */
  static double stepError(double tolerance, long index) {
    return ModuloOne.STEP_SLACK * tolerance + ROUNDING_PER_INDEX * index;
  }

  /** Returns whether the values climb through [0, 1) once, as Hammersley's first axis does. */
  boolean isRamp(int size) {
    // The step may be 1/N or 1/(N + 1), and rounded.
    return Math.abs(step * (size + 0.5) - 1) < 0.01 / size + 0.5 * step + 1e-4;
  }

  @Override
  public List<Departure> verify(long first, double[] values, double tolerance) {
    double slack = stepError(tolerance, first + values.length);
    return Departure.from(
        i -> i == 0 ? values[0] : values[i - 1] + step, first, values, slack, values.length);
  }
}
