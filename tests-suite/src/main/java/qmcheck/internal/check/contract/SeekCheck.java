package qmcheck.internal.check.contract;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SeekVerification;

/** A seek lands on the point that single steps reach. */
public final class SeekCheck extends BuiltInCheck {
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
      throw seeks.fault().get();
    }
    if (seeks.miss().isPresent()) {
      return explain(sample, seeks.miss().get());
    }
    return Finding.pass(
        format(
            "All %s, forwards and backwards, land on the points that single steps reach.",
            count(seeks.seeks(), "seek")));
  }

  private static Finding.Draft explain(Sample sample, SeekVerification.Miss miss) {
    OptionalInt landed =
        IntStream.rangeClosed(0, sample.size() - miss.points().length)
            .filter(n -> sample.firstBeyondRounding(n, miss.points()).isEmpty())
            .findFirst();
    if (landed.isEmpty()) {
      Sample.Coordinate found = miss.difference();
      return Finding.fail("After a seek the points are not those that single steps give.")
          .witness(
              format(
                  "After seek(%d), dimension %d of point %,d is %s and should be %s.",
                  miss.target(),
                  found.axis() + 1,
                  found.index(),
                  Double.toString(found.value()),
                  Double.toString(sample.valueAt(found))))
          .cause(
              "Seek rebuilds only part of the state: it misses the counter, the Gray code or the scramble, or keeps something from before.",
              "Compute the whole state from the index alone.");
    }
    int error = landed.getAsInt() - miss.target();
    String witness =
        format("After seek(%d) the next point is point %,d.", miss.target(), landed.getAsInt());
    if (landed.getAsInt() == miss.from()) {
      return Finding.fail("Seek is ignored.")
          .witness(witness)
          .cause(
              error > 0
                  ? "Seek only moves forwards, and does nothing when asked to go back."
                  : "The stream carries on from where it was.",
              "Set the state from the index, or do not implement SeekableStream.");
    }
    if (Math.abs(error) == 1) {
      return Finding.fail("Seek is off by one.")
          .witness(witness)
          .cause(
              error > 0
                  ? "Seek consumes the point that it lands on, or counts points from 1."
                  : "Seek stops one point short.",
              "After seek(n), the next point must be point n, counted from 0.");
    }
    return Finding.fail("Seek lands on the wrong point.")
        .witness(witness)
        .cause(
            error == miss.from()
                ? "Seek moves by the index from where the stream is, not from its start."
                : "Seek and next disagree on the order, as when only one of them uses the Gray code.",
            "After seek(n), the next point must be point n, counted from 0.");
  }
}
