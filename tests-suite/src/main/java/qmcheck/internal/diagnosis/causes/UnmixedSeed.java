package qmcheck.internal.diagnosis.causes;

import java.util.stream.IntStream;
import qmcheck.internal.check.randomization.IndependenceCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.measure.PointSets;

final class UnmixedSeed extends Cause {
  /** Two steps of independent values are this close once in fifty times. */
  private static final double NEARLY_EQUAL = 0.01;

  UnmixedSeed() {
    super(
        "unmixed-seed",
        "a seed that is not mixed",
        "The seed goes into a linear generator as it is, whose first output then follows it. Named if from most seeds to the next a point moves by nearly the same amount.",
        IndependenceCheck.REMEDY);
    explains(
        IndependenceCheck.DependentSeeds.class,
        (seeds, context) ->
            because("The point follows the seed almost linearly, so the seed is not mixed.")
                .when(movesSteadily(seeds.values())));
  }

  private static boolean movesSteadily(double[] x) {
    long steady =
        IntStream.range(2, x.length)
            .filter(
                i ->
                    Math.abs(PointSets.wrappedDifference(x[i] - x[i - 1], x[i - 1] - x[i - 2]))
                        < NEARLY_EQUAL)
            .count();
    return 2 * steady > x.length;
  }
}
