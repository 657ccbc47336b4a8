package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Learns a {@link SeparableAxis} from a sample. Every term is a majority over many points, so a few
 * wrong points show up as departures and do not spoil the rule.
 */
final class SeparableFit {

  /** So many pairs of points vote on each term. The number is odd, so that there is no tie. */
  private static final int VOTES = 15;

  private SeparableFit() {}

  /** Fits the axis at the offset that its own carries reveal. */
  static Optional<SeparableAxis> of(DigitArithmetic arithmetic, int base, double[] values) {
    long offset = CarryPhase.offset(arithmetic, base, values);
    Optional<SeparableAxis> found = at(arithmetic, base, offset, values);
    boolean settled = offset == 0 || found.filter(axis -> axis.departures().isEmpty()).isPresent();
    // Rounding or wrong points can fake a carry.
    return settled ? found : better(at(arithmetic, base, 0, values), found);
  }

  /** Fits every axis at the offset that most of the leading ones reveal. */
  static Optional<List<Optional<SeparableAxis>>> atCommonOffset(
      AxisSample sample, DigitArithmetic arithmetic, int base, Predicate<SeparableAxis> wanted) {
    List<Long> offsets =
        Arrays.stream(sample.leading())
            .flatMap(values -> of(arithmetic, base, values).filter(wanted).stream())
            .map(SeparableAxis::offset)
            .toList();
    // An axis may hide a high digit of the offset but cannot invent one, so ties go to the larger.
    Comparator<Long> byVotes =
        Comparator.comparingInt(offset -> Collections.frequency(offsets, offset));
    return offsets.stream()
        .max(byVotes.thenComparing(Comparator.naturalOrder()))
        .flatMap(
            offset -> sample.fitAll(values -> at(arithmetic, base, offset, values).filter(wanted)));
  }

  /** Fits the axis at a given offset. */
  static Optional<SeparableAxis> at(
      DigitArithmetic arithmetic, int base, long offset, double[] values) {
    // Only these digits of the offset can be known; the terms above them may have the wrong phase.
    int certain = CarryPhase.levels(base, values.length);
    if (certain == 0) {
      return Optional.empty();
    }
    Optional<SeparableAxis> best = Optional.empty();
    for (double nudge : arithmetic.nudges()) {
      long[][] terms = terms(arithmetic, base, offset, values, nudge);
      int maxDepartures = values.length / AxisSample.POINTS_PER_DEPARTURE;
      for (int levels = terms.length; levels >= certain; levels--) {
        SeparableAxis axis =
            SeparableAxis.of(
                arithmetic, base, offset, Arrays.copyOf(terms, levels), values, maxDepartures);
        if (axis.departures().isEmpty()) {
          return Optional.of(axis);
        }
        if (axis.departures().size() <= maxDepartures) {
          best = better(best, Optional.of(axis));
        }
      }
    }
    return best;
  }

  private static Optional<SeparableAxis> better(
      Optional<SeparableAxis> first, Optional<SeparableAxis> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.or(() -> second);
    }
    return second.get().departures().size() < first.get().departures().size() ? second : first;
  }

  /** Returns f_k(a) for each level k that the sample covers, or fewer if the votes are split. */
  private static long[][] terms(
      DigitArithmetic arithmetic, int base, long offset, double[] values, double nudge) {
    List<long[]> levels = new ArrayList<>();

    int measured = arithmetic.linear() ? 1 : base - 1;
    for (long block = 1; ; block *= base) {
      int[] starts = zeroDigitPoints(base, offset, block, values.length - measured * block);
      if (starts.length == 0) {
        return levels.toArray(long[][]::new);
      }
      long[] terms = new long[base];
      long[] steps = new long[starts.length];
      for (int digit = 1; digit <= measured; digit++) {
        int lag = (int) (digit * block);
        Arrays.setAll(
            steps, i -> arithmetic.step(values[starts[i]], values[starts[i] + lag], nudge));
        terms[digit] = arithmetic.majority(steps);
        if (2 * arithmetic.differing(steps, terms[digit]).count() >= steps.length) {
          return levels.toArray(long[][]::new);
        }
      }
      for (int digit = measured + 1; digit < base; digit++) {
        terms[digit] = arithmetic.add(terms[digit - 1], terms[1]);
      }
      levels.add(terms);
    }
  }

  /** Returns points below {@code end}, well spread, whose digit of weight {@code block} is 0. */
  private static int[] zeroDigitPoints(int base, long offset, long block, long end) {
    long first = zeroDigitRank(base, block, offset);
    long count = zeroDigitRank(base, block, offset + Math.max(0, end)) - first;
    int[] points = new int[(int) Math.min(VOTES, count)];
    for (int i = 0; i < points.length; i++) {
      long rank = first + (2L * i + 1) * count / (2L * points.length);
      points[i] = (int) (rank / block * block * base + rank % block - offset);
    }
    return points;
  }

  /** Counts the indices below {@code index} whose digit of weight {@code block} is 0. */
  private static long zeroDigitRank(int base, long block, long index) {
    return index / (block * base) * block + Math.min(block, index % (block * base));
  }
}
