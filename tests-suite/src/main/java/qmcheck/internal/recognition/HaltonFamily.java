package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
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

  private static Optional<Progression> ramp(AxisSample sample, double[] values) {
    return Progression.fit(values, sample.tolerance()).filter(axis -> axis.isRamp(values.length));
  }

  private static Optional<AxisModel> fit(AxisSample sample, double[] values) {
    boolean outer = values == sample.axes()[0] || values == sample.axes()[sample.axes().length - 1];
    Optional<? extends AxisModel> model = outer ? ramp(sample, values) : Optional.empty();
    int[] bases = model.isPresent() ? new int[0] : AxisBase.candidates(values, sample.tolerance());
    for (int i = 0; i < bases.length && model.isEmpty(); i++) {
      model = separable(bases[i], values, sample.tolerance());
    }
    for (int i = 0; i < bases.length && model.isEmpty(); i++) {
      model = stratified(bases[i], values, sample.tolerance());
    }
    return model.map(AxisModel.class::cast);
  }

  private static Optional<StratifiedAxis> stratified(int base, double[] values, double tolerance) {
    long offset = StratifiedAxis.offset(base, new double[][] {values}, tolerance);
    return StratifiedAxis.fit(base, offset, values, tolerance)
        // Blocks that are only nearly all filled belong to a larger base with a short near-period.
        .filter(axis -> axis.departures().isEmpty());
  }

  /**
   * The last digit of the index moves a radical inverse by a multiple of 1/b, and digit k by at
   * most (b − 1)/b^(k+1). Without these tests the long climbs of a large base would fit any base.
   */
  private static Optional<SeparableAxis> separable(int base, double[] values, double tolerance) {
    return SeparableFit.of(new ModuloOne(tolerance), base, values)
        .filter(axis -> hasDigitTerms(axis, base, tolerance));
  }

  private static boolean hasDigitTerms(SeparableAxis axis, int base, double tolerance) {
    ModuloOne coarse = new ModuloOne(base * tolerance);
    IntPredicate small =
        k ->
            Math.abs(axis.term(k, 1) * 0x1p-64)
                <= (base - 1) * Math.pow(base, -k - 1) + 4 * tolerance;
    return IntStream.range(1, base).allMatch(digit -> coarse.same(base * axis.term(0, digit), 0))
        && IntStream.range(1, axis.levels()).allMatch(small);
  }

  private static Optional<Recognition> assemble(AxisSample sample, List<Optional<AxisModel>> axes) {
    int[] all = axes.stream().mapToInt(axis -> axis.map(AxisModel::base).orElse(0)).toArray();
    int[] bases = Arrays.copyOf(all, judgedAxes(all, sample.size()));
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
            Recognition.of(plain, axes)
                .with(whole ? new Plain(bases, candidate, Math.max(1e-12, 8 * error)) : null));
      }
    }
    boolean nested = axes.stream().anyMatch(axis -> axis.orElse(null) instanceof StratifiedAxis);
    Structure halton =
        new Structure.Halton(
            bases, nested ? DigitMap.NESTED : DigitMap.PERMUTED, ramp, sharedOffset(axes, phase));
    return Optional.of(Recognition.of(halton, axes));
  }

  /** Counts the axes to judge: those after a base near the sample's size have larger ones. */
  private static int judgedAxes(int[] bases, int size) {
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
            .flatMap(Optional::stream)
            .allMatch(m -> !(m instanceof SeparableAxis a) || (a.offset() - phase) % a.base() == 0);
    return shared ? phase : 0;
  }

  /** Returns the greatest distance from plain Halton, the worst tenth of each axis apart. */
  private static double plainError(AxisSample sample, int[] bases, long offset) {
    double greatest = 0;
    for (int j = 0; j < bases.length && greatest <= sample.tolerance(); j++) {
      if (bases[j] > 0) {
        double[] errors = new double[Math.min(512, sample.size())];
        for (int i = 0, n = sample.size() - 1; i < errors.length; i++, n--) {
          errors[i] = Math.abs(sample.axes()[j][n] - VanDerCorput.of(bases[j], n + offset));
        }
        Arrays.sort(errors);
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
