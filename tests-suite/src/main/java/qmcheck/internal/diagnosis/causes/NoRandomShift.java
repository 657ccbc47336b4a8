package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.check.randomization.Replicates;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.recognition.Structure;

final class NoRandomShift extends Cause {
  NoRandomShift() {
    super(
        "no-random-shift",
        "a scramble with no shift",
        "A linear scramble or a digit permutation keeps some points in place, unless a random shift follows. Named if the first point stays put, or the recognised scramble has no shift.",
        "Add a random digital shift before taking error bars from replicates.");
    explains(BiasCheck.Biased.class, NoRandomShift::test);
  }

  private static Optional<Explanation> test(BiasCheck.Biased biased, CheckContext context) {
    return because(
            "The seed varies the construction, and no random shift follows, so some points or digits stay where they were.")
        .withSummary(
            context.guarded().claims(context.dimension()).randomized()
                ? "The generator claims to be unbiased, and its scramble has no random shift."
                : "The scramble has no random shift, so estimates are slightly biased across seeds.")
        .when(
            biased.unshifted()
                && !someAxisStartsAnywhere(context.structure(), biased.replicates()));
  }

  /** With no shift and one permutation for all digits, a Halton axis starts at one of b places. */
  private static boolean someAxisStartsAnywhere(Structure structure, Replicates replicates) {
    int[] bases = structure.radicalBases();
    return !structure.ramp()
        && structure.offset() == 0
        && IntStream.range(0, bases.length)
            .anyMatch(j -> bases[j] > 0 && replicates.distinct(0, j) > bases[j]);
  }
}
