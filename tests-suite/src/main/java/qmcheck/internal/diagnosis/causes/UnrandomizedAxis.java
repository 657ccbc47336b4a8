package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.result.Text;

final class UnrandomizedAxis extends Cause {
  UnrandomizedAxis() {
    super(
        "unrandomized-axis",
        "an axis that the seed does not reach",
        "One dimension is left out of the randomization. Named if its points are the same under every seed.",
        BiasCheck.REMEDY);
    explains(
        BiasCheck.Biased.class,
        (biased, context) ->
            Optional.of(biased.axes())
                .filter(
                    axes -> axes.length > 0 && Arrays.stream(axes).allMatch(biased::ignoresSeed))
                .map(axes -> because("The seed does not reach %s.", Text.dimensions(axes))));
  }
}
