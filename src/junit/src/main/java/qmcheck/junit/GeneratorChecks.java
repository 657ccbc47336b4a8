package qmcheck.junit;

import java.time.Duration;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import qmcheck.api.Generator;
import qmcheck.battery.Outcome;
import qmcheck.internal.source.Deadline;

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

  private final Generator generator;
  private Battery battery = Battery.STANDARD;
  private OptionalInt dimension = OptionalInt.empty();
  private OptionalLong seed = OptionalLong.empty();
  private String[] only = {};
  private Duration timeout = Deadline.DEFAULT;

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
   * @param dimension by default 32 or the nearest that the generator has, and all that a file of
   *     points has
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
    this.seed = OptionalLong.of(seed);
    return this;
  }

  /**
   * Leaves out all other checks.
   *
   * @param ids check ids such as {@code contract.seek}, or groups such as {@code contract}
   * @return these checks
   */
  public GeneratorChecks only(String... ids) {
    this.only = ids.clone();
    return this;
  }

  /**
   * Chooses how long the generator may take over one block of points before it counts as hung.
   *
   * @param timeout by default 30 seconds
   * @return these checks
   */
  public GeneratorChecks withTimeout(Duration timeout) {
    this.timeout = Deadline.requirePositive(timeout);
    return this;
  }

  @Override
  Outcome judge() {
    var chosen =
        switch (battery) {
          case QUICK -> qmcheck.battery.Battery.quick();
          case STANDARD -> qmcheck.battery.Battery.standard();
          case THOROUGH -> qmcheck.battery.Battery.thorough();
        };
    dimension.ifPresent(chosen::inDimension);
    seed.ifPresent(chosen::withSeed);
    return chosen.only(only).withTimeout(timeout).run(generator);
  }
}
