package qmcheck.internal.source;

import java.util.Objects;
import java.util.function.Supplier;
import qmcheck.api.Integrand;

/** Calls an integrand on the caller's thread. It reports what is thrown, and has no deadline. */
public record InProcessIntegrand(Integrand integrand) implements GuardedIntegrand {

  @Override
  public String id() {
    return call(() -> Objects.requireNonNull(integrand.id(), "id() returned null"));
  }

  @Override
  public Statement statement(int wantedDimension) {
    return call(
        () -> {
          int least = Math.max(1, integrand.minDimension());
          int dimension = Math.max(least, Math.min(wantedDimension, integrand.maxDimension()));
          return new Statement(
              dimension,
              integrand.integral(dimension),
              Objects.requireNonNull(integrand.variance(dimension), "variance() returned null"));
        });
  }

  @Override
  public double[] values(double[][] points) {
    return call(
        () -> {
          double[] values = new double[points.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = integrand.value(points[i].clone());
          }
          return values;
        });
  }

  private static <T> T call(Supplier<T> code) {
    try {
      return code.get();
    } catch (Throwable thrown) {
      throw PluginFault.of(thrown);
    }
  }
}
