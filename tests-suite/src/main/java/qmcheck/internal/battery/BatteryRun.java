package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.format;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import qmcheck.generators.InputException;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.WallClock;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Diagnoser;
import qmcheck.internal.diagnosis.causes.Causes;
import qmcheck.internal.keyfigure.KeyFigures;
import qmcheck.internal.keyfigure.NextSteps;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** Runs a battery on one source. Whatever the generator does, every check gets its finding. */
public final class BatteryRun {
  private final Request request;
  private final Plugins plugins;
  private final List<Check> checks;
  private final List<Cause> causes;
  private final Acceptance acceptance;

  BatteryRun(Request request, Plugins plugins, List<Check> checks, List<Cause> causes) {
    this.request = request;
    this.plugins = plugins;
    this.checks = checks.stream().sorted(Check.PRECEDENCE).toList();
    this.causes = causes;
    this.acceptance = new Acceptance(request.usage().accepted());
  }

  /**
   * Returns the findings and the verdict.
   *
   * @throws InputException if the request names no check, or a dimension that the source lacks
   */
  public static Result run(
      GuardedGenerator guarded, Plugins plugins, Request request, ParallelRunner runner) {
    return run(guarded, plugins, request, runner, InstantSource.system());
  }

  static Result run(
      GuardedGenerator guarded,
      Plugins plugins,
      Request request,
      ParallelRunner runner,
      InstantSource clock) {
    List<Check> checks = request.battery().select(request.only(), plugins.checks());
    return new BatteryRun(request, plugins, checks, Causes.ALL).on(guarded, runner, clock);
  }

  Result on(GuardedGenerator guarded, ParallelRunner runner, InstantSource clock) {
    JudgedSource judged = new JudgedSource(guarded, request.usage());
    CheckContext context;
    try {
      context =
          new CheckContext(
              judged,
              request.judgedDimension(),
              request.seed(),
              request.battery().sizes(),
              plugins.integrands(),
              runner.quiet(),
              new WallClock(clock),
              request.usage());
    } catch (PluginFault fault) {
      return renumbered(undescribed(fault), judged);
    }
    requirePoints(guarded.profile());
    return renumbered(judge(context, CheckRun.observe(checks, context, runner.progress())), judged);
  }

  private void requirePoints(SourceProfile profile) {
    if (profile.maxSize() < 1) {
      throw new InputException(
          format("%s has no points: its maxSize is %d.", request.name(), profile.maxSize()));
    }
    int least = Math.max(1, profile.minDimension());
    if (request.dimension() < least || request.dimension() > profile.maxDimension()) {
      throw new InputException(
          format(
              "%s gives %,d to %,d dimensions, not %,d.",
              request.name(), least, profile.maxDimension(), request.dimension()));
    }
  }

  private Result judge(CheckContext context, List<Observation> observations) {
    Diagnoser.Outcome outcome =
        Diagnoser.diagnose(
            causes, request.battery().controls(), context, observations, this::finish);
    List<Finding> findings =
        SoundAxes.mention(acceptance.mark(outcome.findings()), observations, context);
    List<String> notes = new ArrayList<>(outcome.notes());
    notes.addAll(RunNotes.of(context, findings, checks));
    Result.Subject subject =
        new Result.Subject(
            request.name(), context.profile().description(), outcome.recognised().orElse(null));
    Result result =
        result(subject, findings, Headline.of(request.name(), findings, context), notes);
    if (!request.only().isEmpty()) {
      return result;
    }
    List<KeyFigure> figures = KeyFigures.of(context, findings);
    List<String> offered =
        observations.stream().flatMap(seen -> seen.draft().nextSteps().stream()).toList();
    return result.with(NextSteps.of(context, findings, figures, offered), figures);
  }

  /** No check can run on a source that fails to state its limits, so each reports that fault. */
  private Result undescribed(PluginFault fault) {
    List<Finding> findings =
        acceptance.mark(
            checks.stream()
                .map(
                    check ->
                        new Observation(
                            check, FaultFindings.explain(fault, "when asked to describe itself")))
                .map(this::finish)
                .toList());
    return result(
        new Result.Subject(request.name(), "", null),
        findings,
        Headline.of(request.name(), findings, null),
        List.of());
  }

  private Finding finish(Observation seen) {
    Check check = seen.check();
    return seen.draft()
        .finish(check.id(), check.title(), request.commandFor(List.of(check.id())).orElse(null));
  }

  private Result result(
      Result.Subject subject, List<Finding> findings, String headline, List<String> notes) {
    return new Result(
        Result.Kind.RUN,
        Verdict.of(findings),
        headline,
        subject,
        request.setup(),
        Stream.concat(notes.stream(), acceptance.notes(findings).stream()).toList(),
        findings,
        List.of());
  }

  private Result renumbered(Result result, JudgedSource judged) {
    List<Integer> axes = request.usage().axes();
    if (axes.isEmpty()) {
      return result;
    }
    List<String> quotations = new ArrayList<>(judged.quotations());
    quotations.add(request.name());
    return new Renumbering(new AxisNumbers(axes, quotations)).of(result);
  }
}
