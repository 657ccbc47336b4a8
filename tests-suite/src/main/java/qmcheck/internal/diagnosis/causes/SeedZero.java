package qmcheck.internal.diagnosis.causes;

import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.RepeatabilityCheck;
import qmcheck.internal.diagnosis.Cause;

final class SeedZero extends Cause {
  SeedZero() {
    super(
        "seed-zero",
        "seed 0 taken for no seed",
        "Many libraries take seed 0 to mean that they should choose one. Named if, in three turns, seed 0 never repeats and the run's seed always does.",
        "Treat 0 as any other seed, or never pass it.");
    explains(
        RepeatabilityCheck.UnrepeatableAtZero.class,
        (symptom, context) ->
            because("Seed 0 is treated as no seed, since seed %d does repeat.", context.seed())
                .when(IntStream.range(0, 3).allMatch(turn -> onlyZeroChanges(context))));
  }

  private static boolean onlyZeroChanges(CheckContext context) {
    return RepeatabilityCheck.changesAtZero(context)
        && context.sample().firstDifference(0, RepeatabilityCheck.redraw(context)).isEmpty();
  }
}
