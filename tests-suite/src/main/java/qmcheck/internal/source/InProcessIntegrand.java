package qmcheck.internal.source;

import java.util.Objects;
import java.util.OptionalDouble;
import qmcheck.api.Integrand;

/** Calls an integrand on the caller's thread. It reports what is thrown, and has no deadline. */
public record InProcessIntegrand(Integrand integrand) implements GuardedIntegrand {

  @Override
  public String id() {
    return PluginFault.guard(() -> Objects.requireNonNull(integrand.id(), "id() returned null"));
  }

  @Override
  public Statement statement(int wantedDimension) {
    return PluginFault.guard(
        () -> {
          int least = Math.max(1, integrand.minDimension());
          int dimension = Math.max(least, Math.min(wantedDimension, integrand.maxDimension()));
          return new Statement(
              dimension,
              integral(dimension),
              Objects.requireNonNull(integrand.variance(dimension), "variance() returned null"));
        });
  }

  private OptionalDouble integral(int dimension) {
    try {
      return OptionalDouble.of(integrand.integral(dimension));
    } catch (UnsupportedOperationException unknown) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public double[] values(double[][] points) {
    return PluginFault.guard(
        () -> {
          double[] values = new double[points.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = integrand.value(points[i].clone());
          }
          return values;
        });
  }
}
