package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.dimensions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Advice;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.pairs.CoverageCheck;
import qmcheck.internal.check.pairs.TValuesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.net.TValues;

final class DependentDigits extends Cause {
  /** Grids of up to 2^12 cells are tried. */
  private static final int MOST_DIGITS = 12;

  DependentDigits() {
    super(
        "dependent-digits",
        "dependent binary digits",
        "In a base-2 net, the leading digits of some dimensions fix a digit of another. Named if boxes that those digits index are empty.",
        "Give one of these dimensions another generating matrix.");
    explains(
        TValuesCheck.PoorPair.class,
        (pair, context) ->
            Optional.of(
                because("The leading binary digits of the two axes are dependent at this N.")
                    .withRemedy(Advice.forHighTValues(context.structure()))));
    explains(CoverageCheck.LastingHole.class, (hole, context) -> test(hole.pair(), context));
    explains(
        UnevenProjection.class,
        (uneven, context) ->
            test(uneven, context)
                .map(found -> found.withRemedy(Advice.forWeakProjection(context.recognition()))));
  }

  private static Optional<Explanation> test(UnevenProjection uneven, CheckContext context) {
    int[] axes = uneven.axes();
    return because(
            "The leading binary digits of %s are dependent at N = %,d.",
            dimensions(axes), uneven.size())
        .when(
            axes.length > 1
                && axes.length <= 3
                && (Arrays.stream(axes).allMatch(j -> context.recognition().base(j) == 2)
                    ? hasEmptyCells(uneven.values())
                    : !context.recognition().recognised() && firstDigitsAreTied(uneven.values())));
  }

  /** This shows the base by itself, where the net was not recognised. */
  private static boolean firstDigitsAreTied(double[][] values) {
    return Arrays.stream(values)
            .allMatch(axis -> GridCounts.ofAxis(axis, 0, axis.length, 2).unevenness() < 1)
        && IntStream.range(0, values[0].length)
                .map(
                    n ->
                        Arrays.stream(values).mapToInt(axis -> GridCounts.cell(axis[n], 2)).sum()
                            & 1)
                .distinct()
                .count()
            == 1;
  }

  /** A linear relation among a net's leading digits leaves half of the cells that they index. */
  private static boolean hasEmptyCells(double[][] values) {
    int size = values[0].length;
    // Each cell's share is at least 8, so chance leaves almost none empty.
    int bits = Math.min(MOST_DIGITS, TValues.digits(2, size / 8));
    for (int first = 1; first < bits; first++) {
      for (int second = values.length == 2 ? bits - first : 1; first + second <= bits; second++) {
        int[] depths = {first, second, bits - first - second};
        BitSet filled = new BitSet();
        for (int n = 0; n < size; n++) {
          int cell = 0;
          for (int j = 0; j < values.length; j++) {
            cell = cell << depths[j] | GridCounts.cell(values[j][n], 1 << depths[j]);
          }
          filled.set(cell);
        }
        if (4 * filled.cardinality() <= 3 << bits) {
          return true;
        }
      }
    }
    return false;
  }
}
