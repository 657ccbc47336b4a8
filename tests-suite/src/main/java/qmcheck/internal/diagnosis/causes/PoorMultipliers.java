package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Views;

final class PoorMultipliers extends Cause {
  PoorMultipliers() {
    super(
        "poor-multipliers",
        "poor digit multipliers",
        "A generalized Halton sequence multiplies the digits of each axis by a number, and some of those numbers do not suit one another. Named if the same bases with multipliers of 1 show no such weakness.",
        "Choose other multipliers for these dimensions, or permute the digits at random. If the seed draws the multipliers, take another seed.");
    explains(UnevenProjection.class, PoorMultipliers::test);
  }

  private static Optional<Explanation> test(UnevenProjection uneven, CheckContext context) {
    int[] bases = context.structure().radicalBases();
    int[] multipliers = multipliers(uneven, context);
    if (multipliers.length == 0 || Arrays.stream(multipliers).allMatch(factor -> factor == 1)) {
      return Optional.empty();
    }
    long offset = context.structure().offset();
    double gain =
        HaltonModel.excess(
            uneven.values(),
            HaltonModel.plain(
                Arrays.stream(uneven.axes()).map(j -> bases[j]).toArray(), offset, uneven.size()));
    return because(
            "The digits in bases %s are multiplied by %s. With multipliers of 1, the χ² of these dimensions is %s times smaller.",
            listed(Arrays.stream(uneven.axes()).map(j -> bases[j])),
            listed(Arrays.stream(multipliers)),
            Text.rounded(gain))
        .undoneIn(
            Views.mapped(
                context,
                (n, j, x) ->
                    j < bases.length && bases[j] > 0
                        ? HaltonModel.radicalInverse(bases[j], n + offset, digit -> digit)
                        : x))
        .when(gain > HaltonModel.MARGIN && Double.isFinite(gain));
  }

  /** Returns each axis's multiplier, or none unless all of them are Halton axes that have one. */
  static int[] multipliers(UnevenProjection uneven, CheckContext context) {
    int[] bases = context.structure().radicalBases();
    int[] found =
        IntStream.range(0, uneven.axes().length)
            .map(
                i ->
                    uneven.axes()[i] < bases.length
                        ? multiplier(uneven.values()[i], bases[uneven.axes()[i]])
                        : 0)
            .toArray();
    return context.structure().leap() == 1 && Arrays.stream(found).allMatch(factor -> factor > 0)
        ? found
        : new int[0];
  }

  /** From one point to the next, the first digit moves by the multiplier. A carry may blur that. */
  private static int multiplier(double[] values, int base) {
    int[] steps = new int[Math.max(1, base)];
    for (int n = 1; n < values.length && base > 1; n++) {
      steps[
          Math.floorMod(
              GridCounts.cell(values[n], base) - GridCounts.cell(values[n - 1], base), base)]++;
    }
    return IntStream.range(1, base)
        .filter(step -> 5L * steps[step] > 3L * values.length)
        .findFirst()
        .orElse(0);
  }

  private static String listed(IntStream numbers) {
    return Text.some(numbers.mapToObj(Integer::toString).toList());
  }
}
