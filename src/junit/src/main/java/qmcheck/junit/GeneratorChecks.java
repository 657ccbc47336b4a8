package qmcheck.junit;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import qmcheck.api.Generator;
import qmcheck.internal.battery.BatteryRun;
import qmcheck.internal.battery.Request;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/**
 * A battery on a generator, as {@code qmcheck run} runs it but in this JVM. Each option changes and
 * returns this object.
 *
 * <p>A generator that throws or hangs fails the check that met it. A thread cannot be killed, so
 * one that ignores its interrupt runs on until the JVM ends, and after three hangs the generator is
 * not called again. One that calls {@code System.exit} ends the tests; {@code qmcheck run} contains
 * that too.
 */
public final class GeneratorChecks extends Checks {
  private static final int USUAL_DIMENSION = 32;

  private final Generator generator;
  private Battery battery = Battery.STANDARD;
  private OptionalInt dimension = OptionalInt.empty();
  private long seed = 1;
  private List<String> only = List.of();
  private Duration timeout = Duration.ofSeconds(30);

  /** How hard to look. */
  public enum Battery {
    /** For every build. */
    QUICK,
    /** The default. */
    STANDARD,
    /** For a release. */
    THOROUGH
  }

  private GeneratorChecks(Generator generator) {
    this.generator = Objects.requireNonNull(generator, "generator");
  }

  /**
   * Sets up the standard battery.
   *
   * @param generator need not be registered as a service
   * @return new checks
   */
  public static GeneratorChecks of(Generator generator) {
    return new GeneratorChecks(generator);
  }

  /**
   * Chooses the battery.
   *
   * @param battery by default the standard one
   * @return these checks
   */
  public GeneratorChecks withBattery(Battery battery) {
    this.battery = Objects.requireNonNull(battery, "battery");
    return this;
  }

  /**
   * Chooses the dimension.
   *
   * @param dimension by default 32, or the nearest that the generator has
   * @return these checks
   */
  public GeneratorChecks inDimension(int dimension) {
    this.dimension = OptionalInt.of(dimension);
    return this;
  }

  /**
   * Chooses the seed.
   *
   * @param seed by default 1
   * @return these checks
   */
  public GeneratorChecks withSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Leaves out all other checks.
   *
   * @param ids check ids such as {@code contract.seek}, or groups such as {@code contract}
   * @return these checks
   */
  public GeneratorChecks only(String... ids) {
    this.only = List.of(ids);
    return this;
  }

  /**
   * Chooses how long the generator may take over one block of points before it counts as hung.
   *
   * @param timeout by default 30 seconds
   * @return these checks
   */
  public GeneratorChecks withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The timeout must be positive, not " + timeout);
    }
    this.timeout = timeout;
    return this;
  }

  @Override
  Result judge() {
    try (GuardedGenerator guarded =
        new DeadlineSampler(new InProcessGenerator(generator), timeout)) {
      return BatteryRun.run(guarded, List.of(), request(guarded), ParallelRunner.allCores());
    }
  }

  private Request request(GuardedGenerator guarded) {
    String name = generator.getClass().getName();
    int usual = USUAL_DIMENSION;
    try {
      SourceProfile profile = guarded.profile();
      name = profile.id();
      usual = Math.max(profile.minDimension(), Math.min(usual, profile.maxDimension()));
    } catch (PluginFault ignored) {
      // The battery asks again, and reports it.
    }
    var chosen = qmcheck.internal.battery.BatteryDefinition.valueOf(battery.name());
    return new Request(chosen, dimension.orElse(usual), seed, only, name, "", List.of());
  }
}
