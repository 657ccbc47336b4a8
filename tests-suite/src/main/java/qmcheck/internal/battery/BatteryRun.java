package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.format;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.DelayedCheck;
import qmcheck.internal.keyfigure.KeyFigures;
import qmcheck.internal.keyfigure.NextSteps;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.result.Extent;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.FirstDraw;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** Runs a battery on one source. Whatever the generator does, every check gets its finding. */
public final class BatteryRun {
  /** The clock that counts seconds may lag by a tick of the kernel. */
  private static final long COARSE_CLOCK_MILLIS = 20;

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
    List<Check> checks = request.battery().select(request.only(), plugins.checks());
    CheckContext context;
    try {
      context =
          new CheckContext(
              guarded,
              request.dimension(),
              request.seed(),
              request.battery().sizes(),
              plugins.integrands(),
              runner.quiet());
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
    requirePoints(context.profile(), request);
    checks.forEach(check -> check.expect(context.sizes(), context.dimension()));
    BatteryRun run = new BatteryRun(context);
    Map<Check, Finding.Draft> drafts = new LinkedHashMap<>();
    Map<DelayedCheck, Long> later = new LinkedHashMap<>();
    for (Check check : checks) {
      runner.progress().update(check.id(), drafts.size(), checks.size());
      drafts.put(check, run.draft(check));
      if (check instanceof DelayedCheck delayed
          && Objects.requireNonNull(drafts.get(check)).status() == Status.PASS) {
        later.put(delayed, clock.millis());
      }
    }
    later.forEach(
        (check, firstRun) ->
            run.runLater(check, clock, firstRun).ifPresent(draft -> drafts.put(check, draft)));
    return run.result(request, drafts);
  }

  /** The other checks have usually taken long enough, so that there is no wait. */
  private Optional<Finding.Draft> runLater(DelayedCheck check, InstantSource clock, long firstRun) {
    awaitSecondAfter(clock, firstRun);
    try {
      return check.runLater(context, () -> awaitSecondAfter(clock, clock.millis()));
    } catch (PluginFault fault) {
      return Optional.of(FaultFindings.explain(fault, "when opened again after the other checks"));
    }
  }

  private static void awaitSecondAfter(InstantSource clock, long millis) {
    long due = millis - millis % 1000 + 1000 + COARSE_CLOCK_MILLIS;
    for (long left = due - clock.millis(); left > 0 && left <= 2000; left = due - clock.millis()) {
      LockSupport.parkNanos(left * 1_000_000);
    }
  }

  private Result result(Request request, Map<Check, Finding.Draft> drafts) {
    List<Finding> findings = new ArrayList<>();
    Map<String, Extent> extents = new HashMap<>();
    List<String> notes = new ArrayList<>();
    drafts.forEach(
        (check, draft) -> {
          findings.add(finish(draft, check, request));
          extents.put(check.id(), draft.extent());
          notes.addAll(draft.notes());
        });
    notes.addAll(Summary.notes(context, findings));
    String recognised = context.ifFound(Recognition.class).map(Recognition::describe).orElse(null);
    Result.Subject subject =
        new Result.Subject(request.name(), context.profile().description(), recognised);
    Result result = result(request, subject, Symptoms.fold(findings, extents), context, notes);
    if (!request.only().isEmpty()) {
      return result;
    }
    List<KeyFigure> figures = KeyFigures.of(context, result.checks());
    return result.with(NextSteps.of(context, result.checks(), figures), figures);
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

  private Finding.Draft draft(Check check) {
    Finding.Draft draft;
    try {
      draft = check.run(context);
    } catch (CheckSkippedException reason) {
      draft = reason.draft();
    } catch (PluginFault fault) {
      draft = FaultFindings.explain(fault, "during this check");
    }
    return FaultFindings.orCloseFailure(unreportedFailure().orElse(draft), context);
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
      List<Finding> findings,
      @Nullable CheckContext context,
      List<String> notes) {
    List<Result.Setting> settings = new ArrayList<>();
    settings.add(
        new Result.Setting(
            "battery", request.battery().word() + ", version " + BatteryDefinition.VERSION));
    settings.add(new Result.Setting("dimension", Integer.toString(request.dimension())));
    settings.add(new Result.Setting("seed", Long.toString(request.seed())));
    settings.addAll(request.settings());
    String command = Objects.requireNonNullElse(only(request, request.only()), "");
    return new Result(
        Result.Kind.RUN,
        Verdict.of(findings),
        Summary.headline(request.name(), findings, context),
        subject,
        new Result.Setup(command, settings),
        notes,
        findings,
        List.of());
  }
}
