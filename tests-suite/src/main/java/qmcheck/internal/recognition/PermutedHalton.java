package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.RadicalInverses.DigitMap;
import qmcheck.internal.recognition.Structure.Start;

/** Recognises Halton sequences and Hammersley sets whose digits are permuted, nested or not. */
final class PermutedHalton {
  /**
   * An offset is given only if random starts would fit one so small less often than once in so
   * many.
   */
  private static final double ODDS_AGAINST_CHANCE = 4000;

  private PermutedHalton() {}

  static Optional<Recognition> fit(AxisSample sample) {
    List<Optional<AxisModel>> own = sample.fitEach(j -> fitAxis(sample, j)).orElse(null);
    if (own == null) {
      return Optional.empty();
    }
    int[] radical =
        own.stream()
            .flatMap(Optional::stream)
            .mapToInt(AxisModel::base)
            .filter(base -> base > 0)
            .toArray();
    if (!HaltonFamily.couldBeHalton(radical)) {
      return Optional.empty();
    }
    for (long offset : offsets(sample, own)) {
      Optional<List<Optional<AxisModel>>> aligned = refit(sample, own, offset);
      if (aligned.isPresent()) {
        // Some long skip fits any starts, since the axes' moduli have no common factor.
        double moduli =
            Arrays.stream(radical)
                .mapToDouble(base -> CarryPhase.modulus(base, sample.size()))
                .reduce(1, (a, b) -> a * b);
        boolean sure = offset <= Math.max(1, moduli / ODDS_AGAINST_CHANCE);
        return Optional.of(
            assemble(
                sample,
                aligned.get(),
                permuted(sample, aligned.get()),
                sure ? Start.COMMON : Start.UNKNOWN,
                sure ? offset : 0));
      }
    }
    return Optional.of(
        own.stream().anyMatch(axis -> axis.orElse(null) instanceof StratifiedAxis)
            ? assemble(sample, own, DigitMap.NESTED, Start.UNKNOWN, 0)
            : assemble(sample, own, permuted(sample, own), Start.PER_AXIS, 0));
  }

  /** Takes the least base that fits in either way, since a power of the true base may fit too. */
  private static Optional<AxisModel> fitAxis(AxisSample sample, int axis) {
    double[] values = sample.axes()[axis];
    if (AxisSample.range(values, values.length) == 0) {
      // A constant is a sum of zero terms in any base.
      return Optional.empty();
    }
    boolean outer = axis == 0 || axis == sample.axes().length - 1;
    Optional<Progression> ramp = outer ? HaltonFamily.ramp(sample, axis) : Optional.empty();
    if (ramp.isPresent()) {
      return Optional.of(ramp.get());
    }
    for (int base : AxisBase.candidates(values, sample.tolerance())) {
      int size = values.length;
      // Any axis that repeats is one digit in the base of its period.
      if (!Primes.isPrime(base)
          && base < size
          && Arrays.equals(values, base, size, values, 0, size - base)) {
        continue;
      }
      Optional<AxisModel> separable =
          SeparableFit.of(new ModuloOne(sample.tolerance()), base, values)
              .filter(fit -> hasDigitTerms(fit, sample))
              // A faulty axis may fit a power of its base better than the base itself.
              .filter(fit -> Primes.isPrime(base) || fit.departures().isEmpty())
              .map(AxisModel.class::cast);
      // Departures may come from nested permutations, so those are tried next. That is needless
      // if all lie at powers of the base, where a miscount of the digits puts them.
      Optional<AxisModel> found =
          separable
              .filter(
                  fit ->
                      base == 2
                          || fit.departures().stream()
                              .allMatch(d -> Digits.floorPower(base, d.index()) == d.index()))
              .or(() -> nested(base, values, sample.tolerance()))
              .or(() -> separable);
      if (found.isPresent()) {
        return found;
      }
    }
    return outer && sample.axes().length > 2 && isScrambledRamp(values, sample.tolerance())
        ? Optional.of(AxisModel.NO_RULE)
        : Optional.empty();
  }

  /**
   * Tests for n/N with its binary digits shifted or scrambled. Most steps stay in a block of 8
   * cells, and [0, x) is off by less than a point for each binary digit of x that N resolves.
   */
  private static boolean isScrambledRamp(double[] values, double tolerance) {
    int size = values.length;
    long close =
        IntStream.range(1, size)
            .filter(n -> Math.abs(values[n] - values[n - 1]) < 8.0 / size + 2 * tolerance)
            .count();
    double slack = (TValues.digits(2, size) + 2.0) / size;
    return 2 * close >= size && StratifiedAxis.fills(size, 0, values, slack + tolerance);
  }

  /**
   * The first k digits depend on the index modulo b^k, so any b^k successive points are stratified.
   */
  private static Optional<AxisModel> nested(int base, double[] values, double tolerance) {
    StratifiedAxis axis =
        StratifiedAxis.fit(base, 0, values, tolerance)
            .filter(fit -> fit.departures().isEmpty())
            .orElse(null);
    // The denominators of a Kronecker step's convergents stratify it too.
    if (axis == null || Progression.fit(values, tolerance).isPresent()) {
      return Optional.empty();
    }
    boolean everyLevel =
        IntStream.iterate(axis.block(), block -> block > 1, block -> block / base)
            .allMatch(block -> StratifiedAxis.fills(block, 1, values, tolerance));
    return everyLevel ? Optional.of(axis) : Optional.empty();
  }

  /**
   * The last digit of the index moves a radical inverse by a multiple of 1/b, and digit k by at
   * most (b − 1)/b^(k+1). Without these tests the long climbs of a large base would fit any base.
   */
  private static boolean hasDigitTerms(SeparableAxis axis, AxisSample sample) {
    int base = axis.base();
    ModuloOne coarse = new ModuloOne(base * sample.tolerance());
    IntPredicate small =
        k ->
            Math.abs(axis.term(k, 1) * 0x1p-64)
                <= (base - 1) * Math.pow(base, -k - 1) + ModuloOne.STEP_SLACK * sample.tolerance();
    return IntStream.range(1, base).allMatch(digit -> coarse.same(base * axis.term(0, digit), 0))
        && IntStream.range(1, CarryPhase.levels(base, sample.size())).allMatch(small);
  }

  /**
   * Returns the offsets worth testing. An axis shows the offset only modulo a power of its base,
   * and any two such remainders have a common solution, so it takes a third axis to test that one.
   */
  private static long[] offsets(AxisSample sample, List<Optional<AxisModel>> axes) {
    List<SeparableAxis> first =
        axes.stream()
            .flatMap(Optional::stream)
            .filter(SeparableAxis.class::isInstance)
            .map(SeparableAxis.class::cast)
            .limit(3)
            .toList();
    long[] own = first.stream().mapToLong(SeparableAxis::offset).toArray();
    long[] moduli =
        first.stream().mapToLong(axis -> CarryPhase.modulus(axis.base(), sample.size())).toArray();
    LongStream common = own.length == 3 ? HaltonFamily.combine(own, moduli) : LongStream.empty();
    return Stream.of(LongStream.of(0), Arrays.stream(own), common)
        .flatMapToLong(s -> s)
        .distinct()
        .toArray();
  }

  /** Returns every axis as a sum of digit terms at one offset, if none fits worse that way. */
  private static Optional<List<Optional<AxisModel>>> refit(
      AxisSample sample, List<Optional<AxisModel>> axes, long offset) {
    List<Optional<AxisModel>> aligned = new ArrayList<>(axes);
    for (int j = 0; j < axes.size(); j++) {
      AxisModel own = axes.get(j).orElse(AxisModel.NO_RULE);
      if (own.base() > 0
          && !(own instanceof SeparableAxis separable && separable.offset() == offset)) {
        Optional<SeparableAxis> fit =
            SeparableFit.at(new ModuloOne(sample.tolerance()), own.base(), offset, sample.axes()[j])
                .filter(
                    axis ->
                        axis.departures().size() <= own.departures().size()
                            && hasDigitTerms(axis, sample));
        if (fit.isEmpty()) {
          return Optional.empty();
        }
        aligned.set(j, Optional.of(fit.get()));
      }
    }
    return Optional.of(aligned);
  }

  /** Without a shift modulo 1, the first digit depends on the index modulo b alone. */
  private static DigitMap permuted(AxisSample sample, List<Optional<AxisModel>> axes) {
    for (int j = 0; j < sample.leading().length; j++) {
      int base = axes.get(j).map(AxisModel::base).orElse(0);
      double[] values = sample.axes()[j];
      IntUnaryOperator digit = n -> (int) ((values[n] + sample.tolerance()) * base);
      long changes =
          IntStream.range(base, values.length)
              .filter(n -> digit.applyAsInt(n) != digit.applyAsInt(n - base))
              .count();
      if (AxisSample.POINTS_PER_ROUNDED * changes > values.length) {
        return DigitMap.PERMUTED_AND_SHIFTED;
      }
    }
    return DigitMap.PERMUTED;
  }

  /** Adds the axes whose bases are too large for the sample to show a second digit. */
  private static Recognition assemble(
      AxisSample sample,
      List<Optional<AxisModel>> fitted,
      DigitMap digits,
      Start start,
      long offset) {
    List<Optional<AxisModel>> axes = new ArrayList<>(fitted);
    int[] bases = new int[axes.size()];
    long previous = 0;
    for (int j = 0; j < bases.length; j++) {
      long largest = HaltonFamily.GREATEST_BASE_RATIO * previous;
      if (axes.get(j).isEmpty() && CarryPhase.FEWEST_RUNS * largest > sample.size()) {
        axes.set(
            j,
            LeadingDigitAxis.fit(sample.axes()[j], sample.tolerance())
                .filter(axis -> axis.base() <= largest)
                .map(AxisModel.class::cast));
      }
      bases[j] = axes.get(j).map(AxisModel::base).orElse(0);
      previous = bases[j] > 0 ? bases[j] : previous;
    }
    boolean ramp = axes.stream().flatMap(Optional::stream).anyMatch(axis -> axis.base() == 0);
    return Recognition.of(
        new RadicalInverses(
            bases,
            HaltonFamily.judgedAxes(bases, largestShown(sample, digits)),
            digits,
            ramp,
            start,
            offset,
            new long[0],
            digits == DigitMap.NESTED ? leap(sample, bases) : 1),
        axes);
  }

  /** Returns a base up to which one is sure to be found. Each bound keeps a factor of 2 in hand. */
  private static int largestShown(AxisSample sample, DigitMap digits) {
    double byCarries = sample.size() / (2.0 * CarryPhase.FEWEST_RUNS);
    // A step k/b is a convergent of the measured one if its error is below 1/(2b²) (Legendre).
    double bySteps = Math.sqrt(1 / (2 * 2 * ModuloOne.STEP_SLACK * sample.tolerance()));
    // Nested permutations change the later digits at every point, so no step is a fraction k/b.
    double shown = digits == DigitMap.NESTED ? byCarries : Math.max(byCarries, bySteps);
    return (int) Math.min(shown, AxisBase.mostCells(sample.tolerance()) / 2);
  }

  /** Returns L if every axis with a base is φ(start + L·n), which permutes digits too; else 1. */
  private static long leap(AxisSample sample, int[] bases) {
    int[] radical = IntStream.range(0, bases.length).filter(j -> bases[j] > 0).toArray();
    long[] indices =
        Arrays.stream(sample.axes()[radical[0]], 0, 2)
            .mapToLong(
                x -> VanDerCorput.indexOf(bases[radical[0]], x, VanDerCorput.EXACT).orElse(-1))
            .toArray();
    long leap = indices[1] - indices[0];
    IntPredicate follows =
        j ->
            IntStream.range(0, sample.size())
                .mapToDouble(
                    n -> sample.axes()[j][n] - VanDerCorput.of(bases[j], indices[0] + leap * n))
                .allMatch(error -> Math.abs(error) <= sample.tolerance());
    return indices[0] >= 0 && leap > 1 && Arrays.stream(radical).allMatch(follows) ? leap : 1;
  }
}
