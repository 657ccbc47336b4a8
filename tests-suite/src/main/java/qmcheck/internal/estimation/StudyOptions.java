package qmcheck.internal.estimation;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;
import qmcheck.internal.stream.AbstractGenerator;

/**
 * The sizes and aims of a study.
 *
 * @param points the size of one replicate; each generator takes the nearest that suits it
 * @param tolerance the half-width of the 95% interval that the user needs
 * @param integral the integral, if the user states it
 * @param normal whether the integrand gets Φ⁻¹ of the points
 * @param timeout how long one call of the integrand may take
 */
public record StudyOptions(
    int dimension,
    long points,
    int replicates,
    OptionalDouble tolerance,
    OptionalDouble integral,
    boolean normal,
    long seed,
    Duration timeout) {

  /** A nested scramble: a linear one has the same variance, but its replicates often coincide. */
  public static final List<String> DEFAULT_GENERATORS =
      List.of("sobol-owen", "halton-permuted", "random");

  public static final int DEFAULT_POINTS = 4096;
  public static final int DEFAULT_REPLICATES = 32;

  /** These keep the count of evaluations within a long, and the replicates' means in memory. */
  private static final long MOST_POINTS = 1L << 36;

  private static final int MOST_REPLICATES = 1 << 16;

  public StudyOptions {
    if (dimension < 1 || dimension > AbstractGenerator.MAX_DIMENSION - 1) {
      throw new InputException(
          Text.format(
              "The dimension must be from 1 to %,d, not %,d",
              AbstractGenerator.MAX_DIMENSION - 1, dimension));
    }
    requireRange("number of points", points, MOST_POINTS);
    requireRange("number of replicates", replicates, MOST_REPLICATES);
    if (!(tolerance.orElse(1) > 0 && Double.isFinite(tolerance.orElse(1)))) {
      throw new InputException(
          Text.format("The tolerance must be a positive number, not %s", tolerance.getAsDouble()));
    }
    if (!Double.isFinite(integral.orElse(0))) {
      throw new InputException("The integral must be finite, not " + integral.getAsDouble());
    }
  }

  /** Returns the integrand's nearest dimension to the usual one. */
  public static int usualDimension(GuardedIntegrand integrand) {
    int usual = SourceProfile.unknown("").defaultDimension(false);
    try {
      return integrand.statement(usual).dimension();
    } catch (PluginFault fault) {
      // The study asks again, and reports the fault.
      return usual;
    }
  }

  private static void requireRange(String name, long value, long most) {
    if (value < 2 || value > most) {
      throw new InputException(
          Text.format("The %s must be from 2 to %,d, not %,d", name, most, value));
    }
  }
}
