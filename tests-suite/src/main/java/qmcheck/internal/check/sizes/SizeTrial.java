package qmcheck.internal.check.sizes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import qmcheck.internal.check.AtSize;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.PooledSets;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.axes.AxisCopy;
import qmcheck.internal.check.axes.DegenerateAxesCheck;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.check.pairs.CouplingCheck;
import qmcheck.internal.check.pairs.CoverageCheck;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;
import qmcheck.internal.source.Seeds;

/** Runs checks of the sample on the set of another size. */
final class SizeTrial {
  /** They fail only what no sound set has, however small or unbalanced it is. */
  static final List<Check> FOR_DEFECTS =
      List.of(
          new RangeCheck(),
          new DegenerateAxesCheck(),
          new DuplicatesCheck(),
          new RecognitionCheck(),
          new StratificationCheck(),
          new CouplingCheck(),
          new CoverageCheck());

  /**
   * Among so many leading axes, every sound construction has filled 8 × 8 cells by 4,096 points.
   */
  private static final int QUICK_TO_FILL = 8;

  private final CheckContext source;
  private final CheckContext context;
  private final int size;
  private final List<Observation> observations = new ArrayList<>();

  SizeTrial(CheckContext source, int size) {
    this.source = source;
    this.context = source.at(size, source.seed());
    this.size = size;
  }

  int size() {
    return size;
  }

  CheckContext context() {
    return context;
  }

  /** Returns why the source has no set of this size, if it declines to give one. */
  Optional<PluginFault> refusal() {
    return context.firstDraw().sample().fault().filter(Refusal::declinesSize);
  }

  /** Returns whether the generator crashed or hung when it was asked for the set. */
  boolean crashed() {
    return context.firstDraw().failure().isPresent() && refusal().isEmpty();
  }

  /** Returns the failures and warnings of these checks that hold up, the gravest first. */
  List<Observation> run(List<Check> checks) {
    if (crashed()) {
      Finding.Draft crash =
          FaultFindings.explain(
              context.firstDraw().failure().orElseThrow(), "when asked for that many points");
      return List.of(new Observation(checks.get(0), crash));
    }
    List<Observation> seen = checks.stream().map(check -> Observation.of(check, context)).toList();
    observations.addAll(seen);
    return seen.stream()
        .filter(one -> one.status().gravity() > 0 && !isMerelyLessBalanced(one) && !isChance(one))
        .sorted(
            Comparator.comparingInt((Observation one) -> -one.status().gravity())
                .thenComparing(this::isChanceCopy))
        .toList();
  }

  /** Returns whether axes copy one another, in a set where sound parameters can do so by chance. */
  boolean isChanceCopy(Observation seen) {
    return seen.shows(AxisCopy.class)
        && (size < PooledSets.ENOUGH_POINTS
            || context.structure().underlying().latticeVector().isPresent());
  }

  /** Returns a pass that says which checks could run, and what the pooled seeds showed. */
  Finding.Draft pass() {
    List<Observation> ran =
        observations.stream().filter(seen -> seen.status() != Status.SKIPPED).toList();
    String summary =
        format(
            "The set of %s passes %s.",
            count(size, "point"),
            ran.stream().map(seen -> seen.check().id()).collect(Collectors.joining(", ")));
    return ran.stream()
        .filter(seen -> seen.check() instanceof SmallSetCheck)
        .findFirst()
        .map(pooled -> pooled.draft().copy(Status.PASS, words -> words + " " + summary))
        .orElseGet(() -> Finding.pass(summary))
        .figure(ChosenSizeCheck.POINTS, size);
  }

  /** Returns what was seen as a finding that names the size, and whose cause is sought there. */
  Finding.Draft report(Observation seen, Status status, String addition) {
    String prefix = format("At N = %,d", size);
    return seen.draft()
        .copy(
            status,
            summary -> (summary.startsWith(prefix) ? summary : prefix + ": " + summary) + addition)
        .figure(ChosenSizeCheck.POINTS, size)
        .symptom(new AtSize(context, seen, List.copyOf(observations)));
  }

  /**
   * The bounds for one set presume a size that suits it, so the pooled seeds must agree. And a hole
   * among late axes may only be slow to fill, as may an uneven pair: every part of a shuffled set
   * repeats the flaws of the whole, so they seem to last.
   */
  private boolean isMerelyLessBalanced(Observation seen) {
    if (seen.shows(CoverageCheck.LastingHole.class)) {
      return Arrays.stream(seen.draft().extent().affected())
          .anyMatch(axis -> context.usage().sourceAxis(axis) >= QUICK_TO_FILL);
    }

    if (seen.check() instanceof CoverageCheck) {
      return seen.shows(UnevenProjection.class);
    }
    return (seen.shows(StratificationCheck.RandomAxes.class) || seen.shows(Coupling.class))
        && !SmallSetCheck.confirmsRandom(context);
  }

  /**
   * A statistical failure must recur under another seed, so that more sizes add no false alarms.
   */
  private boolean isChance(Observation seen) {
    return seen.status() == Status.FAIL
        && seen.check().declaration().isStatistical()
        && SeedDraws.randomized(source)
        && Observation.of(seen.check(), source.at(size, Seeds.scattered(~source.seed(), 1)[0]))
                .status()
            != Status.FAIL;
  }
}
