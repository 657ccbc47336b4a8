package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.Resolution;

/**
 * Tells points that break the early rule because another sound block begins there, from garbage.
 */
final class FreshStart {
  /** A window places a break within this many points. */
  static final int MARGIN = 4096;

  /** The recogniser names every family from so many points in the leading axes. */
  private static final int POINTS = 8192;

  /** A nested scramble places a break only within a block of this length. */
  private static final int STRATIFIED_BLOCK = 512;

  /** A linear rule may absorb the first points of a block in its shift. */
  private static final int ABSORBED = 8;

  /** An index with such a divisor is taken for the start, if it is that near. */
  private static final int ROUND = 64;

  private FreshStart() {}

  /** Returns whether a breakdown is of a kind that a new randomization could give. */
  static boolean mayExplain(Breakdown found, CheckContext context) {
    return (found.kind() == Breakdown.Kind.GARBAGE || found.kind() == Breakdown.Kind.WRONG_DIGIT)
        && found.index() > MARGIN
        && context.traits().dependsOnSeed();
  }

  /** Returns whether {@link #find} may ask for a point of a window that starts here. */
  static boolean needs(Breakdown found, long start) {
    return start < found.index() + MARGIN + POINTS
        || Math.abs(start - 2 * found.index()) <= 4 * MARGIN;
  }

  /**
   * Returns the blocks, if the points after the breakdown follow a rule of their own, which breaks
   * in its turn at twice the index.
   */
  static Optional<Blocks> find(
      Breakdown found,
      Recognition early,
      Resolution resolution,
      Recognizer.FarPoints far,
      CheckContext context) {
    long start = found.index() - MARGIN;
    double[][] around = far.at(start, 2 * MARGIN).orElse(null);
    if (around == null || !breaks(early, start, around, 2 * MARGIN, resolution)) {
      return Optional.empty();
    }
    int good = 0;
    int bad = 2 * MARGIN;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (breaks(early, start, around, middle, resolution)) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    boolean exact = !early.structure().nested() && early.structure().groups().length == 0;
    long last = start + good;
    long length =
        roundest(
            last - (exact ? ABSORBED : STRATIFIED_BLOCK),
            last,
            exact ? ROUND : 1,
            Math.max(2, early.netBase()));

    long from = exact ? length : last;
    Recognition next =
        far.at(from, (int) Math.min(POINTS, length - 2 * STRATIFIED_BLOCK))
            .map(axes -> Arrays.copyOf(axes, Math.min(axes.length, SteppedScan.NARROW)))
            .map(
                axes ->
                    Recognizer.recognize(
                        axes, resolution, Recognizer.FarPoints.NONE, context.runner()))
            .filter(
                rule ->
                    rule.recognised()
                        && rule.unexplainedAxes().length == 0
                        && rule.departures().findAny().isEmpty())
            .orElse(null);
    long again = 2 * length - MARGIN / 2;
    if (next == null
        || far.at(again, MARGIN)
            .filter(axes -> breaks(next, again - from, axes, MARGIN, resolution))
            .isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Blocks(
            length,
            exact,
            format(
                "%s The points from index %,d keep a rule of their own, until near index %,d.",
                found.witness(), from, 2 * length)));
  }

  /**
   * Returns whether any of the first {@code count} values, which begin at {@code start}, breaks its
   * axis's rule.
   */
  private static boolean breaks(
      Recognition rule, long start, double[][] axes, int count, Resolution resolution) {
    return IntStream.range(0, Math.min(axes.length, rule.axes().size()))
        .anyMatch(
            j ->
                rule.axes()
                    .get(j)
                    .filter(
                        model ->
                            !model
                                .verify(
                                    start, Arrays.copyOf(axes[j], count), resolution.tolerance())
                                .isEmpty())
                    .isPresent());
  }

  /**
   * Returns the index in a range with the greatest power of 2, 10 or a net's base as a divisor,
   * from {@code least} on; or else the last.
   */
  private static long roundest(long first, long last, int least, int netBase) {
    return LongStream.of(2, 10, netBase)
        .flatMap(base -> LongStream.iterate(1, power -> power <= last, power -> power * base))
        .filter(power -> power >= least && last - last % power >= first)
        .max()
        .stream()
        .map(power -> last - last % power)
        .findFirst()
        .orElse(last);
  }
}
