package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.late.Breakdown.Symptom;
import qmcheck.internal.random.Hash;
import qmcheck.internal.source.Resolution;

/** Finds late points that came before: at the start, or earlier in their own window. */
final class RepeatDetector {
  /** Enough of the start to recognise a counter that has wrapped round to it. */
  private static final int REMEMBERED = 1 << 13;

  /** Rounding merges a point or two; a broken counter repeats them in runs. */
  private static final int FEWEST = 16;

  /** The bits that survive a few operations in single precision. */
  private static final int SURE_FLOAT_BITS = 22;

  private final double[][] early;
  private final Map<Long, Integer> starts = new HashMap<>();

  RepeatDetector(double[][] early) {
    this.early = early;
    for (int n = Math.min(REMEMBERED, early[0].length) - 1; n >= 0; n--) {
      starts.put(fingerprint(early, n), n);
    }
  }

  Optional<Breakdown> find(long start, double[][] axes, Resolution resolution) {
    // At index n an axis differs from its early values by as little as 1/n.
    boolean rounded = resolution.decimals() > 0 || resolution.single();
    long end = start + axes[0].length;
    if (axes.length == 1 && rounded && end * resolution.step() > 1) {
      // Rounding merges half of a lone axis's values at first, and nearly all of them later.
      boolean atFirst = start * resolution.step() <= 1;
      return atFirst ? wholePoints(start, axes, axes[0].length * 9 / 20) : Optional.empty();
    }
    int bits = Math.min(resolution.bits(), resolution.single() ? SURE_FLOAT_BITS : Long.SIZE);
    boolean resolved = resolution.decimals() == 0 && Math.scalb(1.0, bits) > end;
    return wholePoints(start, axes, FEWEST)
        .or(() -> resolved ? oneAxis(start, axes) : Optional.empty());
  }

  private Optional<Breakdown> wholePoints(long start, double[][] axes, int fewest) {
    Map<Long, Integer> seen = new HashMap<>();
    Breakdown first = null;
    int repeated = 0;
    for (int i = 0; i < axes[0].length && repeated < fewest; i++) {
      long fingerprint = fingerprint(axes, i);
      Integer atStart = starts.get(fingerprint);
      Integer inWindow = seen.putIfAbsent(fingerprint, i);
      long original = atStart != null ? atStart : inWindow != null ? start + inWindow : start + i;
      if (original != start + i && repeated++ == 0) {
        first =
            new Breakdown(
                start + i,
                Symptom.REPEATS,
                format("Point %,d equals point %,d.", start + i, original));
      }
    }
    return repeated >= fewest ? Optional.ofNullable(first) : Optional.empty();
  }

  /** A missing direction number makes one axis start again, or run backwards in Gray-code order. */
  private Optional<Breakdown> oneAxis(long start, double[][] axes) {
    long turn = Long.highestOneBit(start + axes[0].length - 1);
    if (turn <= start + FEWEST || turn + FEWEST > start + axes[0].length) {
      return Optional.empty();
    }
    int at = (int) (turn - start);
    for (int j = 0; j < axes.length; j++) {
      double[] values = axes[j];
      boolean restarts = Arrays.equals(values, at, at + FEWEST, early[j], 0, FEWEST);
      boolean reverses =
          IntStream.range(0, FEWEST).allMatch(i -> values[at + i] == values[at - 1 - i]);
      if (restarts || reverses) {
        return Optional.of(
            new Breakdown(
                turn,
                Symptom.REPEATS,
                format(
                    "From point %,d, dimension %d gives the values %s.",
                    turn, j + 1, restarts ? "from point 0 again" : "before it again, backwards")));
      }
    }
    return Optional.empty();
  }

  private static long fingerprint(double[][] axes, int n) {
    long hash = 0;
    for (double[] axis : axes) {
      hash = Hash.at(hash, Double.doubleToRawLongBits(axis[n]));
    }
    return hash;
  }
}
