package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class NarrowShift extends Cause {
  NarrowShift() {
    super(
        "narrow-shift",
        "a shift confined to an interval",
        "The random shift does not cover [0, 1). Named if across seeds the first point stays within an interval that chance would not keep it in.",
        BiasCheck.REMEDY);
    explains(
        BiasCheck.Biased.class,
        (biased, context) ->
            biased.loneAxis().flatMap(axis -> test(biased.replicates().across(0, axis), axis)));
  }

  private static Optional<Explanation> test(double[] x, int axis) {
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    double width = range.getMax() - range.getMin();
    // Uniform values span less than w with probability below n·w^(n − 1).
    return because(
            "Under every seed, dimension %d starts within [%s, %s].",
            axis + 1, range.getMin(), range.getMax())
        .when(width > 0 && x.length * Math.pow(width, x.length - 1) < 1e-6);
  }
}
