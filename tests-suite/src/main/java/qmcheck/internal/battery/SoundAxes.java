package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.check.AxisList;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.Usage;
import qmcheck.internal.result.Extent;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.Seeds;

/**
 * Tells of {@code --axes} where every failure lies in some of the axes, and the rest are measured
 * to be free of it.
 */
final class SoundAxes {
  /** A list with more gaps is no design that somebody meant. */
  private static final int MOST_RANGES = 3;

  private final CheckContext context;
  private final int[] faulty;
  private final List<Integer> rest;

  private SoundAxes(CheckContext context, int[] faulty) {
    this.context = context;
    this.faulty = faulty;
    this.rest = IntStream.range(0, context.dimension()).filter(j -> !isFaulty(j)).boxed().toList();
  }

  /** Returns the findings, with that advice after the remedy of the gravest if it holds. */
  static List<Finding> mention(
      List<Finding> findings, List<Observation> observations, CheckContext context) {
    Map<String, Observation> byId =
        observations.stream().collect(Collectors.toMap(seen -> seen.check().id(), seen -> seen));
    Function<Finding, Observation> observed =
        finding -> Objects.requireNonNull(byId.get(finding.id()));
    List<Finding> failures =
        findings.stream().filter(finding -> finding.counts() && finding.status().fails()).toList();
    List<Finding> defects = Finding.gravestFirst(failures);
    // A crash or a hang has no axes, and is not worth meeting again.
    if (defects.isEmpty()
        || failures.stream().anyMatch(finding -> finding.status() == Status.ERROR)
        || defects.stream().map(observed).anyMatch(seen -> axesOf(seen).findAny().isEmpty())) {
      return findings;
    }
    SoundAxes axes =
        new SoundAxes(
            context,
            defects.stream()
                .map(observed)
                .flatMapToInt(SoundAxes::axesOf)
                .distinct()
                .sorted()
                .toArray());
    Finding gravest = defects.get(0);
    String remedy = gravest.remedy();
    if (remedy == null
        || !axes.holds(
            observed.apply(gravest).check(),
            failures.stream().map(observed).map(Observation::check).toList())) {
      return findings;
    }
    Finding advised = gravest.withRemedy(remedy + " " + axes.advice());
    return findings.stream()
        .map(finding -> finding.id().equals(advised.id()) ? advised : finding)
        .toList();
  }

  private boolean holds(Check gravest, List<Check> failed) {
    if (rest.isEmpty() || list().split(",", -1).length > MOST_RANGES) {
      return false;
    }
    CheckContext narrowed = narrowed();
    return failed.stream()
            .map(check -> Observation.of(check, narrowed).status())
            .allMatch(now -> now == Status.PASS || now == Status.WARN)
        && staysUnderAnotherSeed(gravest);
  }

  /**
   * A rare fault of every axis, such as rounding up to 1.0, shows in whichever the seed gives it
   * to.
   */
  private boolean staysUnderAnotherSeed(Check check) {
    if (!SeedDraws.randomized(context)) {
      return true;
    }
    long seed = Seeds.scattered(~context.seed(), 1)[0];
    Observation again =
        Observation.of(check, on(context.guarded(), context.dimension(), seed, context.usage()));
    return again.status() == Status.FAIL && axesOf(again).allMatch(this::isFaulty);
  }

  private CheckContext narrowed() {
    GuardedGenerator view =
        new JudgedSource(context.guarded(), Usage.UNSTATED.withAxes(rest).in(context.dimension()));
    return on(view, rest.size(), context.seed(), context.usage().withAxes(restInSource()));
  }

  private CheckContext on(GuardedGenerator source, int dimension, long seed, Usage usage) {
    return new CheckContext(
        source,
        dimension,
        seed,
        context.sizes(),
        context.integrands(),
        context.runner(),
        context.clock(),
        usage);
  }

  private String advice() {
    return format(
        "If %s %s meant for another use, --axes %s judges the rest.",
        dimensions(faulty), faulty.length == 1 ? "is" : "are", list());
  }

  private String list() {
    return AxisList.format(restInSource());
  }

  private List<Integer> restInSource() {
    return rest.stream().map(context.usage()::sourceAxis).toList();
  }

  private boolean isFaulty(int axis) {
    return Arrays.binarySearch(faulty, axis) >= 0;
  }

  private static IntStream axesOf(Observation seen) {
    Extent extent = seen.draft().extent();
    return Arrays.stream(extent.damaged().length > 0 ? extent.damaged() : extent.affected());
  }
}
