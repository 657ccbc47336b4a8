package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.DelayedCheck;
import qmcheck.internal.check.Observation;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.FirstDraw;
import qmcheck.internal.source.PluginFault;

/**
 * Runs checks in turn on one source, and gives each fault of the source to the check that met it.
 */
final class CheckRun {
  /** A check whose first part passed at that time, and whose second part is still to run. */
  private record Pending(DelayedCheck check, long millis) {}

  private final CheckContext context;
  private boolean failureReported;

  private CheckRun(CheckContext context) {
    this.context = context;
  }

  /** Returns what each check saw, in their order. */
  static List<Observation> observe(List<Check> checks, CheckContext context, Progress progress) {
    checks.forEach(check -> check.expect(context.sizes(), context.dimension()));
    CheckRun run = new CheckRun(context);
    Map<String, Observation> seen = new LinkedHashMap<>();
    List<Pending> pending = new ArrayList<>();
    for (Check check : checks) {
      progress.update(check.id(), seen.size(), checks.size());
      Finding.Draft draft = run.runNow(check);
      seen.put(check.id(), new Observation(check, draft));
      if (check instanceof DelayedCheck delayed && draft.status() == Status.PASS) {
        pending.add(new Pending(delayed, context.clock().time().millis()));
      }
      if (check.declaration().aspect() == Aspect.REPEATABILITY && draft.status() == Status.PASS) {
        checks.forEach(later -> later.expectSeeds(context));
      }
    }
    for (Pending one : pending) {
      run.runLater(one)
          .ifPresent(draft -> seen.put(one.check.id(), new Observation(one.check, draft)));
    }
    return List.copyOf(seen.values());
  }

  private Finding.Draft runNow(Check check) {
    Finding.Draft own = Observation.of(check, context).draft();
    return FaultFindings.orCloseFailure(unreportedFailure().orElse(own), context);
  }

  /** The other checks have usually taken long enough, so that there is no wait. */
  private Optional<Finding.Draft> runLater(Pending pending) {
    context.clock().awaitSecondAfter(pending.millis);
    try {
      return pending.check.runLater(context);
    } catch (PluginFault fault) {
      return Optional.of(FaultFindings.explain(fault, "when opened again after the other checks"));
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
}
