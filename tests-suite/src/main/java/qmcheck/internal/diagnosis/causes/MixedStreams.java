package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.structure.StreamsCheck;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.source.Views;

final class MixedStreams extends UsageCause {
  MixedStreams() {
    super(
        "mixed-streams",
        "several streams mixed",
        "in the first of the streams that take turns",
        "Workers with seeds or starts of their own take turns, and their points are pooled. Named if one stream by itself is a single sequence.",
        "Share out one sequence, with one seed and a block of indices for each worker. Or keep the streams apart, as replicates that give an error bar.");
    explains(
        StreamsCheck.Interleaved.class,
        (turns, context) ->
            Optional.of(
                because(
                        "Each of the %d streams is even by itself, and none fills the gaps of another. N points are then worth %d runs of N/%d, which is less than one run of N.",
                        turns.streams(), turns.streams(), turns.streams())
                    .withSummary(turns.summary())
                    .undoneIn(Views.firstOf(context, turns.streams(), turns.run()))));
  }
}
