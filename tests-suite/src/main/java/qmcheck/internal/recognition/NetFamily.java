package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.PointSets;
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

  static Optional<Recognition> scrambled(AxisSample sample) {
    for (int base : bases(sample)) {
      long offset = StratifiedAxis.offset(base, sample.leading(), sample.tolerance());
      Optional<List<Optional<StratifiedAxis>>> axes =
          sample.fitAll(values -> StratifiedAxis.fit(base, offset, values, sample.tolerance()));
      if (axes.isPresent()) {
        Structure net = new Structure.ScrambledNet(base, offset, joint(sample, base, offset));
        return Optional.of(Recognition.of(net, axes.get()));
      }
    }
    return Optional.empty();
  }

  /** Returns whether some leading pair fills a b × b grid, or 4 × 4 in base 2, exactly evenly. */
  private static boolean joint(AxisSample sample, int base, long offset) {
    int side = base == 2 ? 4 : base;
    long block = (long) side * side * (base == 2 ? 4 : 1);
    double[][] axes = sample.leading();
    if (axes.length == 1 || 2 * block > sample.size()) {
      return true;
    }
    int start = (int) Math.floorMod(-offset, block);
    int size = (int) (Math.min(8, (sample.size() - start) / block) * block);
    for (int j = 1; j < axes.length; j++) {
      int[] counts = new int[side * side];
      for (int n = start; n < start + size; n++) {
        counts[side * (int) (axes[j - 1][n] * side) + (int) (axes[j][n] * side)]++;
      }
      if (Arrays.stream(counts).allMatch(count -> count == counts[0])) {
        return true;
      }
    }
    return false;
  }

  /** Small primes, Faure's base, and the base in which the first axis is a radical inverse. */
  private static int[] bases(AxisSample sample) {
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
    List<Long> phases =
        Arrays.stream(sample.leading())
            .flatMap(values -> SeparableFit.of(digits, base, values).stream())
            .map(SeparableAxis::offset)
            .toList();
    if (phases.isEmpty()) {
      return Optional.empty();
    }
    // An axis may hide a high digit of the offset but cannot invent one, so ties go to the larger.
    long phase =
        Collections.max(
            phases,
            Comparator.comparingLong(p -> ((long) Collections.frequency(phases, p) << 32) + p));
    return sample
        .fitAll(values -> SeparableFit.at(digits, base, phase, values))
        .map(axes -> assemble(sample, axes, digits, phase, far, moduloOne));
  }

  private static Recognition assemble(
      AxisSample sample,
      List<Optional<SeparableAxis>> axes,
      Digits digits,
      long phase,
      FarPoints far,
      boolean moduloOne) {
    List<SeparableAxis> fitted = axes.stream().flatMap(Optional::stream).toList();
    int levels = fitted.stream().mapToInt(SeparableAxis::levels).min().orElseThrow();
    long offset = fullOffset(sample, digits.base(), phase);
    boolean shifted = offset == phase && fitted.stream().anyMatch(axis -> axis.firstAnchor() != 0);
    // Under a shift, a skip shows only its low digits, and the columns above them may be mixed up.
    boolean placed = offset == phase && (phase == 0 || !shifted);
    if (!placed) {
      levels = CarryPhase.levels(digits.base(), sample.size());
    }
    List<long[]> columns = new ArrayList<>();
    for (int k = 0; k < levels; k++) {
      int level = k;
      columns.add(
          axes.stream().mapToLong(axis -> axis.map(a -> a.term(level, 1)).orElse(0L)).toArray());
    }
    if (placed && digits.base() == 2 && digits.count() >= FEWEST_EXACT_DIGITS) {
      addFarColumns(columns, axes, digits, offset, far);
      if (!lastColumnsAddUp(columns, axes, digits, offset, far)) {
        columns.subList(levels, columns.size()).clear();
      }
    }
    long[][] byAxis = new long[axes.size()][];
    Arrays.setAll(byAxis, j -> columns.stream().mapToLong(column -> column[j]).toArray());
    GeneratingMatrices matrices = GeneratingMatrices.of(digits.base(), digits.count(), byAxis);

    Shift shift = moduloOne ? Shift.MODULO_ONE : shifted ? Shift.DIGITAL : Shift.NONE;
    KnownConstruction construction =
        KnownConstruction.of(matrices, digits.count(), j -> axes.get(j).isPresent());
    Structure.Net net = new Structure.Net(matrices, digits.count(), offset, shift, construction);
    boolean known = fitted.size() == axes.size() && placed && shift == Shift.NONE;
    return Recognition.of(net, axes).with(known ? SobolFormula.of(net).orElse(null) : null);
  }

  /** Reads a skip longer than the sample from the first axis, if that is van der Corput's. */
  private static long fullOffset(AxisSample sample, int base, long phase) {
    long period = Math.round(Math.pow(base, CarryPhase.levels(base, sample.size())));
    long natural = VanDerCorput.indexOf(base, sample.axes()[0][0], 1e-15).orElse(phase);
    long gray = 0;
    for (long bits = natural; base == 2 && bits != 0; bits >>>= 1) {
      gray ^= bits;
    }
    // A digital shift of few bits must not pass for a skip of whole periods.
    if (phase == 0 && (period < 1024 || natural >= 1L << 28)) {
      return phase;
    }
    return natural % period == phase
            && (base != 2 || gray % period != phase || inNaturalOrder(sample, phase))
        ? natural
        : base == 2 && gray % period == phase ? gray : phase;
  }

  /** In natural order, van der Corput's axis crosses ½ at every step; in Gray code, every other. */
  private static boolean inNaturalOrder(AxisSample sample, long phase) {
    int odd = 5 + (int) (phase % 2);
    double[] first = sample.axes()[0];
    return first[odd] < 0.5 != first[odd + 1] < 0.5;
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
