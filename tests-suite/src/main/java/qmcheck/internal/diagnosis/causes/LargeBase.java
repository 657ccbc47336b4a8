package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Text;

final class LargeBase extends Cause {
  /** After so many cycles of the first digits, an incomplete one is a small part of the points. */
  private static final int POINTS_PER_CELL = 16;

  /** So many runs of the largest bases include twin primes, whose axes are the worst. */
  private static final int NEIGHBOURS = 16;

  LargeBase() {
    super(
        "large-base",
        "a large base",
        "Dimensions with large bases fill their square slowly. That is inherent in Halton's and Faure's sequences. Named if the axes follow their bases, N is below 16 times the product of those, and the bases predict the size: Halton's plain or randomly permuted digits give at least a third of the χ², and a net's first digits are balanced.",
        "Use more points. A net in base 2 fills sooner.");
    explains(UnevenProjection.class, LargeBase::test);
  }

  private static Optional<Explanation> test(UnevenProjection uneven, CheckContext context) {
    int netBase = context.recognition().netBase();
    int[] bases = Arrays.stream(uneven.axes()).map(context.recognition()::base).toArray();
    double cells = Arrays.stream(bases).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (netBase == 2
        || uneven.size() >= POINTS_PER_CELL * cells
        || !predictsSize(uneven, bases, context)) {
      return Optional.empty();
    }
    List<String> distinct = Arrays.stream(bases).distinct().mapToObj(Integer::toString).toList();
    boolean lines = bases.length == 2 && climbTogether(uneven.values(), bases);
    return Optional.of(
        because(
                "At N = %,d the %s large: the first digits take every combination only once in %s points.%s This is inherent in the construction.",
                uneven.size(),
                distinct.size() == 1
                    ? "base " + distinct.get(0) + " is"
                    : "bases " + Text.some(distinct) + " are",
                cells < 1e12 ? format("%,d", (long) cells) : number(cells),
                lines ? " Both axes climb in long runs, so the points lie on lines." : "")
            .withRemedy(
                format(
                    "%s more points%s. A net in base 2 fills sooner.",
                    lines ? "Scramble the digits, or use" : "Use",
                    netBase > 0 ? " and a power of the base" : "")));
  }

  private static boolean predictsSize(UnevenProjection uneven, int[] bases, CheckContext context) {
    Structure structure = context.structure();
    if (structure.netBase() > 0) {
      return structure.construction().family() == KnownConstruction.Family.FAURE
          || isBalanced(uneven.values(), structure.netBase());
    }
    if (!structure.permutesDigits()
        && Arrays.stream(uneven.axes())
            .allMatch(
                j ->
                    context
                        .recognition()
                        .axes()
                        .get(j)
                        .filter(axis -> axis.departures().isEmpty())
                        .isPresent())) {
      // Every value is the one that its base gives.
      return true;
    }
    double least = HaltonModel.unevenness(uneven.values()) / HaltonModel.MARGIN;
    // A permutation moves the weakness of large bases from neighbouring axes to others.
    int[] all = Arrays.stream(structure.radicalBases()).filter(base -> base > 0).toArray();
    Stream<int[]> neighbours =
        IntStream.iterate(all.length, end -> end >= bases.length, end -> end - 1)
            .limit(NEIGHBOURS)
            .mapToObj(end -> Arrays.copyOfRange(all, end - bases.length, end));
    return Stream.concat(Stream.of(bases), neighbours)
            .anyMatch(
                some ->
                    HaltonModel.unevenness(
                            HaltonModel.plain(some, structure.offset(), uneven.size()))
                        >= least)
        || (PoorMultipliers.multipliers(uneven, context).length == 0
            && HaltonModel.permuted(bases, uneven.size()) >= least);
  }

  /** In a (0, s)-sequence, the first digits take no combination again until they have taken all. */
  private static boolean isBalanced(double[][] axes, int base) {
    Map<Long, Integer> counts = new HashMap<>();
    for (int n = 0; n < axes[0].length; n++) {
      long cell = 0;
      for (double[] axis : axes) {
        cell = cell * base + GridCounts.cell(axis[n], base);
      }
      counts.merge(cell, 1, Integer::sum);
    }
    // The first and the last cycle may both be incomplete.
    return Collections.max(counts.values()) <= axes[0].length / Math.pow(base, axes.length) + 2;
  }

  /** Returns whether, from most points to the next, both axes move by one cell. */
  private static boolean climbTogether(double[][] values, int[] bases) {
    long small =
        IntStream.range(1, values[0].length)
            .filter(
                n ->
                    IntStream.range(0, 2)
                        .allMatch(j -> Math.abs(values[j][n] - values[j][n - 1]) * bases[j] < 1.5))
            .count();
    return 2 * small > values[0].length;
  }
}
