package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/**
 * Threads that each open a stream of their own get the same points as one thread does. The process
 * is fresh, since a table that is built on first use is open to a race only once.
 *
 * <p>A race fails a Java generator, whose contract allows threads. A server has made no such
 * promise, so there it is a warning.
 */
public final class ThreadsCheck extends BuiltInCheck {
  private static final int THREADS = 8;
  private static final int COMPARED = 256;
  private static final String REMEDY =
      "Publish a shared table only once it is complete, or build it under a lock. Keep all else in the stream.";

  public ThreadsCheck() {
    super("contract.threads", "Streams on several threads", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("streams");
    Sample sample = context.sample(2);
    context.requireRepeatable();
    boolean promised = context.can(Capability.THREADS);
    Finding.Draft draft;
    try {
      Optional<Sample.Coordinate> changed = firstDifference(context, THREADS);
      if (changed.isEmpty()) {
        return Finding.pass(
            format(
                "In one trial, %d threads that open streams together all get the same first %s.",
                THREADS, count(compared(context), "point")));
      }
      draft =
          new Finding.Draft(
                  promised ? Status.FAIL : Status.WARN,
                  "Threads that open streams at the same time get other points.")
              .witness(RepeatabilityCheck.witness(sample, changed.get()));
    } catch (PluginFault fault) {
      if (FaultFindings.isBlameless(fault) || fault.kind() == PluginFault.Kind.OUT_OF_MEMORY) {
        return Finding.skipped(
            format("%s when %d threads opened streams.", fault.sentence(), THREADS));
      }
      draft =
          promised
              ? FaultFindings.explain(fault, "when several threads opened streams")
              : Finding.warn(fault.sentence() + " when several threads opened streams.")
                  .witness(fault.detail());
    }
    return withCause(context, draft);
  }

  /** One thread alone in another fresh process is the control. */
  private static Finding.Draft withCause(CheckContext context, Finding.Draft draft) {
    Optional<Sample.Coordinate> alone = firstDifference(context, 1);
    if (alone.isPresent()) {
      return Finding.fail("The same seed gives different points in a fresh process.")
          .witness(RepeatabilityCheck.witness(context.sample(), alone.get()))
          .unknownCause("Derive all randomness from the seed.");
    }
    return RepeatabilityCheck.interleaved(context).isPresent()
        ? draft.cause(RepeatabilityCheck.SHARED_STATE)
        : draft.cause(
            Cause.THREAD_RACE,
            "One thread alone gets the right points, so the threads race for state that they share.",
            REMEDY);
  }

  private static Optional<Sample.Coordinate> firstDifference(CheckContext context, int threads) {
    int count = compared(context);
    return context
        .guarded()
        .openConcurrently(
            context.dimension(), context.sizeFor(count), context.seed(), threads, count)
        .orElseThrow(
            () ->
                new CheckSkippedException(
                    "This kind of source cannot be opened from several threads."))
        .stream()
        .flatMap(points -> context.sample().firstDifference(0, points).stream())
        .findFirst();
  }

  private static int compared(CheckContext context) {
    return Math.min(COMPARED, context.sample().size());
  }
}
