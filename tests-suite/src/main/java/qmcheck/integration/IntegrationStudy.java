package qmcheck.integration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.estimation.Contender;
import qmcheck.internal.estimation.StudyOptions;
import qmcheck.internal.estimation.StudyRun;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.Deadline;
import qmcheck.internal.source.DeadlineGenerator;
import qmcheck.internal.source.DeadlineIntegrand;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.InProcessIntegrand;
import qmcheck.internal.source.PluginFault;

/**
 * {@code qmcheck integrate} from Java: estimates an integral with several generators, and says
 * whether QMC pays, which generator to take, and which inputs matter. The options each change and
 * return this object.
 *
 * <pre>{@code
 * IntegrationOutcome outcome =
 *     IntegrationStudy.of(64, z -> price(z)).withNormalInputs().withTolerance(0.001).run();
 * }</pre>
 *
 * <p>The integrand is called by one thread at a time, and its integral need not be known.
 */
public final class IntegrationStudy {
  private final Integrand integrand;
  private final List<Generator> generators = new ArrayList<>();
  private OptionalInt dimension = OptionalInt.empty();
  private long points = StudyOptions.DEFAULT_POINTS;
  private int replicates = StudyOptions.DEFAULT_REPLICATES;
  private OptionalDouble tolerance = OptionalDouble.empty();
  private OptionalDouble integral = OptionalDouble.empty();
  private boolean normal;
  private long seed = 1;
  private Duration timeout = Deadline.DEFAULT;
  private Listener listener = (done, total) -> {};

  /** Hears how far a study has come. */
  @FunctionalInterface
  public interface Listener {
    /** Is first called with none done. The total grows if an estimate has to be repeated. */
    void evaluated(long done, long total);
  }

  private record Function(String id, ToDoubleFunction<double[]> f) implements Integrand {
    @Override
    public double value(double[] x) {
      return f.applyAsDouble(x);
    }
  }

  private IntegrationStudy(Integrand integrand) {
    this.integrand = integrand;
  }

  /** Studies an integrand, against its own integral if it states one. */
  public static IntegrationStudy of(Integrand integrand) {
    return new IntegrationStudy(Objects.requireNonNull(integrand, "integrand"));
  }

  /** Studies a function of so many inputs. */
  public static IntegrationStudy of(int dimension, ToDoubleFunction<double[]> function) {
    return of(new Function("the function", Objects.requireNonNull(function, "function")))
        .inDimension(dimension);
  }

  /** Sets the number of inputs: by default 32, or the nearest that the integrand has. */
  public IntegrationStudy inDimension(int dimension) {
    this.dimension = OptionalInt.of(dimension);
    return this;
  }

  /**
   * Adds generators, which replace the default scrambled Sobol', scrambled Halton and random
   * points. One that ignores its seed is randomized in the way that suits it.
   */
  public IntegrationStudy with(Generator... generators) {
    this.generators.addAll(List.of(generators));
    return this;
  }

  /** Sets the size of a replicate, by default 4,096. Each generator takes the nearest good one. */
  public IntegrationStudy withPoints(long points) {
    this.points = points;
    return this;
  }

  /** Sets the number of independent replicates, by default 32. */
  public IntegrationStudy withReplicates(int replicates) {
    this.replicates = replicates;
    return this;
  }

  /** Asks for the size of a replicate at which the 95% interval has this half-width. */
  public IntegrationStudy withTolerance(double tolerance) {
    this.tolerance = OptionalDouble.of(tolerance);
    return this;
  }

  /** States the integral, so that the estimates are held against it. */
  public IntegrationStudy withIntegral(double integral) {
    this.integral = OptionalDouble.of(integral);
    return this;
  }

  /** Gives the integrand standard normal inputs: Φ⁻¹ of the points. */
  public IntegrationStudy withNormalInputs() {
    this.normal = true;
    return this;
  }

  /** Sets the seed, by default 1. */
  public IntegrationStudy withSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how long the integrand or a generator may take for a batch, by default 30 seconds. */
  public IntegrationStudy withTimeout(Duration timeout) {
    this.timeout = Deadline.requirePositive(timeout);
    return this;
  }

  /** Reports progress, on the thread that runs the study. */
  public IntegrationStudy withListener(Listener listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Runs the study. What the integrand or a generator throws, a hang and a NaN are failures in the
   * outcome.
   *
   * @throws InputException if an option is out of range, or a generator lacks the dimension
   */
  public IntegrationOutcome run() {
    List<Contender> contenders = new ArrayList<>();
    try (Deadline deadline = new Deadline(timeout)) {
      GuardedIntegrand guarded = new DeadlineIntegrand(new InProcessIntegrand(integrand), deadline);
      int inputs = dimension.orElseGet(() -> StudyOptions.usualDimension(guarded));
      StudyOptions options =
          new StudyOptions(inputs, points, replicates, tolerance, integral, normal, seed, timeout);
      for (Generator generator : generators.isEmpty() ? defaults() : generators) {
        String name = text(deadline, generator::id, generator.getClass().getName());
        contenders.add(
            new Contender(name, new DeadlineGenerator(new InProcessGenerator(generator), timeout)));
      }
      Result.Subject subject =
          new Result.Subject(
              text(deadline, integrand::id, integrand.getClass().getName()),
              text(deadline, integrand::description, ""),
              null);
      return new StudyOutcome(
          StudyRun.run(
              guarded,
              subject,
              contenders,
              options,
              new Result.Setup("", Build.settings()),
              announcement -> {},
              (stage, done, total) -> listener.evaluated(done, total)));
    } finally {
      contenders.forEach(contender -> contender.generator().close());
    }
  }

  private static List<Generator> defaults() {
    return StudyOptions.DEFAULT_GENERATORS.stream().map(Generators::builtIn).toList();
  }

  private static String text(Deadline deadline, Supplier<String> code, String fallback) {
    try {
      return Objects.requireNonNullElse(deadline.call(code), fallback);
    } catch (PluginFault fault) {
      return fallback;
    }
  }
}
