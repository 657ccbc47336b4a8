package qmcheck.internal.estimation;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.PluginFault;

/** Calls the integrand on batches that fit its timeout, and finds the point at which it fails. */
final class BatchCalls {
  /** The first call is small, as nothing is known of the integrand's speed. */
  private static final int FIRST_BATCH = 4;

  private static final int GROWTH = 4;

  /** The squares of 2^60 values up to this size can be summed in a double. */
  private static final double GREATEST_VALUE = 1e140;

  private final GuardedIntegrand integrand;
  private final Duration timeout;
  private int batch = FIRST_BATCH;

  BatchCalls(GuardedIntegrand integrand, Duration timeout) {
    this.integrand = integrand;
    this.timeout = timeout;
  }

  /**
   * Returns the value at each point, or throws an {@link IntegrandFailure}.
   *
   * @param origin says where the point in a row comes from
   * @param following the points of the next call, if they are known
   */
  double[] values(double[][] points, IntFunction<String> origin, double @Nullable [][] following) {
    double[] values = new double[points.length];
    for (int from = 0, to; from < points.length; from = to) {
      to = Math.min(points.length, from + batch);
      long start = System.nanoTime();
      try {
        double[][] rows =
            to - from == points.length ? points : Arrays.copyOfRange(points, from, to);
        // Only points that will go in one call can be sent ahead.
        double[] part =
            to == points.length && following != null && following.length <= batch
                ? integrand.values(rows, following)
                : integrand.values(rows);
        System.arraycopy(part, 0, values, from, to - from);
      } catch (PluginFault fault) {
        throw locate(fault, points, from, to, origin);
      }
      // A batch grows only if it would still take under half of the timeout.
      if (to - from == batch && !elapsed(start, timeout.dividedBy(2 * GROWTH))) {
        batch *= GROWTH;
      }
      for (int row = from; row < to; row++) {
        if (!Double.isFinite(values[row])) {
          throw IntegrandFailure.notFinite(values[row], points[row], origin.apply(row));
        }
        if (Math.abs(values[row]) > GREATEST_VALUE) {
          throw new InputException(
              Text.format(
                  "The integrand returned %s at %s, which is too large for its variance to be"
                      + " computed. Scale it down, to below %s",
                  values[row], origin.apply(row), GREATEST_VALUE));
        }
      }
    }
    return values;
  }

  private RuntimeException locate(
      PluginFault fault, double[][] points, int from, int to, IntFunction<String> origin) {
    if (fault.kind() == PluginFault.Kind.MISSING_DEPENDENCY) {
      return new InputException(
          ("The integrand " + fault.getMessage() + ". " + fault.detail()).strip());
    }
    if (fault.kind() == PluginFault.Kind.BAD_OUTPUT) {
      return IntegrandFailure.of(fault, "in a call with " + Text.count(to - from, "point"));
    }
    Optional<IntegrandFailure> found =
        fault.kind() == PluginFault.Kind.HUNG
            ? scan(points, from, to, origin)
            : bisect(fault, points, from, to, origin);
    return found.orElseGet(
        () ->
            IntegrandFailure.of(
                fault,
                Text.format(
                    "in a call with %s, from %s; none was found to cause that alone",
                    Text.count(to - from, "point"), origin.apply(from))));
  }

  /** Halves a range that has failed, for as long as one of its halves fails in the same way. */
  private Optional<IntegrandFailure> bisect(
      PluginFault fault, double[][] points, int from, int to, IntFunction<String> origin) {
    if (to - from == 1) {
      return Optional.of(IntegrandFailure.at(fault, points[from], origin.apply(from)));
    }
    int middle = (from + to) / 2;
    for (int[] half : new int[][] {{from, middle}, {middle, to}}) {
      Optional<PluginFault> again = attempt(points, half[0], half[1]);
      if (again.isPresent() && again.get().kind() == fault.kind()) {
        return bisect(again.get(), points, half[0], half[1], origin);
      }
    }
    return Optional.empty();
  }

  /** Tries the points one by one, since bisection would wait out a hang at every second step. */
  private Optional<IntegrandFailure> scan(
      double[][] points, int from, int to, IntFunction<String> origin) {
    long start = System.nanoTime();
    for (int row = from; row < to && !elapsed(start, timeout.multipliedBy(2)); row++) {
      Optional<PluginFault> again = attempt(points, row, row + 1);
      if (again.isPresent() && again.get().kind() == PluginFault.Kind.HUNG) {
        return Optional.of(IntegrandFailure.at(again.get(), points[row], origin.apply(row)));
      }
    }
    return Optional.empty();
  }

  private Optional<PluginFault> attempt(double[][] points, int from, int to) {
    try {
      integrand.values(Arrays.copyOfRange(points, from, to));
      return Optional.empty();
    } catch (PluginFault fault) {
      return Optional.of(fault);
    }
  }

  private static boolean elapsed(long start, Duration span) {
    return Duration.ofNanos(System.nanoTime() - start).compareTo(span) > 0;
  }
}
