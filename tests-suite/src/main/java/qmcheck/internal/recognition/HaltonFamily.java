package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import qmcheck.internal.recognition.Structure.DigitMap;

/** Recognises Halton sequences and Hammersley sets, with their bases. */
final class HaltonFamily {
  private HaltonFamily() {}

  static Optional<Recognition> hammersley(AxisSample sample) {
    double[][] axes = sample.axes();
    boolean ramp =
        axes.length > 1
            && (ramp(sample, axes[0]).isPresent()
                || ramp(sample, axes[axes.length - 1]).isPresent());
    return ramp ? sequence(sample) : Optional.empty();
  }

  static Optional<Recognition> sequence(AxisSample sample) {
    return sample.fitAll(values -> fit(sample, values)).flatMap(axes -> assemble(sample, axes));
  }

  private static Optional<AxisModel> ramp(AxisSample sample, double[] values) {
    return Progression.fit(values, sample.tolerance())
        .filter(axis -> axis.isRamp(values.length))
        .map(AxisModel.class::cast);
  }

  private static Optional<AxisModel> fit(AxisSample sample, double[] values) {
    double[][] axes = sample.axes();
    Optional<AxisModel> ramp =
        values == axes[0] || values == axes[axes.length - 1]
            ? ramp(sample, values)
            : Optional.empty();
    double tolerance = sample.tolerance();
    int[] bases = ramp.isPresent() ? new int[0] : AxisBase.candidates(values, tolerance);
    return ramp.or(() -> inFirstBase(bases, base -> separable(base, values, tolerance)))
        .or(() -> inFirstBase(bases, base -> stratified(base, values, tolerance)));
  }

  private static Optional<AxisModel> inFirstBase(
      int[] bases, IntFunction<Optional<? extends AxisModel>> fit) {
    return Arrays.stream(bases)
        .mapToObj(fit)
        .flatMap(Optional::stream)
        .findFirst()
        .map(AxisModel.class::cast);
  }

  private static Optional<StratifiedAxis> stratified(int base, double[] values, double tolerance) {
    return StratifiedAxis.fit(
            base,
            StratifiedAxis.offset(base, new double[][] {values}, tolerance),
            values,
            tolerance)
        // Blocks that are only nearly all filled belong to a larger base with a short near-period.
        .filter(axis -> axis.departures().isEmpty());
  }

  /**
   * The last digit of the index moves a radical inverse by a multiple of 1/b, and digit k by at
   * most (b − 1)/b^(k+1). Without these tests the long climbs of a large base would fit any base.
   */
  private static Optional<SeparableAxis> separable(int base, double[] values, double tolerance) {
    ModuloOne circle = new ModuloOne(tolerance);
    return SeparableFit.of(circle, base, values)
        .filter(
            axis ->
                IntStream.range(1, base)
                    .allMatch(
                        digit ->
                            new ModuloOne(base * tolerance).same(base * axis.term(0, digit), 0)))
        .filter(
            axis ->
                IntStream.range(1, axis.levels())
                    .allMatch(
                        k ->
                            Math.abs(axis.term(k, 1) * 0x1p-64)
                                <= (base - 1) * Math.pow(base, -k - 1) + 4 * tolerance));
  }

  private static Optional<Recognition> assemble(AxisSample sample, List<Optional<AxisModel>> axes) {
    int[] all = axes.stream().mapToInt(axis -> axis.map(AxisModel::base).orElse(0)).toArray();
    int[] bases = Arrays.copyOf(all, told(all, sample.size()));
    int[] radical = IntStream.range(0, bases.length).filter(j -> bases[j] > 0).toArray();
    // One base on every axis is a net, or a wreck of one, and never Halton's construction.
    if (radical.length == 0
        || (radical.length > 2
            && Arrays.stream(radical).allMatch(j -> bases[j] == bases[radical[0]]))) {
      return Optional.empty();
    }
    boolean ramp = axes.stream().anyMatch(axis -> axis.orElse(null) instanceof Progression);
    double[] first = sample.axes()[radical[0]];
    long phase =
        axes.get(radical[0]).orElseThrow() instanceof SeparableAxis axis ? axis.offset() : 0;
    long offset = VanDerCorput.indexOf(bases[radical[0]], first[0], 1e-15).orElse(phase);
    for (long candidate : new long[] {offset, phase}) {
      double error = plainError(sample, bases, candidate);
      if (error <= sample.tolerance()) {
        boolean whole = radical.length == axes.size();
        Structure plain = new Structure.Halton(bases, DigitMap.PLAIN, ramp, candidate);
        return Optional.of(
            Recognition.of(
                plain,
                axes,
                whole ? new Plain(bases, candidate, Math.max(1e-12, 8 * error)) : null));
      }
    }
    boolean nested = axes.stream().anyMatch(axis -> axis.orElse(null) instanceof StratifiedAxis);
    Structure halton =
        new Structure.Halton(
            bases, nested ? DigitMap.NESTED : DigitMap.PERMUTED, ramp, sharedOffset(axes, phase));
    return Optional.of(Recognition.of(halton, axes, null));
  }

  /** Bases grow, so the axes after one whose base is near the sample's reach cannot be told. */
  private static int told(int[] bases, int size) {
    int last = bases.length;
    while (last > 0 && bases[last - 1] == 0) {
      last--;
    }
    return last > 0 && 6L * bases[last - 1] > size ? last : bases.length;
  }

  /** A random start gives each axis a phase of its own, which is a randomization and no skip. */
  private static long sharedOffset(List<Optional<AxisModel>> axes, long phase) {
    boolean shared =
        axes.stream()
            .limit(4)
            .allMatch(
                axis ->
                    !(axis.orElse(null) instanceof SeparableAxis a)
                        || (a.offset() - phase) % a.base() == 0);
    return shared ? phase : 0;
  }

  /** Returns the greatest distance from plain Halton, the worst tenth of each axis apart. */
  private static double plainError(AxisSample sample, int[] bases, long offset) {
    double greatest = 0;
    for (int j = 0; j < bases.length && greatest <= sample.tolerance(); j++) {
      if (bases[j] > 0) {
        int axis = j;
        double[] errors =
            IntStream.range(Math.max(0, sample.size() - 512), sample.size())
                .mapToDouble(
                    n ->
                        Math.abs(sample.axes()[axis][n] - VanDerCorput.of(bases[axis], n + offset)))
                .sorted()
                .toArray();
        greatest = Math.max(greatest, errors[errors.length * 9 / 10]);
      }
    }
    return greatest;
  }

  private record Plain(int[] bases, long offset, double tolerance) implements Recognition.Formula {
    @Override
    public double value(long index, int axis) {
      return VanDerCorput.of(bases[axis], index + offset);
    }
  }
}
