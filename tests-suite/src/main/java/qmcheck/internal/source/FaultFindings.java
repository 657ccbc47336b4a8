package qmcheck.internal.source;

import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/** Words a generator's failure to answer as a finding. */
public final class FaultFindings {
  private FaultFindings() {}

  public static Finding.Draft explain(PluginFault fault, String when) {
    Finding.Draft draft =
        new Finding.Draft(
            Status.ERROR,
            "The generator " + fault.getMessage().replaceFirst("\\.$", "") + " (" + when + ").");
    if (!fault.detail().isBlank()) {
      draft.witness(fault.detail());
    }
    return switch (fault.kind()) {
      case THREW ->
          draft.cause(
              "An exception escaped from the generator.",
              "Mend it, or declare the limit through minDimension, maxDimension or maxSize.");
      case HUNG ->
          draft.cause(
              "A loop does not end, a lock is never released, or the generator is very slow.",
              "Mend the loop, or allow more time with --timeout.");
      case EXITED ->
          draft.cause(
              "The generator ended its process.",
              "Report trouble with an exception, and leave exiting to the caller.");
      case OUT_OF_MEMORY ->
          draft.cause(
              "The generator keeps every point, or allocates without bound.",
              "Keep only the state that the next point needs, or declare maxSize.");
      case FLOODED ->
          draft.cause("Debugging output was left in the generator.", "Remove the printing.");
      case BAD_OUTPUT ->
          draft.cause(
              "The output is not the points that were asked for.",
              "Give one point at a time, with as many coordinates as the dimension.");
    };
  }
}
