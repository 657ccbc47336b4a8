package qmcheck.internal.check;

import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;

/** What one check measured, before any cause is sought. */
public record Observation(Check check, Finding.Draft draft) {
  /** Runs a check. Whatever the generator does, there is an outcome. */
  public static Observation of(Check check, CheckContext context) {
    try {
      check.declaration().needs().forEach(need -> need.require().accept(context));
      return new Observation(check, check.run(context));
    } catch (CheckSkippedException reason) {
      return new Observation(check, reason.draft());
    } catch (PluginFault fault) {
      return new Observation(
          check,
          context
                  .ifFound(AvailableSizes.class)
                  .filter(sets -> sets.isRoundedDown(fault))
                  .isPresent()
              ? Finding.skipped(
                  "It needs a size that the generator does not give. " + fault.sentence() + ".")
              : FaultFindings.explain(fault, "during this check"));
    }
  }

  public Status status() {
    return draft.status();
  }

  public Aspect aspect() {
    return check.declaration().aspect();
  }

  /** Returns whether its symptom is of this kind. */
  public boolean shows(Class<? extends Symptom> kind) {
    return draft.symptom().filter(kind::isInstance).isPresent();
  }
}
