package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.LinearNet.Shift;
import qmcheck.internal.recognition.Recognizer.FarPoints;

/** Recognises digital nets, and recovers their matrices. */
final class NetFamily {
  /** The gate's range of m. Single precision still holds this many columns exactly. */
  private static final int MOST_COLUMNS = 24;

  /** Values that reveal fewer digits were rounded, and would blur the far columns. */
  private static final int FEWEST_EXACT_DIGITS = 19;

  /** So many points at a far index outvote a wrong one among them. */
  private static final int FAR_WINDOW = 16;

  /** A digital shift of few bits looks like a skip of whole periods, unless those are this long. */
  private static final int LEAST_SKIPPED_PERIOD = 1024;

  /** A start from here on may as well be a digital shift of 30 or 32 bits. */
  private static final long LEAST_SHIFT = 1L << 28;

  private final AxisSample sample;
  private final Digits digits;
  private final int base;
  private final List<Optional<SeparableAxis>> axes;
  private final int[] fitted;

  /** The low digits of the offset, which the carries show. */
  private final long phase;

  private final long offset;

  private NetFamily(AxisSample sample, Digits digits, List<Optional<SeparableAxis>> axes) {
    this.sample = sample;
    this.digits = digits;
    this.base = digits.base();
    this.axes = axes;
    this.fitted = AxisSample.fitted(axes);
    this.phase = axis(fitted[0]).offset();
    this.offset = fullOffset();
  }

  static Optional<Recognition> linear(AxisSample sample, FarPoints far) {
    return Arrays.stream(bases(sample))
        .mapToObj(base -> fit(sample, base, far, false))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Returns the net, if every value of the sample is in its place. */
  static Optional<LinearNet> exact(AxisSample sample) {
    return linear(sample, FarPoints.NONE).filter(Recognition::flawless).flatMap(Recognition::net);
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
    double step = ModuloOne.distance(sample.axes()[0][2], sample.axes()[0][1]);
    return (int) Math.min(sample.size(), Math.round(1 / step));
  }

  private static Optional<Recognition> fit(
      AxisSample sample, int base, FarPoints far, boolean moduloOne) {
    Digits digits = Digits.reliable(base, sample.tolerance());
    return SeparableFit.atCommonOffset(sample, digits, base, axis -> true)
        .map(axes -> new NetFamily(sample, digits, axes).assemble(far, moduloOne));
  }

  private SeparableAxis axis(int j) {
    return axes.get(j).orElseThrow();
  }

  private Recognition assemble(FarPoints far, boolean moduloOne) {
    boolean shifted =
        offset == phase && Arrays.stream(fitted).anyMatch(j -> axis(j).firstAnchor() != 0);
    // Under a shift, a skip shows only its low digits, and the columns above them may be mixed up.
    boolean placed = offset == phase && (phase == 0 || !shifted);
    int levels =
        placed
            ? Arrays.stream(fitted).map(j -> axis(j).levels()).min().orElseThrow()
            : CarryPhase.levels(base, sample.size());

    GeneratingMatrices matrices =
        matrices(levels, placed ? far : FarPoints.NONE, shifted || moduloOne);

    int block = (int) TValues.size(base, levels);
    // Without columns for the top digits of the index, each block might have a shift of its own.
    boolean oneShift = offset > 0 || matrices.columns() > levels || anchorsAddUp(block);
    Shift shift = moduloOne ? Shift.MODULO_ONE : shifted ? Shift.DIGITAL : Shift.NONE;
    LinearNet net =
        new LinearNet(
            matrices,
            digits.count(),
            offset,
            shift == Shift.NONE ? 0 : CarryPhase.modulus(base, sample.size()),
            shift,
            oneShift ? 0 : block,
            KnownConstruction.of(matrices, digits.count(), levels, fitted, sample.places()));
    boolean known = fitted.length == axes.size() && placed && shift == Shift.NONE;
    return Recognition.of(net, axes)
        .with(known ? SobolFormula.of(net, sample.places()).orElse(null) : null);
  }

  /**
   * Returns whether the blocks are placed as further columns would place them, to the first half of
   * the digits, which rounding leaves alone. Their anchors are then affine in the block's number.
   */
  private boolean anchorsAddUp(int block) {
    long unit = TValues.size(base, digits.count() / 2);
    int wrong = 0;
    for (int j : fitted) {
      double[] values = sample.axes()[j];
      long[] anchors = new long[values.length / block];
      Arrays.setAll(
          anchors,
          q ->
              axis(j)
                      .anchor(
                          (long) q * block, Arrays.copyOfRange(values, q * block, (q + 1) * block))
                  / unit);
      wrong += digits.isAffine(q -> anchors[q], anchors.length, 0) ? 0 : 1;
    }
    // Now and then rounding carries far in one axis.
    return 2 * wrong <= axes.size();
  }

  /** Takes the first columns from the sample's terms, and more from far points. */
  private GeneratingMatrices matrices(int levels, FarPoints far, boolean shifted) {
    long[][] columns = new long[axes.size()][Math.max(levels, MOST_COLUMNS)];
    for (int j : fitted) {
      Arrays.setAll(columns[j], k -> k < axis(j).levels() ? axis(j).term(k, 1) : 0);
    }
    int reach =
        base == 2 && digits.count() >= FEWEST_EXACT_DIGITS
            ? addFarColumns(columns, levels, far, shifted)
            : levels;
    Arrays.setAll(columns, j -> Arrays.copyOf(columns[j], reach));
    return GeneratingMatrices.of(base, digits.count(), columns);
  }

  /** Reads a skip longer than the sample from the first axis, if that is van der Corput's. */
  private long fullOffset() {
    long period = CarryPhase.modulus(base, sample.size());
    long natural =
        VanDerCorput.indexOf(base, sample.axes()[0][0], VanDerCorput.EXACT).orElse(phase);
    if ((phase == 0 && (period < LEAST_SKIPPED_PERIOD || natural >= LEAST_SHIFT))
        || !endAtDigit(natural)) {
      return phase;
    }
    long gray = 0;
    for (long bits = natural; base == 2 && bits != 0; bits >>>= 1) {
      gray ^= bits;
    }
    if (natural % period == phase && startsAt(natural, false)) {
      return natural;
    }
    return base == 2 && gray % period == phase && startsAt(gray, true) ? gray : phase;
  }

  /** Returns whether the first axis is van der Corput's from this index, at 63 points in 64. */
  private boolean startsAt(long start, boolean grayCode) {
    int wrong = 0;
    for (int n = 0; n < sample.size(); n++) {
      long index = start + n;
      double expected = VanDerCorput.of(base, grayCode ? index ^ index >>> 1 : index);
      wrong += Math.abs(sample.axes()[0][n] - expected) > sample.tolerance() ? 1 : 0;
    }
    return 64 * wrong <= sample.size();
  }

  /**
   * Returns whether the first two coordinates of the first point have as many digits as this index.
   * Triangular matrices with no shift give that, since the top digit of the index sets the last
   * digit of each. Niederreiter's later matrices are not triangular.
   */
  private boolean endAtDigit(long index) {
    long cells = TValues.size(base, TValues.digits(base, index) + 1);

    for (double[] values : Arrays.copyOf(sample.axes(), Math.min(2, axes.size()))) {
      long cell = Math.round(values[0] * cells);
      if (Math.abs(values[0] - (double) cell / cells) > VanDerCorput.EXACT || cell % base == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Fills in further columns, and returns how many there are then. Column k is the anchor of the
   * block at 2^k less that of the first block. A shift may hide a late start, whose carries mix the
   * columns at any k.
   */
  private int addFarColumns(long[][] columns, int levels, FarPoints far, boolean shifted) {
    int k = levels;

    for (; k < Math.min(MOST_COLUMNS, digits.count()); k++) {
      long start = (1L << k) - offset;
      double[][] window = start < 0 ? null : far.at(start, FAR_WINDOW).orElse(null);
      if (window == null
          || Arrays.stream(fitted)
              .anyMatch(j -> axis(j).verify(start, window[j], digits.tolerance()).size() > 1)) {
        break;
      }
      for (int j : fitted) {
        if (k >= axis(j).levels()) {
          columns[j][k] = axis(j).anchor(start, window[j]) ^ axis(j).firstAnchor();
        }
      }
      if (shifted && shareNotAddingUp(columns, k, far) >= 0.5) {
        return levels;
      }
    }
    return shifted || shareNotAddingUp(columns, k - 1, far) <= 0.5 ? k : levels;
  }

  /**
   * Returns the share of axes on which the block at 2^k + 2^(k−1) is not anchored at the sum of
   * columns k and k − 1. A net that was mirrored, or scaled by a factor near 1, is linear only
   * within each block, so that its anchors are not columns.
   */
  private double shareNotAddingUp(long[][] columns, int k, FarPoints far) {
    int[] beyond = Arrays.stream(fitted).filter(j -> axis(j).levels() < k).toArray();
    long start = (3L << k) / 2 - offset;
    double[][] window =
        beyond.length == 0 || start < 0 ? null : far.at(start, FAR_WINDOW).orElse(null);

    if (window == null) {
      return 0;
    }

    int wrong = 0;
    for (int j : beyond) {
      long sum = axis(j).firstAnchor() ^ columns[j][k] ^ columns[j][k - 1];
      // Rounding disturbs the last digits, and now and then carries further in one axis.
      wrong += (axis(j).anchor(start, window[j]) ^ sum) >>> (digits.count() - k) == 0 ? 0 : 1;
    }

    return (double) wrong / beyond.length;
  }

  private static AxisSample unshifted(AxisSample sample, double[][] shifted) {
    double tolerance = 2 * sample.tolerance();
    double[][] axes = new double[shifted.length][];
    Arrays.setAll(axes, j -> ShiftedAxis.unshift(shifted[j], shifted[j][0], tolerance));
    return new AxisSample(axes, tolerance, sample.runner(), sample.places());
  }

  private static Recognition shiftedBack(Recognition net, double[][] axes) {
    return Recognition.of(
        net.structure().linearNet().orElseThrow().withoutFalseTable(),
        IntStream.range(0, axes.length)
            .mapToObj(j -> net.axes().get(j).map(axis -> new ShiftedAxis(axis, axes[j][0])))
            .toList());
  }
}
