package qmcheck.junit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import qmcheck.api.Claims;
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
  private final List<Consumer<qmcheck.battery.Battery>> options = new ArrayList<>();
  private Supplier<qmcheck.battery.Battery> battery = qmcheck.battery.Battery::standard;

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
   * Sets up a battery that has its own options, integrands and checks. It is not changed, so many
   * tests may share it.
   *
   * @param generator need not be registered as a service
   * @param battery such as {@code Battery.quick().withCheck(check)}
   * @return new checks
   */
  public static Checks of(Generator generator, qmcheck.battery.Battery battery) {
    Objects.requireNonNull(battery, "battery");
    GeneratorChecks checks = of(generator);
    checks.battery = () -> battery;
    return checks;
  }

  /**
   * Chooses the battery.
   *
   * @param battery by default the standard one
   * @return these checks
   */
  public GeneratorChecks withBattery(Battery battery) {
    this.battery =
        switch (Objects.requireNonNull(battery, "battery")) {
          case QUICK -> qmcheck.battery.Battery::quick;
          case STANDARD -> qmcheck.battery.Battery::standard;
          case THOROUGH -> qmcheck.battery.Battery::thorough;
        };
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
    options.add(chosen -> chosen.inDimension(dimension));
    return this;
  }

  /**
   * Chooses the seed.
   *
   * @param seed by default 1
   * @return these checks
   */
  public GeneratorChecks withSeed(long seed) {
    options.add(chosen -> chosen.withSeed(seed));
    return this;
  }

  /**
   * Leaves out all other checks.
   *
   * @param ids check ids such as {@code contract.seek}, or groups such as {@code contract}
   * @return these checks
   */
  public GeneratorChecks only(String... ids) {
    String[] copy = ids.clone();
    options.add(chosen -> chosen.only(copy));
    return this;
  }

  /**
   * Chooses how long the generator may take over one block of points before it counts as hung.
   *
   * @param timeout by default 30 seconds
   * @return these checks
   */
  public GeneratorChecks withTimeout(Duration timeout) {
    Deadline.requirePositive(timeout);
    options.add(chosen -> chosen.withTimeout(timeout));
    return this;
  }

  /**
   * States the size that you really take, which is judged as well.
   *
   * @param size such as 961
   * @return these checks
   */
  public GeneratorChecks withPoints(int size) {
    options.add(chosen -> chosen.withPoints(size));
    return this;
  }

  /**
   * Judges only some axes, which keep their numbers. The dimension then defaults to the last of
   * them.
   *
   * @param list counted from 1, with ranges, such as {@code "3-8,12"}
   * @return these checks
   */
  public GeneratorChecks onAxes(String list) {
    options.add(chosen -> chosen.onAxes(list));
    return this;
  }

  /**
   * States that the coordinates are standard normal. They are mapped back to the unit cube.
   *
   * @return these checks
   */
  public GeneratorChecks withNormalCoordinates() {
    options.add(chosen -> chosen.withNormalCoordinates());
    return this;
  }

  /**
   * Tests claims beside the generator's own.
   *
   * @param claims such as {@code Claims.none().withLatin()}
   * @return these checks
   */
  public GeneratorChecks withClaims(Claims claims) {
    options.add(chosen -> chosen.withClaims(claims));
    return this;
  }

  /**
   * Adds findings that are known. They and their symptoms fail no assertion, and their dynamic
   * tests abort.
   *
   * @param ids of checks, groups of checks or causes
   * @return these checks
   */
  public GeneratorChecks accept(String... ids) {
    String[] copy = ids.clone();
    options.add(chosen -> chosen.accept(copy));
    return this;
  }

  @Override
  Outcome judge() {
    var chosen = battery.get();
    options.forEach(option -> option.accept(chosen));
    return chosen.run(generator);
  }
}
