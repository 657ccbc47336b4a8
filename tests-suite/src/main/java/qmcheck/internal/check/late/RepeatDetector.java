package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.internal.check.Periods;
import qmcheck.internal.check.late.Breakdown.Kind;
import qmcheck.internal.measure.FirstPositions;
import qmcheck.internal.random.Hash;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.source.Resolution;

/** Finds late points that came before: at the start, or earlier in their own window. */
final class RepeatDetector {
  /** Enough of the start to recognise a counter that has wrapped round to it. */
  private static final int REMEMBERED = 1 << 13;

  /** Rounding merges a point or two; a broken counter repeats them in runs. */
  private static final int FEWEST = 16;

  /**
   * Scrambled values this many rounding steps apart on average merge with a chance below 1/SPARSE²,
   * which is less than once in a window.
   */
  private static final int SPARSE = 64;

  /** The bits that survive a few operations in single precision. */
  private static final int SURE_FLOAT_BITS = 22;

  private final double[][] early;
  private final Recognition recognition;
  private final FirstPositions starts = new FirstPositions(REMEMBERED);

  RepeatDetector(double[][] early, Recognition recognition) {
    this.early = early;
    this.recognition = recognition;
    long[] fingerprints = fingerprints(early, Math.min(REMEMBERED, early[0].length));
    for (int n = 0; n < fingerprints.length; n++) {
      starts.add(fingerprints[n], n);
    }
  }

  Optional<Breakdown> find(long start, double[][] axes, Resolution resolution) {
    // At index n an axis differs from its early values by as little as 1/n.
    boolean rounded = resolution.decimals() > 0 || resolution.single();
    long end = start + axes[0].length;
    if (axes.length == 1 && rounded && SPARSE * end * resolution.step() > 1) {
      // Rounding merges up to half of a lone axis's values at first, and nearly all of them later.
      boolean atFirst = start * resolution.step() <= 1;
      return atFirst ? wholePoints(start, axes, axes[0].length * 9 / 20) : Optional.empty();
    }
    int bits = Math.min(resolution.bits(), resolution.single() ? SURE_FLOAT_BITS : Long.SIZE);
    boolean resolved = resolution.decimals() == 0 && Math.scalb(1.0, bits) > end;

    // Once 1/n is below the rounding, runs of neighbours across a cell's edge merge on every axis.
    int fewest =
        rounded && end * resolution.step() > 1 ? Math.max(FEWEST, axes[0].length / 8) : FEWEST;
    return wholePoints(start, axes, fewest)
        .or(() -> resolved ? oneAxis(start, axes) : Optional.empty());
  }

  /** A point that equals an earlier one. */
  private record Repeat(long index, long original) {}

  private Optional<Breakdown> wholePoints(long start, double[][] axes, int fewest) {
    long[] fingerprints = fingerprints(axes, axes[0].length);
    FirstPositions seen = new FirstPositions(axes[0].length);
    List<Repeat> repeats = new ArrayList<>();
    for (int i = 0; i < axes[0].length && repeats.size() < fewest; i++) {
      long fingerprint = fingerprints[i];
      int atStart = starts.get(fingerprint);
      long original = atStart >= 0 ? atStart : start + seen.add(fingerprint, i);
      if (original != start + i) {
        repeats.add(new Repeat(start + i, original));
      }
    }
    if (repeats.isEmpty() || repeats.size() < fewest) {
      return Optional.empty();
    }
    // The early points may have begun to repeat long before this window.
    OptionalInt period = Periods.least(early);
    Repeat first = period.isPresent() ? new Repeat(period.getAsInt(), 0) : repeats.get(0);
    return Optional.of(
        new Breakdown(
                first.index,
                Kind.REPEATS,
                format("Point %,d equals point %,d.", first.index, first.original),
                IntStream.range(0, axes.length).toArray())
            .with(pattern(repeats, start, fingerprints)));
  }

  private Breakdown.Repetition pattern(List<Repeat> repeats, long start, long[] fingerprints) {
    Repeat first = repeats.get(0);
    long lag = first.index - first.original;
    boolean periodic =
        first.original < REMEMBERED && repeats.stream().allMatch(r -> r.index - r.original == lag);
    long turn = (first.index + first.original + 1) / 2 + recognition.structure().offset();
    boolean backwards =
        Long.bitCount(turn) == 1
            && repeats.stream().allMatch(r -> r.index + r.original == first.index + first.original);
    return new Breakdown.Repetition(
        "The sequence",
        periodic ? period(lag, early) : 0,
        2,
        backwards ? turn : 0,
        start,
        fingerprints);
  }

  /** The early points may show a shorter period, of which the lag is a multiple. */
  private static long period(long lag, double[]... axes) {
    OptionalInt shorter = Periods.least(axes);
    return shorter.isPresent() ? shorter.getAsInt() : lag;
  }

  /** An axis with too few digits starts again, or runs backwards in Gray-code order. */
  private Optional<Breakdown> oneAxis(long start, double[][] axes) {
    int size = axes[0].length;
    long turn = Long.highestOneBit(start + size - 1);
    int at = (int) Math.max(0, turn - start);
    List<Breakdown> found = new ArrayList<>();
    for (int j = 0; j < axes.length; j++) {
      double[] values = axes[j];
      double[] first = early[j];

      int again = startAgain(first, values, start > 0 ? 0 : 1);

      if (again >= 0) {
        found.add(repeating(start + again, j, period(start + again, first)));
      } else if (at > FEWEST
          && at + FEWEST <= size
          && IntStream.range(0, FEWEST).allMatch(i -> values[at + i] == values[at - 1 - i])) {
        found.add(repeating(turn, j, 0));
      }
    }
    return found.stream()
        .findFirst()
        .map(one -> one.in(found.stream().mapToInt(each -> each.axes()[0]).toArray()));
  }

  /** Returns where, from {@code from} on, the first values of an axis come again, or −1. */
  private static int startAgain(double[] first, double[] values, int from) {
    for (int i = from; i <= values.length - FEWEST; i++) {
      if (values[i] == first[0] && Arrays.equals(values, i, i + FEWEST, first, 0, FEWEST)) {
        return i;
      }
    }
    return -1;
  }

  /** With no period, the axis runs backwards from the index. */
  private Breakdown repeating(long index, int axis, long period) {
    String which = period > 0 ? "from point 0 again" : "before it again, backwards";
    int base = Math.max(2, recognition.axes().get(axis).map(AxisModel::base).orElse(2));
    return new Breakdown(
            index,
            Kind.REPEATS,
            format("From point %,d, dimension %d gives the values %s.", index, axis + 1, which),
            axis)
        .with(
            new Breakdown.Repetition(
                "Dimension " + (axis + 1),
                period,
                base,
                period > 0 ? 0 : index,
                index,
                new long[0]));
  }

  /** Returns a hash of each of the first points. */
  private static long[] fingerprints(double[][] axes, int count) {
    long[] hashes = new long[count];
    for (double[] axis : axes) {
      for (int n = 0; n < count; n++) {
        hashes[n] = Hash.at(hashes[n], Double.doubleToRawLongBits(axis[n]));
      }
    }
    return hashes;
  }
}
