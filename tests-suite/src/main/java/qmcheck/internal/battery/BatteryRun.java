package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.format;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.DelayedCheck;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.Usage;
import qmcheck.internal.check.WallClock;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Diagnoser;
import qmcheck.internal.diagnosis.causes.Causes;
import qmcheck.internal.keyfigure.KeyFigures;
import qmcheck.internal.keyfigure.NextSteps;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.FirstDraw;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** Runs a battery on one source. Whatever the generator does, every check gets its finding. */
public final class BatteryRun {

  private final CheckContext context;

  private boolean failureReported;

  private BatteryRun(CheckContext context) {
    this.context = context;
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
    return run(
        guarded,
        plugins,
        request,
        runner,
        new WallClock(clock),
        request.battery().select(request.only(), plugins.checks()),
        Causes.ALL);
  }

  static Result run(
      GuardedGenerator guarded,
      Plugins plugins,
      Request request,
      ParallelRunner runner,
      WallClock clock,
      List<Check> listed,
      List<Cause> causes) {
    Usage usage = request.usage();
    JudgedSource judged = new JudgedSource(guarded, usage);
    Result result = judge(judged, guarded, plugins, request, runner, clock, listed, causes);
    if (usage.axes().isEmpty()) {
      return result;
    }
    List<String> quotations = new ArrayList<>(judged.quotations());
    quotations.add(request.name());
    return new Renumbering(new AxisNumbers(usage.axes(), quotations)).of(result);
  }

  private static Result judge(
      JudgedSource judged,
      GuardedGenerator guarded,
      Plugins plugins,
      Request request,
      ParallelRunner runner,
      WallClock clock,
      List<Check> listed,
      List<Cause> causes) {
    List<Check> checks = listed.stream().sorted(Check.PRECEDENCE).toList();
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
              clock,
              request.usage());
    } catch (PluginFault fault) {
      List<Finding> findings =
          checks.stream()
              .map(
                  check ->
                      finish(
                          FaultFindings.explain(fault, "when asked to describe itself"),
                          check,
                          request))
              .toList();
      return result(
          request, new Result.Subject(request.name(), "", null), findings, null, List.of());
    }
    requirePoints(guarded.profile(), request);
    checks.forEach(check -> check.expect(context.sizes(), context.dimension()));
    BatteryRun run = new BatteryRun(context);
    return run.result(request, run.observe(checks, runner.progress()), causes);
  }

  private List<Observation> observe(List<Check> checks, Progress progress) {
    List<Observation> observations = new ArrayList<>();
    Map<Integer, Long> passedAt = new TreeMap<>();
    for (Check check : checks) {
      progress.update(check.id(), observations.size(), checks.size());
      Finding.Draft own = Observation.of(check, context).draft();
      Observation seen =
          new Observation(
              check, FaultFindings.orCloseFailure(unreportedFailure().orElse(own), context));
      if (check instanceof DelayedCheck && seen.status() == Status.PASS) {
        passedAt.put(observations.size(), context.clock().time().millis());
      }
      observations.add(seen);
    }
    passedAt.forEach(
        (i, millis) ->
            runLater((DelayedCheck) checks.get(i), millis)
                .ifPresent(draft -> observations.set(i, new Observation(checks.get(i), draft))));
    return observations;
  }

  /** The other checks have usually taken long enough, so that there is no wait. */
  private Optional<Finding.Draft> runLater(DelayedCheck check, long firstRun) {
    context.clock().awaitSecondAfter(firstRun);
    try {
      return check.runLater(context);
    } catch (PluginFault fault) {
      return Optional.of(FaultFindings.explain(fault, "when opened again after the other checks"));
    }
  }

  private Result result(Request request, List<Observation> observations, List<Cause> causes) {
    Diagnoser.Outcome outcome =
        Diagnoser.diagnose(
            causes,
            request.battery().controls(),
            context,
            observations,
            seen -> finish(seen.draft(), seen.check(), request));
    List<Finding> diagnosed = outcome.findings();
    List<Finding> findings =
        IntStream.range(0, diagnosed.size())
            .mapToObj(i -> SoundAxes.mention(diagnosed.get(i), observations.get(i), context))
            .toList();
    List<String> notes = new ArrayList<>(outcome.notes());
    notes.addAll(Summary.notes(context, findings));
    Summary.weakened(context, observations).ifPresent(notes::add);
    String recognised = outcome.recognised().orElse(null);
    Result.Subject subject =
        new Result.Subject(request.name(), context.profile().description(), recognised);
    Result result = result(request, subject, findings, context, notes);
    if (!request.only().isEmpty()) {
      return result;
    }
    List<KeyFigure> figures = KeyFigures.of(context, result.checks());
    List<String> offered =
        observations.stream().flatMap(seen -> seen.draft().nextSteps().stream()).toList();
    return result.with(NextSteps.of(context, result.checks(), figures, offered), figures);
  }

  private static void requirePoints(SourceProfile profile, Request request) {
    if (profile.maxSize() < 1) {
      throw new InputException(
          format("%s has no points: its maxSize is %d.", request.name(), profile.maxSize()));
    }
    if (request.dimension() < Math.max(1, profile.minDimension())
        || request.dimension() > profile.maxDimension()) {
      throw new InputException(
          format(
              "%s gives %,d to %,d dimensions, not %,d.",
              request.name(),
              Math.max(1, profile.minDimension()),
              profile.maxDimension(),
              request.dimension()));
    }
  }

  /** The first check to need the sample carries its failure; the rest use the points before it. */
  private Optional<Finding.Draft> unreportedFailure() {
    FirstDraw draw = context.firstDrawIfMade().orElse(null);
    if (failureReported || draw == null || draw.failure().isEmpty()) {
      return Optional.empty();
    }
    failureReported = true;
    int drawn = draw.sample().size();
    return Optional.of(
        FaultFindings.explain(
            draw.failure().get(),
            drawn == 0 ? "before its first point" : format("at index %,d or soon after", drawn)));
  }

  private static Finding finish(Finding.Draft draft, Check check, Request request) {
    return draft.finish(check.id(), check.title(), only(request, List.of(check.id())));
  }

  private static @Nullable String only(Request request, List<String> ids) {
    return request.command().isEmpty()
        ? null
        : request.command() + ids.stream().map(id -> " --only " + id).reduce("", String::concat);
  }

  private static Result result(
      Request request,
      Result.Subject subject,
      List<Finding> found,
      @Nullable CheckContext context,
      List<String> notes) {
    Acceptance acceptance = new Acceptance(request.usage().accepted());
    List<Finding> findings = acceptance.mark(found);
    List<Result.Setting> settings = new ArrayList<>();
    settings.add(
        new Result.Setting(
            "battery", request.battery().word() + ", version " + Build.BATTERY_VERSION));
    settings.add(new Result.Setting("dimension", Integer.toString(request.dimension())));
    settings.add(new Result.Setting("seed", Long.toString(request.seed())));

    settings.addAll(request.usage().settings());
    settings.addAll(request.settings());
    String command = Objects.requireNonNullElse(only(request, request.only()), "");
    return new Result(
        Result.Kind.RUN,
        Verdict.of(findings),
        Summary.headline(request.name(), findings, context),
        subject,
        new Result.Setup(command, settings),
        Stream.concat(notes.stream(), acceptance.notes(found).stream()).toList(),
        findings,
        List.of());
  }
}
