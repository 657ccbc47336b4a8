package qmcheck.internal.estimation;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.Randomization;
import qmcheck.internal.estimation.ReplicateMeans.Shape;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.Integration.SourceEstimate;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Result.Setting;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/** Gathers what a study finds into its result. */
final class StudyReport {
  /**
   * Noise adds its share of the variance to every total index. Up to this sum, about the calibrated
   * error of one index, it spoils nothing, and may be mere rounding.
   */
  private static final double NEGLIGIBLE_NOISE = 0.01;

  private final Result.Subject subject;
  private final StudyOptions options;
  private final Result.Setup setup;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<SourceEstimate> estimates = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private OptionalDouble confirmed = OptionalDouble.empty();

  StudyReport(Result.Subject subject, StudyOptions options, Result.Setup setup) {
    this.subject = subject;
    this.options = options;
    this.setup = setup;
  }

  void note(String note) {
    notes.add(note);
  }

  void addStated(Disagreement first, Optional<Disagreement> retest) {
    Finding.Draft draft = StudyFindings.stated(first, retest);
    findings.add(draft.finish("integral", "The stated integral", null));
    if (draft.status() == Status.PASS) {
      confirmed = OptionalDouble.of(first.value());
    }
  }

  void add(String generator, Finding.Draft draft) {
    findings.add(draft.finish("estimate." + generator, "The estimate of " + generator, null));
  }

  void add(Entry entry) {
    SourceEstimate estimate = entry.estimate(options.tolerance());
    entries.add(entry);
    estimates.add(estimate);
    add(entry.name(), StudyFindings.generator(entry, estimate, confirmed));
    SamplingPlan plan = entry.plan();
    if (plan.size() != options.points()) {
      notes.add(
          format(
              "%s is measured at %s, the nearest size to %,d that suits it.",
              plan.name(), Text.count(plan.size(), "point"), options.points()));
    }
    Long needed = estimate.pointsForTolerance();
    if (needed != null && needed > plan.source().maxSize()) {
      notes.add(
          format(
              "%s has only %s, too few for the tolerance. More replicates can make up for"
                  + " that, at the rate of random points.",
              plan.name(), Text.count(plan.source().maxSize(), "point")));
    }
  }

  Result failed(IntegrandFailure failure) {
    Finding finding = integrand(failure.finding());
    return result(List.of(finding), finding.summary(), List.of(), null);
  }

  Result finished(Trial reference, InputEffects effects, double noise, long evaluations) {
    double variance = reference.values().variance();
    boolean noisy = options.dimension() * noise > NEGLIGIBLE_NOISE * variance;
    List<Double> indices = noisy ? List.of() : effects.totalIndices(variance);
    double meanDimension = indices.stream().mapToDouble(Double::doubleValue).sum();
    Stream.of(Randomization.values()).forEach(this::noteRandomized);
    GeneratorChoice choice = GeneratorChoice.among(entries);
    Integration integration =
        new Integration(
            evaluations,
            variance,
            meanDimension > 0 ? meanDimension : null,
            indices,
            options.tolerance().isPresent() ? options.tolerance().getAsDouble() : null,
            choice.recommended(),
            estimates,
            StudyPlots.of(entries, indices, options));
    findings.add(
        0,
        integrand(
            noisy
                ? StudyFindings.noisy(noise / variance)
                : StudyFindings.integrand(reference, evaluations)));
    boolean heavyTailed = StudyFindings.isHeavyTailed(reference);
    Optional<String> order =
        heavyTailed
            ? Optional.of("Too few values make up the variance to tell which inputs matter.")
            : InputOrder.sentence(effects, meanDimension);
    List<String> advice = Stream.concat(Stream.of(choice.sentence()), order.stream()).toList();
    return result(findings, headline(heavyTailed), advice, integration);
  }

  /** Gives the gravest failure, or else the narrowest interval that can be trusted. */
  private String headline(boolean heavyTailed) {
    if (Verdict.of(findings) == Verdict.FAIL) {
      Finding gravest = Finding.gravestFirst(findings).get(0);
      return (gravest.status() == Status.ERROR ? gravest.title() + " failed. " : "")
          + gravest.summary();
    }
    return entries.stream()
        .filter(entry -> !entry.isBiased())
        .min(Comparator.comparing(Entry::status).thenComparingDouble(Entry::margin))
        .map(
            best ->
                format(
                    heavyTailed
                            || best.shape() == Shape.MOSTLY_EQUAL
                            || best.shape() == Shape.SKEWED
                        ? "The estimate is %s, by %s, but its interval may be too narrow."
                        : "The integral is %s, at 95%% confidence, by %s.",
                    best.estimate(OptionalDouble.empty()).withMargin(),
                    best.name()))
        .orElse("No generator gave an estimate that can be trusted.");
  }

  private Result result(
      List<Finding> checks, String headline, List<String> advice, @Nullable Integration measured) {
    // Without any estimate, a sound integrand alone is no pass.
    List<Finding> judged =
        estimates.isEmpty() && Verdict.of(checks) != Verdict.FAIL
            ? checks.stream().filter(finding -> finding.status() == Status.SKIPPED).toList()
            : checks;
    return new Result(
        Result.Kind.INTEGRATE,
        Verdict.of(judged),
        headline,
        subject,
        new Result.Setup(setup.command(), settings()),
        notes,
        advice,
        List.of(),
        judged,
        List.of(),
        measured);
  }

  private List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    settings.add(new Setting("dimension", Integer.toString(options.dimension())));
    settings.add(new Setting("inputs", options.normal() ? "standard normal" : "uniform"));
    settings.add(new Setting("points", Long.toString(options.points())));
    settings.add(new Setting("replicates", Integer.toString(options.replicates())));
    settings.add(new Setting("seed", Long.toString(options.seed())));
    options.tolerance().ifPresent(t -> settings.add(new Setting("tolerance", Text.number(t, 6))));
    settings.addAll(setup.settings());
    return settings;
  }

  private static Finding integrand(Finding.Draft draft) {
    return draft.finish("integrand", "The integrand", null);
  }

  private void noteRandomized(Randomization kind) {
    List<String> names =
        entries.stream()
            .filter(entry -> entry.plan().randomization().equals(Optional.of(kind)))
            .map(Entry::name)
            .toList();
    if (!names.isEmpty()) {
      notes.add(
          format(
              "The seed has no effect on %s, so the replicates come from %s.",
              Text.list(names, "and"),
              switch (kind) {
                case TENT -> "a shift and the tent transform";
                case SHIFT -> "a shift modulo 1";
                default -> "Owen's scramble, in the base of each axis";
              }));
    }
  }
}
