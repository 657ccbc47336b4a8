package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import qmcheck.internal.check.contract.SeekCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.source.Sample;

/** A seek that lands where a simple rule says, given the stream's position and the target. */
final class SeekRule extends Cause {
  static final Cause IGNORED =
      new SeekRule(
          "seek-ignored",
          "an ignored seek",
          "Seek is ignored.",
          new Landing((from, target) -> from, "The stream carries on from where it was."));
  static final Cause OFF_BY_ONE =
      new SeekRule(
          "seek-off-by-one",
          "a seek that is off by one",
          "Seek is off by one.",
          new Landing(
              (from, target) -> target + 1,
              "Every seek lands one point too far, as if it consumes its target."),
          new Landing(
              (from, target) -> Math.max(0, target - 1), "Every seek stops one point short."));
  static final Cause FORWARDS_ONLY =
      new SeekRule(
          "seek-forwards-only",
          "a seek that cannot go back",
          "A seek backwards is ignored.",
          new Landing(
              Math::max, "Seek only moves forwards, and does nothing when asked to go back."));
  static final Cause RELATIVE =
      new SeekRule(
          "seek-relative",
          "a relative seek",
          "Seek lands on the wrong point.",
          new Landing(
              Integer::sum,
              "Seek moves by the index from where the stream is, not from its start."));

  private record Landing(IntBinaryOperator index, String words) {
    boolean fits(SeekCheck.WrongSeek seek, Sample sample) {
      return Stream.concat(Stream.of(seek.missed()), seek.others().stream())
          .allMatch(trial -> trial.landsAt(sample, index.applyAsInt(trial.from(), trial.target())));
    }
  }

  private SeekRule(String id, String title, String summary, Landing... landings) {
    super(
        id,
        title,
        (landings.length == 1 ? landings[0].words : summary)
            + " Named if that predicts where four different seeks land.",
        SeekCheck.CONTRACT);
    explains(
        SeekCheck.WrongSeek.class,
        (seek, context) ->
            Arrays.stream(landings)
                .filter(landing -> landing.fits(seek, context.sample()))
                .map(landing -> because(landing.words).withSummary(summary))
                .findFirst());
  }
}
