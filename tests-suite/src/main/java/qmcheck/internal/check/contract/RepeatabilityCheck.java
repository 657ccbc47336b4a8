package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;

/** The same arguments give the same points, also while another stream is open. */
public final class RepeatabilityCheck extends BuiltInCheck {
  private static final int COMPARED = 4096;
  private static final int FEW = 16;

  public RepeatabilityCheck() {
    super("contract.repeatability", "Repeatability", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("seed");
    Sample sample = context.sample();
    int count = Math.min(COMPARED, sample.size());
    Optional<Sample.Coordinate> changed =
        sample.firstDifference(0, fresh(context, context.seed(), count));
    if (changed.isPresent()) {
      return unrepeatable(context.seed()).witness(witness(sample, changed.get()));
    }
    int few = Math.min(FEW, count / 2);
    // Many libraries take the seed 0 to mean "use the clock".
    if (!Arrays.deepEquals(fresh(context, 0, few), fresh(context, 0, few))) {
      return unrepeatable(0)
          .witness(
              format(
                  "Two streams opened with seed 0 differ within their first %s.",
                  count(few, "point")));
    }
    Optional<Sample.Coordinate> disturbed = interleaved(context, sample, few);
    if (disturbed.isPresent()) {
      return Finding.fail("Two open streams disturb each other.")
          .witness("With a second stream open: " + witness(sample, disturbed.get()))
          .cause(
              "The streams share state, in a static field or in the generator itself.",
              "Give each stream its own state.");
    }
    return Finding.pass(
        format(
            "A second stream with the same seed gives the same %s, bit for bit.",
            count(count, "point")));
  }

  private static Finding.Draft unrepeatable(long seed) {
    return Finding.fail(format("The same seed (%d) gives different points.", seed))
        .cause(
            "The points depend on something besides the arguments: the clock, an unseeded random source, or state left by an earlier stream.",
            "Derive all randomness from the seed, 0 included, and start each stream afresh.");
  }

  private static double[][] fresh(CheckContext context, long seed, int count) {
    try (GuardedStream stream =
        context.guarded().reopen(context.dimension(), context.sizeFor(count), seed)) {
      return stream.steps(count);
    }
  }

  private static Optional<Sample.Coordinate> interleaved(
      CheckContext context, Sample sample, int count) {
    if (!context.can(Capability.CHEAP_STREAMS) || count == 0) {
      return Optional.empty();
    }
    try (GuardedStream first = context.open(2 * count, context.seed())) {
      first.steps(count);
      try (GuardedStream second = context.open(2 * count, context.seed() ^ 1)) {
        second.steps(1);
        return sample.firstDifference(count, first.steps(count));
      }
    }
  }

  private static String witness(Sample sample, Sample.Coordinate found) {
    return format(
        "Dimension %d of point %,d was %s and then %s.",
        found.axis() + 1,
        found.index(),
        Double.toString(sample.valueAt(found)),
        Double.toString(found.value()));
  }
}
