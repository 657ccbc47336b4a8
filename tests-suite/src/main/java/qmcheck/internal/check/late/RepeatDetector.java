package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qmcheck.internal.check.cause.Periods;
import qmcheck.internal.check.late.Breakdown.Symptom;
import qmcheck.internal.measure.FirstPositions;
import qmcheck.internal.random.Hash;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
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
    return wholePoints(start, axes, FEWEST)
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
                Symptom.REPEATS,
                format("Point %,d equals point %,d.", first.index, first.original),
                IntStream.range(0, axes.length).toArray())
            .because(floatIndex(start, fingerprints).or(() -> diagnose(repeats))));
  }

  /** Successive points must be equal just where their indices are, as floats. */
  private Optional<Diagnosis> floatIndex(long start, long[] fingerprints) {
    long first = start + recognition.structure().offset();
    IntPredicate sameFloat = i -> (float) (first + i) == (float) (first + i - 1);
    IntPredicate samePoint = i -> fingerprints[i] == fingerprints[i - 1];
    int size = fingerprints.length;
    return IntStream.range(1, size).anyMatch(sameFloat)
            && IntStream.range(1, size).allMatch(i -> sameFloat.test(i) == samePoint.test(i))
        ? Optional.of(
            new Diagnosis(
                Cause.FLOAT_INDEX,
                "Indices that round to the same float give the same point, so the index passes through a float.",
                "Keep the index in a long."))
        : Optional.empty();
  }

  private Optional<Diagnosis> diagnose(List<Repeat> repeats) {
    Repeat first = repeats.get(0);
    long offset = recognition.structure().offset();
    long lag = first.index - first.original;
    if (first.original < REMEMBERED
        && repeats.stream().allMatch(r -> r.index - r.original == lag)) {
      return Optional.of(period("The sequence", lag, 2, early));
    }
    long turn = (first.index + first.original + 1) / 2 + offset;
    return Long.bitCount(turn) == 1
            && repeats.stream().allMatch(r -> r.index + r.original == first.index + first.original)
        ? Optional.of(reversal(turn))
        : Optional.empty();
  }

  /** The early points may show a shorter period, of which the lag is a multiple. */
  private static Diagnosis period(String subject, long lag, int base, double[]... axes) {
    OptionalInt shorter = Periods.least(axes);
    return Periods.diagnosis(subject, shorter.isPresent() ? shorter.getAsInt() : lag, base);
  }

  private static Diagnosis reversal(long turn) {
    return new Diagnosis(
        Cause.INDEX_BITS,
        format(
            "The values run backwards, as they do in Gray-code order when only %d bits of the index reach them.",
            Long.numberOfTrailingZeros(turn)),
        Periods.REMEDY);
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
      int again =
          IntStream.rangeClosed(0, size - FEWEST)
              .filter(
                  i ->
                      start + i > 0
                          && values[i] == first[0]
                          && Arrays.equals(values, i, i + FEWEST, first, 0, FEWEST))
              .findFirst()
              .orElse(-1);
      if (again >= 0) {
        int base = Math.max(2, recognition.axes().get(j).map(AxisModel::base).orElse(2));
        found.add(
            repeating(
                start + again,
                j,
                "from point 0 again",
                period("Dimension " + (j + 1), start + again, base, first)));
      } else if (at > FEWEST
          && at + FEWEST <= size
          && IntStream.range(0, FEWEST).allMatch(i -> values[at + i] == values[at - 1 - i])) {
        found.add(repeating(turn, j, "before it again, backwards", reversal(turn)));
      }
    }
    return found.stream()
        .findFirst()
        .map(one -> one.in(found.stream().mapToInt(each -> each.axes()[0]).toArray()));
  }

  private static Breakdown repeating(long index, int axis, String which, Diagnosis diagnosis) {
    return new Breakdown(
            index,
            Symptom.REPEATS,
            format("From point %,d, dimension %d gives the values %s.", index, axis + 1, which),
            axis)
        .because(Optional.of(diagnosis));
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
