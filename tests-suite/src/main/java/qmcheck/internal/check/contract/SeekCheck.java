package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SeekVerification;

/** A seek lands on the point that single steps reach. */
public final class SeekCheck extends BuiltInCheck {
  public static final String CONTRACT =
      "After seek(n), the next point must be point n, counted from 0, whatever was drawn before.";

  /** Points drawn, and then the target. No two simple rules for a seek agree on all of these. */
  private static final int[][] TRIALS = {{0, 5}, {9, 3}, {2, 7}};

  /** A seek that missed its target, and a few more seeks that show the pattern. */
  public record WrongSeek(Trial missed, Sample.Coordinate first, List<Trial> others)
      implements Symptom {}

  /** The points that followed a seek from one index to another. */
  public record Trial(int from, int target, double[][] points) {
    public static Trial of(CheckContext context, int from, int target, int count) {
      try (GuardedStream stream = context.open(context.sample().size(), context.seed())) {
        if (from > 0) {
          stream.steps(from);
        }
        stream.seek(target);
        return new Trial(from, target, stream.steps(count));
      }
    }

    public boolean landsAt(Sample sample, int index) {
      return index + points.length <= sample.size()
          && sample.firstBeyondRounding(index, points).isEmpty();
    }
  }

  public SeekCheck() {
    super(
        Declaration.of(
                "contract.seek",
                "Seek against single steps",
                Aspect.ACCESS,
                "Jumping to an index must give the point that stepping there gives. Workers that share out a sequence rely on that.")
            .fails(
                "After a seek forwards, backwards or around a power of two, the points differ from single steps by more than rounding.")
            .needs(Need.generator("seek"))
            .reports(WrongSeek.class)
            .cannotSee("Seeks beyond the sample, which late-indices tries.")
            .mend(CONTRACT)
            .forProgram("few seeks, and none after a draw"));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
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
      return describe(context, seeks.miss().get());
    }
    String all = format("All %s below index %,d", count(seeks.seeks(), "seek"), sample.size());
    return Finding.pass(
        context.can(Capability.CHEAP_STREAMS)
            ? all + ", forwards and backwards, land on the points that single steps reach."
            : all
                + " land on the points that single steps reach. Each started a new process, so a seek after a draw, or after another seek, was not tried.");
  }

  private static Finding.Draft describe(CheckContext context, SeekVerification.Miss miss) {
    Sample sample = context.sample();
    boolean restarts = !context.can(Capability.CHEAP_STREAMS);
    Trial missed = new Trial(restarts ? 0 : miss.from(), miss.target(), miss.points());
    List<Trial> others =
        Arrays.stream(TRIALS)
            .map(
                trial -> Trial.of(context, restarts ? 0 : trial[0], trial[1], miss.points().length))
            .toList();
    return Finding.fail("After a seek the points are not those that single steps give.")
        .witness(witness(sample, miss, missed))
        .symptom(new WrongSeek(missed, miss.difference(), others));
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
