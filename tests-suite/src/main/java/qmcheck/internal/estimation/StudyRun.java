package qmcheck.internal.estimation;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.random.Hash;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Seeds;

/** Runs a study: plans each generator, draws qmcheck's own sample, and then the replicates. */
public final class StudyRun {
  /** Below this, the square of a deviation falls out of the range of a double. */
  private static final double LEAST_DEVIATION = 1e-140;

  private final StudyOptions options;
  private final Evaluator evaluator;
  private final StudyReport report;
  private final ReferenceSample sample;
  private @Nullable Trial freshReference;

  private StudyRun(StudyOptions options, Evaluator evaluator, StudyReport report) {
    this.options = options;
    this.evaluator = evaluator;
    this.report = report;
    this.sample = new ReferenceSample(evaluator, options);
  }

  /**
   * Returns the result, in which a failure of the integrand or of a generator is a finding.
   *
   * @param setup the command that repeats the study, and the settings of the installation
   * @param announcement is told the number of evaluations, in a sentence, before the first
   * @throws InputException if the integrand or a generator lacks the dimension
   */
  public static Result run(
      GuardedIntegrand integrand,
      Result.Subject subject,
      List<Contender> contenders,
      StudyOptions options,
      Result.Setup setup,
      Consumer<String> announcement,
      Progress progress) {
    StudyReport report = new StudyReport(subject, options, setup);
    try (Evaluator evaluator = new Evaluator(integrand, options, progress)) {
      GuardedIntegrand.Statement statement = statement(integrand, subject.name(), options);
      return new StudyRun(options, evaluator, report).run(contenders, statement, announcement);
    } catch (IntegrandFailure failure) {
      return report.failed(failure);
    }
  }

  private static GuardedIntegrand.Statement statement(
      GuardedIntegrand integrand, String name, StudyOptions options) {
    GuardedIntegrand.Statement statement;
    try {
      statement = integrand.statement(options.dimension());
    } catch (PluginFault fault) {
      throw IntegrandFailure.of(fault, "before its first point");
    }
    if (statement.dimension() != options.dimension()) {
      throw new InputException(
          format(
              "%s has %s, not the %,d asked for",
              name,
              Text.limit(statement.dimension(), options.dimension(), "input"),
              options.dimension()));
    }
    return statement;
  }

  private Result run(
      List<Contender> contenders,
      GuardedIntegrand.Statement statement,
      Consumer<String> announcement) {
    List<SamplingPlan> plans = new ArrayList<>();
    for (Contender contender : Contender.distinct(contenders)) {
      try {
        plans.add(SamplingPlan.of(contender, options));
        contender.generator().notes().forEach(note -> report.note(contender.name() + ": " + note));
      } catch (PluginFault fault) {
        report.add(contender.name(), FaultFindings.explain(fault, "asked for its first points"));
      }
    }
    announce(plans, announcement);

    evaluator.begin("the variance and the inputs");
    InputEffects effects = new InputEffects(options.dimension());
    Trial reference = sample.draw(Hash.key(options.seed(), 1), effects);
    requireMeasurable(reference);
    double noise = sample.noise(Hash.key(options.seed(), 3));
    judgeStated(statement, reference);
    for (SamplingPlan plan : plans) {
      try {
        report.add(entry(plan, reference));
      } catch (PluginFault fault) {
        evaluator.await();
        report.add(plan.name(), FaultFindings.explain(fault, "asked for a replicate"));
      }
    }
    return report.finished(reference, effects, noise, evaluator.evaluations());
  }

  private void announce(List<SamplingPlan> plans, Consumer<String> announcement) {
    long replicates = options.replicates() * plans.stream().mapToLong(SamplingPlan::cost).sum();
    long own = sample.size() + sample.effectsCost();
    evaluator.plan(replicates + own);
    announcement.accept(
        format(
            "This takes %,d evaluations of the integrand: %,d for %s, and %,d for its variance and"
                + " its %s. An estimate that disagrees is repeated besides.",
            replicates + own,
            replicates,
            count(plans.size(), "generator"),
            own,
            count(options.dimension(), "input")));
  }

  private static void requireMeasurable(Trial reference) {
    double farthest = reference.values().farthest();
    if (farthest > 0 && farthest < LEAST_DEVIATION) {
      throw new InputException(
          format(
              "The integrand varies by only %s, too little for its variance to be computed. Scale"
                  + " it up, to above %s",
              farthest, LEAST_DEVIATION));
    }
  }

  private void judgeStated(GuardedIntegrand.Statement statement, Trial reference) {
    // What an integrand states holds for uniform inputs, and NaN states nothing.
    OptionalDouble own = options.normal() ? OptionalDouble.empty() : statement.integral();
    double integral = options.integral().orElse(own.orElse(Double.NaN));
    if (Double.isFinite(integral)) {
      double variance = options.normal() ? 0 : statement.variance().orElse(0);
      Disagreement first = Disagreement.ofStated(integral, variance, reference);
      report.addStated(
          first,
          first.isGross()
              ? Optional.of(Disagreement.ofStated(integral, variance, freshReference()))
              : Optional.empty());
    }
  }

  /** Every generator gets the same seeds, so equal generators get equal figures. */
  private Entry entry(SamplingPlan plan, Trial reference) {
    int count = options.replicates();
    long[] seeds = Seeds.scattered(options.seed(), 2 * count);
    ReplicateSampler sampler = new ReplicateSampler(evaluator, options.dimension());
    evaluator.begin(plan.name());
    Trial trial = sampler.run(plan, Arrays.copyOf(seeds, count));
    Disagreement first = Disagreement.of(trial, reference);
    Optional<Disagreement> retest = Optional.empty();
    if (first.isBeyondChance()) {
      evaluator.plan(count * plan.cost());
      evaluator.begin(plan.name() + ", on fresh seeds");
      Trial again = sampler.run(plan, Arrays.copyOfRange(seeds, count, 2 * count));
      retest = Optional.of(Disagreement.of(again, freshReference()));
    }
    return new Entry(plan, trial, reference.values().variance(), first, retest);
  }

  private Trial freshReference() {
    if (freshReference == null) {
      evaluator.plan(sample.size());
      evaluator.begin("qmcheck's own points, on fresh seeds");
      freshReference = sample.drawAgain(Hash.key(options.seed(), 2));
    }
    return freshReference;
  }
}
