package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SeekVerification;

/** A seek lands on the point that single steps reach. */
public final class SeekCheck extends BuiltInCheck {
  private static final String CONTRACT =
      "After seek(n), the next point must be point n, counted from 0, whatever was drawn before.";

  /** Points drawn, and then the target. No two of the rules below agree on all of these. */
  private static final int[][] TRIALS = {{0, 5}, {9, 3}, {2, 7}};

  /** Where a faulty seek lands, given the stream's position and the target. */
  private record Rule(IntBinaryOperator landing, String summary, Cause id, String cause) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              (from, target) -> from,
              "Seek is ignored.",
              Cause.SEEK_IGNORED,
              "The stream carries on from where it was."),
          new Rule(
              (from, target) -> target + 1,
              "Seek is off by one.",
              Cause.SEEK_OFF_BY_ONE,
              "Every seek lands one point too far, as if it consumes its target."),
          new Rule(
              (from, target) -> Math.max(0, target - 1),
              "Seek is off by one.",
              Cause.SEEK_OFF_BY_ONE,
              "Every seek stops one point short."),
          new Rule(
              Math::max,
              "A seek backwards is ignored.",
              Cause.SEEK_FORWARDS_ONLY,
              "Seek only moves forwards, and does nothing when asked to go back."),
          new Rule(
              Integer::sum,
              "Seek lands on the wrong point.",
              Cause.SEEK_RELATIVE,
              "Seek moves by the index from where the stream is, not from its start."));

  /** The points that followed a seek. */
  private record Trial(int from, int target, double[][] points) {
    boolean landsAt(Sample sample, int index) {
      return index + points.length <= sample.size()
          && sample.firstBeyondRounding(index, points).isEmpty();
    }
  }

  public SeekCheck() {
    super("contract.seek", "Seek against single steps", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireGenerator("seek");
    Sample sample = context.sample();
    try (GuardedStream stream = context.open(1, context.seed())) {
      if (!stream.seekable()) {
        return Finding.notApplicable("The source has no seek.");
      }
    }
    context.requireRepeatable();
    SeekVerification seeks = context.seeks();
    if (seeks.fault().isPresent()) {
      return FaultFindings.explain(
          seeks.fault().get(), "at a seek within the sample, or just after it");
    }
    if (seeks.miss().isPresent()) {
      return explain(context, seeks.miss().get());
    }
    String all = format("All %s below index %,d", count(seeks.seeks(), "seek"), sample.size());
    return Finding.pass(
        context.can(Capability.CHEAP_STREAMS)
            ? all + ", forwards and backwards, land on the points that single steps reach."
            : all
                + " land on the points that single steps reach. Each started a new process, so a seek after a draw, or after another seek, was not tried.");
  }

  private static Finding.Draft explain(CheckContext context, SeekVerification.Miss miss) {
    Sample sample = context.sample();
    boolean restarts = !context.can(Capability.CHEAP_STREAMS);
    Trial missed = new Trial(restarts ? 0 : miss.from(), miss.target(), miss.points());
    List<Trial> trials = new ArrayList<>(List.of(missed));
    for (int[] trial : TRIALS) {
      trials.add(trial(context, restarts ? 0 : trial[0], trial[1], miss.points().length));
    }
    for (Rule rule : RULES) {
      if (trials.stream()
          .allMatch(t -> t.landsAt(sample, rule.landing.applyAsInt(t.from, t.target)))) {
        return Finding.fail(rule.summary)
            .witness(witness(sample, miss, missed))
            .cause(rule.id, rule.cause, CONTRACT);
      }
    }
    Finding.Draft draft =
        Finding.fail("After a seek the points are not those that single steps give.")
            .witness(witness(sample, miss, missed));
    if (missed.from > 0
        && trial(context, 0, miss.target(), miss.points().length).landsAt(sample, miss.target())) {
      return draft.cause(
          Cause.SEEK_AFTER_DRAW,
          "The same seek is right on a fresh stream, so it depends on what the stream did before.",
          CONTRACT);
    }
    return miss.difference().index() > miss.target()
        ? draft.cause(
            Cause.SEEK_PARTIAL_STATE,
            "The point sought is right and those after it are not, so seek restores only part of the state.",
            "Compute the whole state from the index.")
        : draft.unknownCause(CONTRACT);
  }

  private static Trial trial(CheckContext context, int from, int target, int count) {
    try (GuardedStream stream = context.open(context.sample().size(), context.seed())) {
      if (from > 0) {
        stream.steps(from);
      }
      stream.seek(target);
      return new Trial(from, target, stream.steps(count));
    }
  }

  private static String witness(Sample sample, SeekVerification.Miss miss, Trial missed) {
    Sample.Coordinate found = miss.difference();
    String seek =
        format(
            "After seek(%d)%s",
            miss.target(), missed.from == 0 ? "" : format(" from index %,d", missed.from));
    return IntStream.range(0, sample.size())
        .filter(n -> missed.landsAt(sample, n))
        .mapToObj(n -> format("%s the next point is point %,d.", seek, n))
        .findFirst()
        .orElse(
            format(
                "%s, dimension %d of point %,d is %s and should be %s.",
                seek,
                found.axis() + 1,
                found.index(),
                Double.toString(found.value()),
                Double.toString(sample.valueAt(found))));
  }
}
