package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.DelayedCheck;
import qmcheck.internal.check.Need;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;
import qmcheck.internal.source.Sample;

/** The same arguments give the same points: at once, later, and while another stream is open. */
public final class RepeatabilityCheck extends BuiltInCheck implements DelayedCheck {
  private static final int COMPARED = 4096;

  /** Enough to tell two randomizations apart, and cheap for a program to print. */
  private static final int FEW = 16;

  /** The run's seed gave other points, at once or only in a later second. */
  public record Unrepeatable(boolean later) implements Symptom {
    @Override
    public boolean spoilsComparisons() {
      return true;
    }
  }

  /** Seed 0 gave other points. */
  public record UnrepeatableAtZero() implements Symptom {}

  /** A stream went wrong when another was used. */
  public record Disturbed() implements Symptom {}

  /** A stream went wrong when the caller changed an array that it had been given back. */
  public record ReadsBack() implements Symptom {}

  /** The first points under seed 0, which many libraries take to mean "use the clock". */
  private record SeedZero(double[][] points) {}

  public RepeatabilityCheck() {
    super(
        Declaration.of(
                "contract.repeatability",
                "Repeatability",
                Aspect.REPEATABILITY,
                "The same dimension, size and seed must give the same points, bit for bit, or no result can be repeated.")
            .fails("A fresh stream differs, under the run's seed or seed 0.")
            .fails("It differs once the clock has reached another second.")
            .fails("A stream changes while another is open.")
            .fails("A stream changes when the caller overwrites the points that it has drawn.")
            .needs(Need.generator("seed"))
            .reports(Unrepeatable.class, UnrepeatableAtZero.class, Disturbed.class, ReadsBack.class)
            .cannotSee("Other seeds, and points after the first 4,096.")
            .mend("Derive all randomness from the seed, 0 included, and start each stream afresh.")
            .forProgram("no two streams open together"));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    int count = Math.min(COMPARED, sample.size());
    Optional<Sample.Coordinate> changed =
        sample.firstDifference(0, fresh(context, context.seed(), count));
    if (changed.isPresent()) {
      return unrepeatable(context, changed.get(), false);
    }
    if (changesAtZero(context)) {
      return unrepeatableAtZero(context);
    }
    Optional<Sample.Coordinate> disturbed = interleaved(context);
    if (disturbed.isPresent()) {
      return Finding.fail("Two open streams disturb each other.")
          .witness("With a second stream open: " + witness(sample, disturbed.get()))
          .symptom(new Disturbed());
    }
    Optional<Sample.Coordinate> readBack = afterReuse(context);
    if (readBack.isPresent()) {
      return Finding.fail("The points change when the caller overwrites those that it has drawn.")
          .witness("With the last arrays overwritten: " + witness(sample, readBack.get()))
          .symptom(new ReadsBack());
    }
    return Finding.pass(
        format(
            "A second stream with seed %d gives the same %s, bit for bit. The first points under that seed and seed 0 are still the same when the clock has moved on.",
            context.seed(), count(count, "point")));
  }

  /** A seed from a clock that counts seconds gives equal points to draws that follow closely. */
  @Override
  public Optional<Finding.Draft> runLater(CheckContext context) {
    return context
        .sample()
        .firstDifference(0, redraw(context))
        .map(changed -> unrepeatable(context, changed, true))
        .or(
            () ->
                changesAtZero(context)
                    ? Optional.of(unrepeatableAtZero(context))
                    : Optional.empty());
  }

  /** Draws the first few points under the run's seed again. */
  public static double[][] redraw(CheckContext context) {
    return fresh(context, context.seed(), few(context));
  }

  /** Returns whether seed 0 gives other points than it first did. */
  public static boolean changesAtZero(CheckContext context) {
    SeedZero first = context.once(SeedZero.class, () -> new SeedZero(atZero(context)));
    return !Arrays.deepEquals(first.points, atZero(context));
  }

  /** Returns where a stream goes wrong after another has been opened and drawn from. */
  public static Optional<Sample.Coordinate> interleaved(CheckContext context) {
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

  /** Returns where a stream goes wrong once the arrays of its last points have been changed. */
  private static Optional<Sample.Coordinate> afterReuse(CheckContext context) {
    int count = few(context);
    if (!context.can(Capability.CHEAP_STREAMS) || count == 0) {
      return Optional.empty();
    }
    try (GuardedStream stream = context.open(2 * count, context.seed())) {
      stream.steps(count);
      stream.reuseArrays();
      return context.sample().firstDifference(count, stream.steps(count));
    }
  }

  private static double[][] atZero(CheckContext context) {
    try {
      return fresh(context, 0, few(context));
    } catch (PluginFault fault) {
      if (!Refusal.isClear(fault)) {
        throw fault;
      }
      return new double[0][];
    }
  }

  private static Finding.Draft unrepeatable(
      CheckContext context, Sample.Coordinate changed, boolean later) {
    return Finding.fail(format("The same seed (%d) gives different points.", context.seed()))
        .witness(witness(context.sample(), changed))
        .symptom(new Unrepeatable(later));
  }

  private static Finding.Draft unrepeatableAtZero(CheckContext context) {
    return Finding.fail("The same seed (0) gives different points.")
        .witness(
            format(
                "Two streams opened with seed 0 differ within their first %s.",
                count(few(context), "point")))
        .symptom(new UnrepeatableAtZero());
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

  static String witness(Sample sample, Sample.Coordinate found) {
    return format(
        "Dimension %d of point %,d was %s and then %s.",
        found.axis() + 1,
        found.index(),
        Double.toString(sample.valueAt(found)),
        Double.toString(found.value()));
  }
}
