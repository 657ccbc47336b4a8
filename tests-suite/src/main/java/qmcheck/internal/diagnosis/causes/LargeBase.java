package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.result.Text;

final class LargeBase extends Cause {
  /** After so many cycles of the first digits, an incomplete one is a small part of the points. */
  private static final int POINTS_PER_CELL = 16;

  LargeBase() {
    super(
        "large-base",
        "a large base",
        "Dimensions with large bases fill their square slowly. That is inherent in Halton's and Faure's sequences. Named if the axes follow their bases, and N is below 16 times the product of those.",
        "Use more points. A net in base 2 fills sooner.");
    explains(UnevenProjection.class, LargeBase::test);
  }

  private static Optional<Explanation> test(UnevenProjection uneven, CheckContext context) {
    int netBase = context.recognition().netBase();
    int[] bases = Arrays.stream(uneven.axes()).map(context.recognition()::base).toArray();
    double cells = Arrays.stream(bases).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (netBase == 2 || uneven.size() >= POINTS_PER_CELL * cells) {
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
