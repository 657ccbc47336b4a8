package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.DelayedCheck;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;
import qmcheck.internal.source.Sample;

/** The same arguments give the same points: at once, later, and while another stream is open. */
public final class RepeatabilityCheck extends BuiltInCheck implements DelayedCheck {
  public static final String ID = "contract.repeatability";

  static final Diagnosis SHARED_STATE =
      new Diagnosis(
          Cause.SHARED_STATE,
          "The streams share state: one changes when another is opened or drawn from.",
          "Give each stream its own state.");

  private static final int COMPARED = 4096;
  private static final int FEW = 16;
  private static final String REMEDY =
      "Derive all randomness from the seed, 0 included, and start each stream afresh.";

  /** The first points under seed 0, which many libraries take to mean "use the clock". */
  private record SeedZero(double[][] points) {
    static SeedZero of(CheckContext context) {
      return context.once(SeedZero.class, () -> new SeedZero(draw(context)));
    }

    boolean changed(CheckContext context) {
      return !Arrays.deepEquals(points, draw(context));
    }

    private static double[][] draw(CheckContext context) {
      try {
        return fresh(context, 0, few(context));
      } catch (PluginFault fault) {
        if (!Refusal.isClear(fault)) {
          throw fault;
        }
        return new double[0][];
      }
    }
  }

  public RepeatabilityCheck() {
    super(ID, "Repeatability", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("seed");
    Sample sample = context.sample();
    int count = Math.min(COMPARED, sample.size());
    Optional<Sample.Coordinate> changed =
        sample.firstDifference(0, fresh(context, context.seed(), count));
    if (changed.isPresent()) {
      return unrepeatable(context, changed.get()).unknownCause(REMEDY);
    }
    if (SeedZero.of(context).changed(context)) {
      return unrepeatableAtZero(context);
    }
    Optional<Sample.Coordinate> disturbed = interleaved(context);
    if (disturbed.isPresent()) {
      return Finding.fail("Two open streams disturb each other.")
          .witness("With a second stream open: " + witness(sample, disturbed.get()))
          .cause(SHARED_STATE);
    }
    return Finding.pass(
        format(
            "A second stream with seed %d gives the same %s, bit for bit. The first points under that seed and seed 0 are still the same when the clock has moved on.",
            context.seed(), count(count, "point")));
  }

  /** A seed from a clock that counts seconds gives equal points to draws that follow closely. */
  @Override
  public Optional<Finding.Draft> runLater(CheckContext context, Runnable nextSecond) {
    Optional<Sample.Coordinate> changed =
        context.sample().firstDifference(0, fresh(context, context.seed(), few(context)));
    if (changed.isEmpty()) {
      return SeedZero.of(context).changed(context)
          ? Optional.of(unrepeatableAtZero(context))
          : Optional.empty();
    }
    Finding.Draft draft = unrepeatable(context, changed.get());
    return Optional.of(
        followsClock(context, nextSecond)
            ? draft.cause(
                Cause.CLOCK,
                "The points are equal within a second of the clock, and change with the next.",
                REMEDY)
            : draft.unknownCause(REMEDY));
  }

  /** Uninitialized memory changes too, but not once in each of three seconds. */
  private static boolean followsClock(CheckContext context, Runnable nextSecond) {
    Set<Integer> seen = new HashSet<>();
    for (int second = 0; second < 3; second++) {
      nextSecond.run();
      double[][] points = fresh(context, context.seed(), few(context));
      if (!seen.add(Arrays.deepHashCode(points))
          || !Arrays.deepEquals(points, fresh(context, context.seed(), few(context)))) {
        return false;
      }
    }
    return true;
  }

  private static Finding.Draft unrepeatable(CheckContext context, Sample.Coordinate changed) {
    return Finding.fail(format("The same seed (%d) gives different points.", context.seed()))
        .witness(witness(context.sample(), changed));
  }

  private static Finding.Draft unrepeatableAtZero(CheckContext context) {
    Finding.Draft draft =
        Finding.fail("The same seed (0) gives different points.")
            .witness(
                format(
                    "Two streams opened with seed 0 differ within their first %s.",
                    count(few(context), "point")));
    // The run's seed is the control, taken in turn with seed 0.
    boolean onlyZero =
        IntStream.range(0, 3)
            .allMatch(
                turn ->
                    SeedZero.of(context).changed(context)
                        && context
                            .sample()
                            .firstDifference(0, fresh(context, context.seed(), few(context)))
                            .isEmpty());
    return onlyZero
        ? draft.cause(
            Cause.SEED_ZERO,
            format("Seed 0 is treated as no seed, since seed %d does repeat.", context.seed()),
            "Treat 0 as any other seed, or never pass it.")
        : draft.unknownCause(REMEDY);
  }

  private static int few(CheckContext context) {
    return Math.min(FEW, context.sample().size() / 2);
  }

  private static double[][] fresh(CheckContext context, long seed, int count) {
    try (GuardedStream stream =
        context.guarded().reopen(context.dimension(), context.sizeFor(count), seed)) {
      return stream.steps(count);
    }
  }

  /** Returns where a stream goes wrong after another has been opened and drawn from. */
  static Optional<Sample.Coordinate> interleaved(CheckContext context) {
    int count = few(context);
    if (!context.can(Capability.CHEAP_STREAMS) || count == 0) {
      return Optional.empty();
    }
    try (GuardedStream first = context.open(2 * count, context.seed())) {
      first.steps(count);
      try (GuardedStream second = context.open(2 * count, context.seed() ^ 2)) {
        second.steps(1);
        return context.sample().firstDifference(count, first.steps(count));
      }
    }
  }

  static String witness(Sample sample, Sample.Coordinate found) {
    return format(
        "Dimension %d of point %,d was %s and then %s.",
        found.axis() + 1,
        found.index(),
        Double.toString(sample.valueAt(found)),
        Double.toString(found.value()));
  }
}
