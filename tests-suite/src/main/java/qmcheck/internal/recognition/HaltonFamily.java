package qmcheck.internal.recognition;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.internal.recognition.RadicalInverses.DigitMap;
import qmcheck.internal.recognition.Structure.Start;

/** Recognises Halton sequences and Hammersley sets whose digits are plain, with their bases. */
final class HaltonFamily {
  /** More departures than this may come from a permutation that moves only a few digits. */
  private static final int FEW_DEPARTURES = 64;

  /**
   * A base too large for the sample to show its carries is accepted only if it is at most so many
   * times a neighbouring one. Any slow Kronecker axis would pass for a base otherwise.
   */
  static final int GREATEST_BASE_RATIO = 16;

  /** On a single axis, any value is the radical inverse of some long skip. */
  private static final long LONGEST_SKIP_OF_ONE_AXIS = 1L << 24;

  /** A longer start fills nearly all the digits of a double, as a random start does. */
  private static final long LONGEST_SKIP = 1L << 44;

  /**
   * Leaves room for the rounding of later points, which have more digits than any in the sample.
   */
  private static final double LEAST_TOLERANCE = 1e-12;

  /** So many of the last values of each axis measure its error. */
  private static final int ERROR_POINTS = 512;

  private static final Comparator<Recognition> BY_MISFIT =
      Comparator.<Recognition>comparingInt(found -> found.unexplainedAxes().length)
          .thenComparingLong(found -> found.departures().count());

  private final AxisSample sample;
  private final int[] bases;
  private final int[] radical;
  private final Map<Integer, Progression> ramps = new HashMap<>();

  private HaltonFamily(AxisSample sample) {
    this.sample = sample;
    int[] proposed =
        Arrays.stream(sample.axes())
            .mapToInt(values -> AxisBase.fromSteps(values, sample.tolerance()))
            .toArray();
    for (int j = 0; j < proposed.length; j++) {
      // An axis in a base near the sample's size looks like n/N. If it is the next prime, it is a
      // base.
      boolean nextPrime = j > 0 && proposed[j] == Primes.nextPrime(proposed[j - 1] + 1);
      Progression ramp =
          proposed.length > 1 && !nextPrime && (j == 0 || j == proposed.length - 1)
              ? ramp(sample, j).orElse(null)
              : null;
      if (ramp != null) {
        ramps.put(j, ramp);
        proposed[j] = 0;
      }
    }
    this.bases =
        IntStream.range(0, proposed.length)
            .map(j -> plausible(proposed, j) ? proposed[j] : 0)
            .toArray();
    this.radical = IntStream.range(0, bases.length).filter(j -> bases[j] > 0).toArray();
  }

  /** Takes plain digits, or permuted ones where those explain more. */
  static Optional<Recognition> plain(AxisSample sample) {
    return new HaltonFamily(sample)
        .fit()
        .map(
            plain ->
                fitsWell(plain)
                    ? plain
                    : PermutedHalton.fit(sample).filter(p -> beats(p, plain)).orElse(plain));
  }

  /** Permutations that leave many points wrong are no better an account than plain digits. */
  private static boolean beats(Recognition permuted, Recognition plain) {
    return permuted.unexplainedAxes().length < plain.unexplainedAxes().length
        || (BY_MISFIT.compare(permuted, plain) < 0
            && permuted.departures().count() <= FEW_DEPARTURES);
  }

  private static boolean fitsWell(Recognition found) {
    return found.unexplainedAxes().length == 0 && found.departures().count() <= FEW_DEPARTURES;
  }

  /** Takes a Hammersley set with permuted digits, which in two dimensions is a net as well. */
  static Optional<Recognition> hammersley(AxisSample sample) {
    int last = sample.axes().length - 1;
    return last > 0 && (ramp(sample, 0).isPresent() || ramp(sample, last).isPresent())
        ? PermutedHalton.fit(sample)
        : Optional.empty();
  }

  /** Returns an axis that climbs through [0, 1) once, as n/N does. */
  static Optional<Progression> ramp(AxisSample sample, int axis) {
    return Progression.fit(sample.axes()[axis], sample.tolerance())
        .filter(line -> line.isRamp(sample.size()));
  }

  /** Counts the axes before the first whose base is beyond what the sample is sure to show. */
  static int judgedAxes(int[] bases, int largestShown) {
    int last = bases.length;
    while (last > 0 && (bases[last - 1] == 0 || bases[last - 1] > largestShown)) {
      last--;
    }
    return Arrays.stream(bases, last, bases.length).anyMatch(base -> base > 0)
        ? last
        : bases.length;
  }

  /** Returns whether there is a base, and not the same on several axes, which would be a net. */
  static boolean couldBeHalton(int[] bases) {
    return bases.length == 1 || Arrays.stream(bases).distinct().count() > 1;
  }

  /**
   * Returns the least index that is congruent to the first two offsets, each modulo its own number,
   * if those have no common factor (the Chinese remainder theorem).
   */
  static LongStream combine(long[] offsets, long[] moduli) {
    long first = offsets[0] % moduli[0];
    BigInteger a = BigInteger.valueOf(moduli[0]);
    BigInteger b = BigInteger.valueOf(moduli[1]);
    BigInteger gap = BigInteger.valueOf(offsets[1] - first);
    return a.gcd(b).equals(BigInteger.ONE)
        ? LongStream.of(first + moduli[0] * gap.multiply(a.modInverse(b)).mod(b).longValue())
        : LongStream.empty();
  }

  private boolean plausible(int[] proposed, int axis) {
    int neighbour =
        Math.max(
            axis == 0 ? 0 : proposed[axis - 1],
            axis + 1 < proposed.length ? proposed[axis + 1] : 0);
    return (long) CarryPhase.FEWEST_RUNS * proposed[axis] <= sample.size()
        || (proposed[axis] <= (long) GREATEST_BASE_RATIO * neighbour
            && (axis > 0 || Primes.isPrime(proposed[0])));
  }

  /** Tries a common offset, then a shift, then a start for each axis, and keeps the best fit. */
  private Optional<Recognition> fit() {
    if (!couldBeHalton(Arrays.stream(radical).map(j -> bases[j]).toArray())) {
      return Optional.empty();
    }
    if (bases.length == 1) {
      // The van der Corput sequence is a net too, and is left to that family unless its start is
      // random.
      return ownStart(0)
          .filter(axis -> axis.start() > LONGEST_SKIP_OF_ONE_AXIS && axis.departures().isEmpty())
          .flatMap(axis -> perAxis());
    }
    List<Supplier<Optional<Recognition>>> hypotheses = new ArrayList<>();
    offsets().forEach(offset -> hypotheses.add(() -> common(offset, false)));
    hypotheses.add(() -> common(0, true));
    hypotheses.add(() -> common(1, true));
    hypotheses.add(this::perAxis);
    Recognition best = null;
    for (Supplier<Optional<Recognition>> hypothesis : hypotheses) {
      Recognition found = hypothesis.get().orElse(null);
      if (found != null && (best == null || BY_MISFIT.compare(found, best) < 0)) {
        best = found;
        if (fitsWell(best)) {
          break;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Rounded values show only the low digits of a start, so those of two axes are combined. */
  private LongStream offsets() {
    List<RadicalInverseAxis> first =
        Arrays.stream(radical).limit(2).boxed().flatMap(j -> ownStart(j).stream()).toList();
    long[] starts = first.stream().mapToLong(RadicalInverseAxis::start).toArray();
    long cells = (long) AxisBase.mostCells(sample.tolerance());
    long[] moduli =
        first.stream().mapToLong(axis -> Digits.floorPower(axis.base(), cells)).toArray();
    boolean testable = first.size() == 2 && radical.length > 2;
    return LongStream.concat(
            Arrays.stream(starts), testable ? combine(starts, moduli) : LongStream.empty())
        .filter(offset -> offset <= (radical.length == 1 ? LONGEST_SKIP_OF_ONE_AXIS : LONGEST_SKIP))
        .distinct();
  }

  private Optional<RadicalInverseAxis> ownStart(int axis) {
    return RadicalInverseAxis.fitOwnStart(bases[axis], sample.axes()[axis], sample.tolerance());
  }

  private Optional<Recognition> common(long offset, boolean shifted) {
    return fitAll(
            j ->
                RadicalInverseAxis.fit(
                    bases[j], offset, shifted, sample.axes()[j], sample.tolerance()))
        .map(
            axes -> {
              DigitMap digits = shifted ? DigitMap.SHIFTED : DigitMap.PLAIN;
              boolean whole =
                  !shifted && ramps.isEmpty() && axes.stream().allMatch(Optional::isPresent);
              return recognition(axes, digits, Start.COMMON, offset, new long[0])
                  .with(whole ? new Plain(bases, offset, allowedError(offset)) : null);
            });
  }

  private Optional<Recognition> perAxis() {
    return fitAll(this::ownStart)
        .map(axes -> recognition(axes, DigitMap.PLAIN, Start.PER_AXIS, 0, starts(axes)));
  }

  private static long[] starts(List<Optional<AxisModel>> axes) {
    return axes.stream()
        .mapToLong(axis -> axis.orElse(null) instanceof RadicalInverseAxis own ? own.start() : 0)
        .toArray();
  }

  private Optional<List<Optional<AxisModel>>> fitAll(
      IntFunction<Optional<RadicalInverseAxis>> fit) {
    return sample.fitEach(
        j ->
            bases[j] > 0
                ? fit.apply(j).map(AxisModel.class::cast)
                : Optional.<AxisModel>ofNullable(ramps.get(j)));
  }

  private Recognition recognition(
      List<Optional<AxisModel>> axes, DigitMap digits, Start start, long offset, long[] starts) {
    int[] found = axes.stream().mapToInt(axis -> axis.map(AxisModel::base).orElse(0)).toArray();
    int judged = judgedAxes(found, AxisBase.largestResolved(sample.size(), sample.tolerance()));
    return Recognition.of(
        new RadicalInverses(found, judged, digits, !ramps.isEmpty(), start, offset, starts, 1),
        axes);
  }

  /** Returns 8 times the error that nine in ten of the last values keep to, on every axis. */
  private double allowedError(long offset) {
    double greatest = 0;
    double[] errors = new double[Math.min(ERROR_POINTS, sample.size())];
    for (int j : radical) {
      for (int i = 0, n = sample.size() - 1; i < errors.length; i++, n--) {
        errors[i] = Math.abs(sample.axes()[j][n] - VanDerCorput.of(bases[j], n + offset));
      }
      Arrays.sort(errors);
      greatest = Math.max(greatest, errors[errors.length * 9 / 10]);
    }
    return Math.max(LEAST_TOLERANCE, 8 * greatest);
  }

  private record Plain(int[] bases, long offset, double tolerance) implements Recognition.Formula {
    @Override
    public double value(long index, int axis) {
      return VanDerCorput.of(bases[axis], index + offset);
    }
  }
}
