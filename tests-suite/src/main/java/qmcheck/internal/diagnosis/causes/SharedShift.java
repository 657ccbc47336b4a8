package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.dimensions;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.check.randomization.Replicates;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class SharedShift extends Cause {
  SharedShift() {
    super(
        "shared-shift",
        "one shift for two axes",
        "Two dimensions are randomized by the same number. Named if under every seed they start at the same value.",
        BiasCheck.REMEDY);
    explains(BiasCheck.Biased.class, (biased, context) -> test(biased.replicates(), biased.axes()));
  }

  private static Optional<Explanation> test(Replicates replicates, int[] axes) {
    return axes.length == 2
            && Arrays.equals(replicates.across(0, axes[0]), replicates.across(0, axes[1]))
        ? Optional.of(
            because(
                "Under every seed, %s start at the same value: they share their random shift.",
                dimensions(axes)))
        : Optional.empty();
  }
}
