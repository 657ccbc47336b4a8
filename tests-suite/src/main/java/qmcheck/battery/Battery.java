package qmcheck.battery;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.Generators;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.battery.BatteryRun;
import qmcheck.internal.battery.Request;
import qmcheck.internal.check.AxisList;
import qmcheck.internal.check.Usage;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Build;
import qmcheck.internal.source.Deadline;
import qmcheck.internal.source.DeadlineGenerator;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/**
 * A battery of checks with its options, which each change and return this object. Integrands and
 * checks that are registered on the class path take part, as they do on the command line.
 */
public final class Battery {
  private final BatteryDefinition definition;
  private final List<Integrand> integrands = new ArrayList<>();
  private final List<PointSetCheck> checks = new ArrayList<>();
  private OptionalInt dimension = OptionalInt.empty();
  private long seed = Request.DEFAULT_SEED;
  private List<String> only = List.of();
  private Duration timeout = Deadline.DEFAULT;
  private Usage usage = Usage.UNSTATED;

  private Battery(BatteryDefinition definition) {
    this.definition = definition;
  }

  /** Returns the battery for every build. */
  public static Battery quick() {
    return new Battery(BatteryDefinition.QUICK);
  }

  /** Returns the battery that the command line runs by default. */
  public static Battery standard() {
    return new Battery(BatteryDefinition.STANDARD);
  }

  /** Returns the battery for a release. */
  public static Battery thorough() {
    return new Battery(BatteryDefinition.THOROUGH);
  }

  /** Sets the dimension: by default 32 or the nearest that a generator has, and all of a file's. */
  public Battery inDimension(int dimension) {
    this.dimension = OptionalInt.of(dimension);
    return this;
  }

  /** Sets the seed, by default 1. */
  public Battery withSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Runs only these checks, such as {@code contract.seek}, or groups, such as {@code contract}. */
  public Battery only(String... ids) {
    this.only = List.of(ids);
    return this;
  }

  /**
   * States the size that you really take, which is judged as well.
   *
   * @throws InputException if it is less than 2
   */
  public Battery withPoints(int size) {
    usage = usage.withPoints(size);
    return this;
  }

  /**
   * Judges only these axes, which keep their numbers in the findings. The dimension then defaults
   * to the last of them.
   *
   * @param list counted from 1, with ranges, such as {@code "3-8,12"}
   * @throws InputException if it is no such list
   */
  public Battery onAxes(String list) {
    usage = usage.withAxes(AxisList.parse(list));
    return this;
  }

  /** States that the coordinates are standard normal. They are mapped back to the unit cube. */
  public Battery withNormalCoordinates() {
    usage = usage.withNormal();
    return this;
  }

  /** Sets claims to be tested beside the generator's own, which they override. */
  public Battery withClaims(Claims claims) {
    usage = usage.withClaims(Objects.requireNonNull(claims, "claims"));
    return this;
  }

  /**
   * Adds findings that are known. They keep their status, and neither they nor their symptoms count
   * towards the verdict.
   *
   * @param ids of checks, groups of checks or causes; one that matches no finding gets a note
   */
  public Battery accept(String... ids) {
    usage = usage.accepting(List.of(ids));
    return this;
  }

  /** Sets how long one call of the code under test may take, by default 30 seconds. */
  public Battery withTimeout(Duration timeout) {
    this.timeout = Deadline.requirePositive(timeout);
    return this;
  }

  /** Adds an integrand that is not registered. The quick battery uses none. */
  public Battery withIntegrand(Integrand integrand) {
    integrands.add(Objects.requireNonNull(integrand, "integrand"));
    return this;
  }

  /** Adds a check that is not registered. */
  public Battery withCheck(PointSetCheck check) {
    checks.add(Objects.requireNonNull(check, "check"));
    return this;
  }

  /**
   * Judges a generator. What it throws, and a hang, are findings.
   *
   * @throws InputException if an option names no check, or a dimension that the generator lacks
   */
  public Outcome run(Generator generator) {
    return run(Objects.requireNonNull(generator, "generator"), false);
  }

  /**
   * Judges a file of points, direction numbers, matrices or a lattice.
   *
   * @throws InputException if the file cannot be read, or as {@link #run(Generator)} does
   */
  public Outcome run(Path file) {
    ReadOptions normal = new ReadOptions(Map.of(ReadOptions.NORMAL, ""));
    return run(
        usage.normal() ? Inputs.read(file, normal).generator() : Generators.read(file), true);
  }

  private Outcome run(Generator generator, boolean file) {
    try (GuardedGenerator guarded =
            new DeadlineGenerator(new InProcessGenerator(generator), timeout);
        InProcessPlugins plugins = new InProcessPlugins(timeout)) {
      SourceProfile profile = profile(guarded, generator);

      int usual =
          usage.neededDimension().stream()
              .map(needed -> Math.max(needed, profile.minDimension()))
              .findFirst()
              .orElse(profile.defaultDimension(file));
      Request request =
          new Request(
              definition,
              dimension.orElse(usual),
              seed,
              only,
              profile.id(),
              "",
              Build.settings(),
              usage);
      return new ResultOutcome(
          BatteryRun.run(
              guarded, plugins.with(integrands, checks), request, ParallelRunner.allCores()));
    }
  }

  private static SourceProfile profile(GuardedGenerator guarded, Generator generator) {
    try {
      return guarded.profile();
    } catch (PluginFault fault) {
      // The battery asks again, and reports the fault.
      return SourceProfile.unknown(generator.getClass().getName());
    }
  }
}
