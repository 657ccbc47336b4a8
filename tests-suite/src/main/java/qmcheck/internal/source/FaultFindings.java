package qmcheck.internal.source;

import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/** Words a generator's failure to answer as a finding. */
public final class FaultFindings {
  private FaultFindings() {}

  /** Returns an error, or a skip if the generator is not to blame. */
  public static Finding.Draft explain(PluginFault fault, String when) {
    if (isBlameless(fault)) {
      return Finding.skipped(skipReason(fault));
    }
    Finding.Draft draft = new Finding.Draft(Status.ERROR, fault.sentence() + " (" + when + ").");
    if (!fault.detail().isBlank()) {
      draft.witness(fault.detail());
    }
    return draft.unknownCause(remedy(fault));
  }

  /** Returns a check's finding or, unless it has found a defect, an error in closing a stream. */
  public static Finding.Draft orCloseFailure(Finding.Draft found, SampledSource source) {
    return found.status() == Status.FAIL || found.status() == Status.ERROR
        ? found
        : source
            .takeCloseFailure()
            .map(fault -> explain(fault, "when a stream was closed"))
            .orElse(found);
  }

  /** Returns whether the fault is a refusal, or the lack of something that the user must supply. */
  public static boolean isBlameless(PluginFault fault) {
    return Refusal.isClear(fault) || fault.kind() == PluginFault.Kind.MISSING_DEPENDENCY;
  }

  static String skipReason(PluginFault fault) {
    boolean advice =
        fault.kind() == PluginFault.Kind.MISSING_DEPENDENCY && !fault.detail().isBlank();
    return fault.sentence() + "." + (advice ? " " + fault.detail() : "");
  }

  private static String remedy(PluginFault fault) {
    return switch (fault.kind()) {
      case HUNG ->
          "If the generator is only slow, allow it more time. Otherwise take a stack dump while it hangs.";
      case OUT_OF_MEMORY -> "Allow it more memory, or declare the most points that it can give.";
      case FLOODED -> "Keep the generator from printing anything but its points.";
      case BAD_OUTPUT ->
          "Give the points that were asked for, each with as many coordinates as the dimension.";
      default -> "Mend the crash. If a limit was meant, " + fault.language().limitAdvice() + ".";
    };
  }
}
