package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.axes.AxisCopy;
import qmcheck.internal.check.structure.CoprimeBasesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.recognition.Structure;

final class DelayedAxis extends Cause {
  /** Axes whose starts lie further apart were started at random, and not by a fixed delay. */
  private static final long LONGEST_DELAY = 1L << 28;

  DelayedAxis() {
    super(
        "delayed-axis",
        "one sequence read with a delay",
        "Two dimensions are the same sequence, started at different indices. Named if that holds value by value, or if two Halton axes have one base and two starts.",
        "Draw all dimensions from one sequence of the full dimension. Unlike a pseudo-random stream, a low-discrepancy one does not split into independent parts.");
    explains(
        AxisCopy.class,
        (copy, context) ->
            because(
                    "Dimensions %d and %d are one sequence, read with a delay of %s.",
                    copy.first() + 1, copy.second() + 1, count(Math.abs(copy.lag()), "point"))
                .when(copy.lag() != 0));
    explains(CoprimeBasesCheck.SharedFactor.class, DelayedAxis::oneBase);
  }

  private static Optional<Explanation> oneBase(
      CoprimeBasesCheck.SharedFactor pair, CheckContext context) {
    Structure structure = context.structure().underlying();
    int base = structure.radicalBases()[pair.first()];
    long delay = Math.abs(structure.delay(pair.first(), pair.second()));
    return because(
            "Both axes are the radical inverse in base %d, started at different indices. That does not make them independent.",
            base)
        .withSummary(
            format(
                "Dimension %d copies dimension %d, with a delay of %s.",
                pair.second() + 1, pair.first() + 1, count(delay, "point")))
        .withRemedy(
            "Open one sequence in the full dimension, so that every axis has a prime of its own.")
        .when(
            base == structure.radicalBases()[pair.second()] && delay > 0 && delay < LONGEST_DELAY);
  }
}
