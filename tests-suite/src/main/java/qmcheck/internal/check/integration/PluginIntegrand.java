package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.PluginFault;

/**
 * A plugin's integrand in one dimension. Whatever goes wrong in it becomes a {@link
 * IntegrandFaultException}, which the battery cannot mistake for a fault of the generator.
 */
record PluginIntegrand(GuardedIntegrand integrand, GuardedIntegrand.Statement statement) {
  private static final int BATCH_COORDINATES = 1 << 15;
  private static final int SHOWN_COORDINATES = 4;

  static PluginIntegrand of(GuardedIntegrand integrand, int wantedDimension) {
    GuardedIntegrand.Statement statement = guarded(() -> integrand.statement(wantedDimension));
    double integral = statement.integral().orElse(0);
    if (!Double.isFinite(integral)) {
      throw new IntegrandFaultException("states the integral " + integral);
    }
    return new PluginIntegrand(integrand, statement);
  }

  static <T> T guarded(Supplier<T> call) {
    try {
      return call.get();
    } catch (PluginFault fault) {
      throw new IntegrandFaultException(fault.getMessage().replaceFirst("\\.$", ""));
    }
  }

  int dimension() {
    return statement.dimension();
  }

  double integral() {
    return statement.integral().orElseThrow();
  }

  MomentEstimator mean(double centre) {
    return new MomentEstimator(
        dimension(), this::values, centre, Math.max(1, BATCH_COORDINATES / dimension()));
  }

  double[] values(double[][] points) {
    double[] values = guarded(() -> integrand.values(points));
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IntegrandFaultException(
            format("returns %s at the point %s", values[i], show(points[i])));
      }
    }
    return values;
  }

  private static String show(double[] point) {
    return Arrays.stream(point)
        .limit(SHOWN_COORDINATES)
        .mapToObj(x -> Text.number(x, 6))
        .collect(Collectors.joining(", ", "(", point.length > SHOWN_COORDINATES ? ", …)" : ")"));
  }
}
