package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.Recognizer.FarPoints;
import qmcheck.internal.recognition.Structure.Shift;

/** Recognises digital nets, and recovers their matrices. */
final class NetFamily {
  /** The gate's range of m. Single precision still holds this many columns exactly. */
  private static final int MOST_COLUMNS = 24;

  /** Values that reveal fewer digits were rounded, and would blur the far columns. */
  private static final int FEWEST_EXACT_DIGITS = 19;

  private static final int FAR_WINDOW = 16;

  private NetFamily() {}

  static Optional<Recognition> linear(AxisSample sample, FarPoints far) {
    return Arrays.stream(bases(sample))
        .mapToObj(base -> fit(sample, base, far, false))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** A net from the origin that was shifted modulo 1 has the shift for its first point. */
  static Optional<Recognition> shiftedModuloOne(AxisSample sample) {
    AxisSample lead = unshifted(sample, sample.leading());
    for (int base : bases(lead)) {
      if (fit(lead, base, FarPoints.NONE, true).isPresent()) {
        return fit(unshifted(sample, sample.axes()), base, FarPoints.NONE, true)
            .map(net -> shiftedBack(net, sample.axes()));
      }
    }
    return Optional.empty();
  }

  /** Small primes, Faure's base, and the base in which the first axis is a radical inverse. */
  static int[] bases(AxisSample sample) {
    return IntStream.concat(
            IntStream.of(2, 3, 5, 7, Primes.nextPrime(sample.axes().length)),
            IntStream.concat(
                Arrays.stream(AxisBase.candidates(sample.axes()[0], sample.tolerance())),
                IntStream.of(firstStepDenominator(sample))))
        .filter(Primes::isPrime)
        .distinct()
        .toArray();
  }

  /** Gray-code order hides the base from {@link AxisBase}, but still steps by 1/b. */
  private static int firstStepDenominator(AxisSample sample) {
    double step = Math.abs(PointSets.wrappedDifference(sample.axes()[0][2], sample.axes()[0][1]));
    return (int) Math.min(sample.size(), Math.round(1 / step));
  }

  private static Optional<Recognition> fit(
      AxisSample sample, int base, FarPoints far, boolean moduloOne) {
    Digits digits = Digits.reliable(base, sample.tolerance());
    return SeparableFit.atCommonOffset(sample, digits, base, axis -> true)
        .map(axes -> assemble(sample, axes, digits, far, moduloOne));
  }

  private static Recognition assemble(
      AxisSample sample,
      List<Optional<SeparableAxis>> axes,
      Digits digits,
      FarPoints far,
      boolean moduloOne) {
    List<SeparableAxis> fitted = axes.stream().flatMap(Optional::stream).toList();
    long phase = fitted.get(0).offset();
    long offset = fullOffset(sample, digits.base(), phase);
    boolean shifted = offset == phase && fitted.stream().anyMatch(axis -> axis.firstAnchor() != 0);
    // Under a shift, a skip shows only its low digits, and the columns above them may be mixed up.
    boolean placed = offset == phase && (phase == 0 || !shifted);
    int levels =
        placed
            ? fitted.stream().mapToInt(SeparableAxis::levels).min().orElseThrow()
            : CarryPhase.levels(digits.base(), sample.size());
    GeneratingMatrices matrices =
        matrices(axes, digits, levels, offset, placed ? far : FarPoints.NONE);
    // An axis that stops short of the top digit of the index leaves each block its own anchor.
    boolean oneShift =
        offset > 0 || matrices.columns() > levels || anchorsAddUp(sample, axes, digits, levels);
    Shift shift = moduloOne ? Shift.MODULO_ONE : shifted ? Shift.DIGITAL : Shift.NONE;
    Structure.Net net =
        new Structure.Net(
            matrices,
            digits.count(),
            offset,
            shift == Shift.NONE ? 0 : CarryPhase.modulus(digits.base(), sample.size()),
            shift,
            oneShift ? 0 : TValues.size(digits.base(), levels),
            KnownConstruction.of(matrices, digits.count(), levels, j -> axes.get(j).isPresent()));
    boolean known = fitted.size() == axes.size() && placed && shift == Shift.NONE;
    return Recognition.of(net, axes).with(known ? SobolFormula.of(net).orElse(null) : null);
  }

  /**
   * Returns whether the blocks of b^levels points are placed as further columns would place them,
   * to the digits that rounding leaves. Block q then starts at the sum of blocks q − b^k and b^k,
   * less block 0.
   */
  private static boolean anchorsAddUp(
      AxisSample sample, List<Optional<SeparableAxis>> axes, Digits digits, int levels) {
    int block = (int) TValues.size(digits.base(), levels);
    long unit = TValues.size(digits.base(), digits.count() / 2);
    int wrong = 0;
    for (int j = 0; j < axes.size(); j++) {
      SeparableAxis axis = axes.get(j).orElse(null);
      long[] anchors = new long[axis == null ? 0 : sample.size() / block];
      for (int q = 0; axis != null && q < anchors.length; q++) {
        anchors[q] =
            axis.anchor(
                (long) q * block, Arrays.copyOfRange(sample.axes()[j], q * block, (q + 1) * block));
      }
      wrong +=
          IntStream.range(1, anchors.length)
                  .allMatch(
                      q -> {
                        int top =
                            (int) TValues.size(digits.base(), TValues.digits(digits.base(), q));
                        return digits.subtract(
                                    digits.add(anchors[q - top], anchors[top]), anchors[0])
                                / unit
                            == anchors[q] / unit;
                      })
              ? 0
              : 1;
    }
    // Now and then rounding carries far in one axis.
    return 2 * wrong <= axes.size();
  }

  /** Takes the first columns from the sample's terms, and more from far points. */
  private static GeneratingMatrices matrices(
      List<Optional<SeparableAxis>> axes, Digits digits, int levels, long offset, FarPoints far) {
    List<long[]> columns = new ArrayList<>();
    for (int k = 0; k < levels; k++) {
      int level = k;
      columns.add(
          axes.stream().mapToLong(axis -> axis.map(a -> a.term(level, 1)).orElse(0L)).toArray());
    }
    if (digits.base() == 2 && digits.count() >= FEWEST_EXACT_DIGITS) {
      addFarColumns(columns, axes, digits, offset, far);
      if (!lastColumnsAddUp(columns, axes, digits, offset, far)) {
        columns.subList(levels, columns.size()).clear();
      }
    }
    long[][] byAxis = new long[axes.size()][];
    Arrays.setAll(byAxis, j -> columns.stream().mapToLong(column -> column[j]).toArray());
    return GeneratingMatrices.of(digits.base(), digits.count(), byAxis);
  }

  /** Reads a skip longer than the sample from the first axis, if that is van der Corput's. */
  private static long fullOffset(AxisSample sample, int base, long phase) {
    long period = CarryPhase.modulus(base, sample.size());
    long natural = VanDerCorput.indexOf(base, sample.axes()[0][0], 1e-15).orElse(phase);
    // A digital shift of few bits must not pass for a skip of whole periods.
    if ((phase == 0 && (period < 1024 || natural >= 1L << 28))
        || !endAtDigit(sample, base, natural)) {
      return phase;
    }
    long gray = 0;
    for (long bits = natural; base == 2 && bits != 0; bits >>>= 1) {
      gray ^= bits;
    }
    if (natural % period == phase && startsAt(sample, base, natural, false)) {
      return natural;
    }
    return base == 2 && gray % period == phase && startsAt(sample, base, gray, true) ? gray : phase;
  }

  /**
   * Returns whether the first axis is van der Corput's from this index, but for a few wrong points.
   */
  private static boolean startsAt(AxisSample sample, int base, long start, boolean grayCode) {
    int wrong = 0;
    for (int n = 0; n < sample.size(); n++) {
      long index = start + n;
      double expected = VanDerCorput.of(base, grayCode ? index ^ index >>> 1 : index);
      wrong += Math.abs(sample.axes()[0][n] - expected) > sample.tolerance() ? 1 : 0;
    }
    return 64 * wrong <= sample.size();
  }

  /**
   * Returns whether every coordinate of the first point has as many digits as this index.
   * Triangular matrices with no shift give that, since the top digit of the index sets the last
   * digit of each.
   */
  private static boolean endAtDigit(AxisSample sample, int base, long index) {
    long cells = TValues.size(base, TValues.digits(base, index) + 1);
    for (double[] values : sample.axes()) {
      long digits = Math.round(values[0] * cells);
      if (Math.abs(values[0] - (double) digits / cells) > 1e-15 || digits % base == 0) {
        return false;
      }
    }
    return true;
  }

  /** Column k is the anchor of the block at 2^k less that of the first block. */
  private static void addFarColumns(
      List<long[]> columns,
      List<Optional<SeparableAxis>> axes,
      Digits digits,
      long offset,
      FarPoints far) {
    for (int k = columns.size(); k < Math.min(MOST_COLUMNS, digits.count()); k++) {
      long start = (1L << k) - offset;
      double[][] window = start < 0 ? null : far.at(start, FAR_WINDOW).orElse(null);
      if (window == null) {
        return;
      }
      long[] column = new long[axes.size()];
      for (int j = 0; j < column.length; j++) {
        SeparableAxis axis = axes.get(j).orElse(null);
        if (axis == null) {
          continue;
        }
        if (axis.verify(start, window[j], digits.tolerance()).size() > 1) {
          return;
        }
        column[j] =
            k < axis.levels()
                ? axis.term(k, 1)
                : axis.anchor(start, window[j]) ^ axis.firstAnchor();
      }
      columns.add(column);
    }
  }

  /**
   * Returns whether the block at 2^k + 2^(k−1) is anchored at the sum of the last two columns. A
   * net that was mirrored, or scaled by a hair, is linear only within each block, so that its
   * anchors are not columns.
   */
  private static boolean lastColumnsAddUp(
      List<long[]> columns,
      List<Optional<SeparableAxis>> axes,
      Digits digits,
      long offset,
      FarPoints far) {
    int k = columns.size() - 1;
    int[] beyond =
        IntStream.range(0, axes.size())
            .filter(j -> axes.get(j).filter(axis -> axis.levels() < k).isPresent())
            .toArray();
    long start = (3L << k) / 2 - offset;
    double[][] window =
        beyond.length == 0 || start < 0 ? null : far.at(start, FAR_WINDOW).orElse(null);
    if (window == null) {
      return true;
    }
    int wrong = 0;
    for (int j : beyond) {
      SeparableAxis axis = axes.get(j).orElseThrow();
      long sum = axis.firstAnchor() ^ columns.get(k)[j] ^ columns.get(k - 1)[j];
      long difference = axis.anchor(start, window[j]) ^ sum;
      // Rounding disturbs the last digits, and now and then carries further in one axis.
      wrong += difference >>> (digits.count() - k) == 0 ? 0 : 1;
    }
    return 2 * wrong <= beyond.length;
  }

  private static AxisSample unshifted(AxisSample sample, double[][] shifted) {
    double tolerance = 2 * sample.tolerance();
    double[][] axes = new double[shifted.length][];
    Arrays.setAll(axes, j -> ShiftedAxis.unshift(shifted[j], shifted[j][0], tolerance));
    return new AxisSample(axes, tolerance, sample.runner());
  }

  private static Recognition shiftedBack(Recognition net, double[][] axes) {
    return Recognition.of(
        net.structure(),
        IntStream.range(0, axes.length)
            .mapToObj(j -> net.axes().get(j).map(axis -> new ShiftedAxis(axis, axes[j][0])))
            .toList());
  }
}
