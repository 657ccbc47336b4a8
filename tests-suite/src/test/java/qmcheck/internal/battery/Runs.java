package qmcheck.internal.battery;

import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import qmcheck.api.Generator;
import qmcheck.internal.check.Check;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;

/** Runs batteries in-process. */
final class Runs {
  /** The checks that can fail a generator. The rest take most of the time, and at most warn. */
  static final List<String> CAN_FAIL =
      BatteryDefinition.STANDARD.checks().stream().filter(Check::canFail).map(Check::id).toList();

  /** The quick battery without the checks whose time goes into curves and timings. */
  static final List<String> ALL_BUT_CURVES =
      BatteryDefinition.QUICK.checkIds().stream()
          .filter(id -> !id.matches("discrepancy.(curves|star)|koksma-hlawka|timing"))
          .toList();

  private Runs() {}

  static Result run(
      GuardedGenerator guarded,
      BatteryDefinition battery,
      int dimension,
      long seed,
      List<String> only) {
    return BatteryRun.run(
        guarded,
        Plugins.NONE,
        new Request(battery, dimension, seed, only, "subject", "qmcheck run subject", List.of()),
        ParallelRunner.allCores(),
        hurriedClock());
  }

  /** A clock that moves on by itself, so that no check waits for the next second. */
  private static InstantSource hurriedClock() {
    AtomicLong seconds = new AtomicLong();
    return () -> Instant.ofEpochSecond(seconds.addAndGet(2));
  }

  static Result quick(Generator generator, int dimension, List<String> only) {
    return run(new InProcessGenerator(generator), BatteryDefinition.QUICK, dimension, 1, only);
  }

  /** Returns the finding that the headline gives. */
  static Finding gravest(Result result) {
    return Finding.gravestFirst(result.checks()).get(0);
  }

  static Result standard(Generator generator, int dimension, long seed, List<String> only) {
    return run(
        new InProcessGenerator(generator), BatteryDefinition.STANDARD, dimension, seed, only);
  }

  static Finding finding(Result result, String id) {
    return result.checks().stream()
        .filter(finding -> finding.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Returns all that a finding says. */
  static String text(Finding finding) {
    return finding.summary()
        + " | "
        + finding.measured()
        + " | "
        + finding.witness()
        + " | "
        + finding.cause();
  }

  static String suspects(Result result) {
    return result.checks().stream()
        .filter(finding -> finding.status() != Status.PASS && finding.status() != Status.SKIPPED)
        .map(finding -> finding.status() + " " + finding.id() + ": " + text(finding))
        .collect(Collectors.joining("\n"));
  }

  static Optional<Path> publicData() {
    return Optional.ofNullable(System.getenv("QMCHECK_PUBLIC_DATA")).map(Path::of);
  }
}
