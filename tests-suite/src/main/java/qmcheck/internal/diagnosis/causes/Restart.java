package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.late.Breakdown;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.Views;

final class Restart extends UsageCause {
  Restart() {
    super(
        "restart",
        "a restart",
        "once the repeats are removed",
        "The sequence is opened afresh for each batch, or after each load, and gives its first points again. Named if the points go back to point 0 and to no other. A period that is a power of the base, or a lattice's size, is the construction's own.",
        "Keep the position: draw every batch from one stream, or store the index and seek to it.");
    explains(DuplicatesCheck.RepeatedValue.class, (repeat, context) -> inSample(context));
    explains(
        Breakdown.class,
        (late, context) ->
            late.repetition()
                .filter(seen -> isRestart(seen, context))
                .map(
                    seen ->
                        because(
                            "The sequence starts again after %s. That is no power of its base, so no lack of digits explains it.",
                            count(seen.period(), "point"))));
  }

  private static boolean isRestart(Breakdown.Repetition seen, CheckContext context) {
    return seen.fingerprints().length > 0
        && seen.period() > context.sample().size()
        && !isOwnPeriod(seen.period(), context.structure())
        && !context.structure().takesEqualSteps();
  }

  private static Optional<Explanation> inSample(CheckContext context) {
    Repeats repeats = Repeats.in(context);
    int[] restarts = repeats.restarts();
    if (restarts.length == 0 || restarts[0] < 2) {
      return Optional.empty();
    }
    GuardedGenerator once = Views.only(context, repeats.firsts());
    int period = repeats.firsts().length;
    if (!repeats.periodic()) {
      return Optional.of(
          because(
                  "The points go back to point 0 at index %s, and follow the same sequence each time.",
                  Text.some(Arrays.stream(restarts).mapToObj(Integer::toString).toList()))
              .withSummary(
                  format("The sequence starts again after %s.", count(restarts[0], "point")))
              .undoneIn(once));
    }
    return because(
            "The same %s come over and over. That number is no power of a base, so no lack of digits explains it: the position is lost.",
            count(period, "point"))
        .withSummary(format("The sequence starts again every %s.", count(period, "point")))
        .undoneIn(once)
        .when(
            !isOwnPeriod(period, context.structure())
                && !isOwnPeriod(period, context.on(once).structure())
                && !context.structure().takesEqualSteps());
  }

  /** An index that overflows may also lose its last value, as in a period of 2^k − 1. */
  private static boolean isOwnPeriod(long period, Structure structure) {
    return structure.latticeVector().filter(vector -> vector.modulus() == period).isPresent()
        || Long.bitCount(period + 1) == 1
        || IntStream.concat(
                IntStream.of(2, structure.netBase()),
                Arrays.stream(structure.radicalBases()).limit(1))
            .anyMatch(base -> RecognitionCheck.isPowerOf(base, period));
  }
}
