package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;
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

  /** Several threads went wrong, where one alone in another fresh process did not. */
  public record ThreadsInterfere() implements Symptom {}

  public ThreadsCheck() {
    super(
        Declaration.of(
                "contract.threads",
                "Streams on several threads",
                Aspect.THREADS,
                "Eight threads that each open a stream of their own, in a fresh process, must get the points that one thread gets.")
            .fails("A thread of a Java generator gets other points.")
            .fails("One thread alone gets other points in a fresh process.")
            .warns(
                "A thread gets other points in Python, which promises no safety between threads.")
            .needs(Need.generator("streams"), Need.points(2), Need.REPEATABLE)
            .reports(ThreadsInterfere.class)
            .cannotSee(
                "A rare race: this is one trial, with the threads starting up to 24 ms apart. Called from Java it runs in your JVM, where a lazy table may be built already.")
            .mend("Derive all randomness from the seed."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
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
    return withControl(context, draft);
  }

  /** One thread alone in another fresh process is the control. */
  private static Finding.Draft withControl(CheckContext context, Finding.Draft draft) {
    Optional<Sample.Coordinate> alone = firstDifference(context, 1);
    if (alone.isPresent()) {
      return Finding.fail("The same seed gives different points in a fresh process.")
          .witness(RepeatabilityCheck.witness(context.sample(), alone.get()));
    }
    return draft.symptom(new ThreadsInterfere());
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
