package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import qmcheck.api.LatticeVector;
import qmcheck.internal.recognition.Lattice.Order;

/** Recognises rank-1 lattices and Kronecker sequences. */
final class LatticeFamily {
  /**
   * A step is measured over at least 0.4·N points, so N steps are off by about 5 tolerances. This
   * many leave room for generators that add up their steps.
   */
  private static final int PERIOD_SLACK = 32;

  /** A shift is a sum of up to 16 terms, each off by 4 tolerances. A smaller one is taken for 0. */
  private static final int SHIFT_SLACK = 64;

  private LatticeFamily() {}

  /** Steps that are all multiples of 1/N make a lattice, and any others a Kronecker sequence. */
  static Optional<Recognition> progressions(AxisSample sample) {
    return sample
        .fitAll(values -> Progression.fit(values, sample.tolerance()))
        .map(
            axes ->
                Recognition.of(
                    lattice(sample, axes, Order.NATURAL)
                        .orElseGet(() -> new KroneckerSequence(steps(axes))),
                    axes));
  }

  /** In radical-inverse order the term of index digit k is z/2^(k+1), so each is half the last. */
  static Optional<Recognition> extensible(AxisSample sample) {
    ModuloOne moduloOne = new ModuloOne(sample.tolerance());
    Predicate<SeparableAxis> halving =
        axis -> halvingLevels(axis, sample.tolerance()) >= CarryPhase.levels(2, sample.size());
    return SeparableFit.atCommonOffset(sample, moduloOne, 2, halving)
        .map(axes -> Recognition.of(extensibleLattice(sample, axes), axes));
  }

  /** Sorted along its first axis, a lattice in any order comes in natural order. */
  static Optional<Recognition> unordered(AxisSample sample) {
    double[] sorted = sample.axes()[0].clone();
    Arrays.sort(sorted);
    if (sample.axes().length < 2 || Progression.fit(sorted, sample.tolerance()).isEmpty()) {
      return Optional.empty();
    }
    AxisSample ordered = sample.select(sample.orderOfFirstAxis());
    List<Optional<Progression>> axes =
        ordered
            .fitAll(
                values ->
                    Progression.fit(values, sample.tolerance())
                        .filter(axis -> axis.departures().isEmpty()))
            .orElse(null);
    if (axes == null) {
      return Optional.empty();
    }
    var rules = axes.stream().map(axis -> axis.map(a -> AxisModel.NO_RULE)).toList();
    return lattice(sample, axes, Order.OTHER).map(lattice -> Recognition.of(lattice, rules));
  }

  /** N points may be a whole lattice, or one of N + 1 points that has lost its origin. */
  private static Optional<Structure> lattice(
      AxisSample sample, List<Optional<Progression>> axes, Order order) {
    return lattice(sample, axes, order, 0).or(() -> lattice(sample, axes, order, 1));
  }

  private static Optional<Structure> lattice(
      AxisSample sample, List<Optional<Progression>> axes, Order order, int dropped) {
    int n = sample.size() + dropped;
    double[] steps = steps(axes);
    if (Arrays.stream(steps)
        .anyMatch(step -> ModuloOne.distance(step * n, 0) > PERIOD_SLACK * sample.tolerance())) {
      return Optional.empty();
    }
    LatticeVector vector =
        LatticeVector.of(n, Arrays.stream(steps).mapToLong(step -> Math.round(step * n)).toArray());
    double[] shift =
        axes.stream()
            .mapToDouble(axis -> axis.map(rule -> rule.start() - dropped * rule.step()).orElse(0.0))
            .map(start -> snapped(ModuloOne.fraction(start), sample.tolerance()))
            .toArray();
    return Optional.of(new Lattice(vector, shift, order, dropped, 0));
  }

  private static Structure extensibleLattice(
      AxisSample sample, List<Optional<SeparableAxis>> axes) {
    ModuloOne moduloOne = new ModuloOne(sample.tolerance());
    List<SeparableAxis> fitted = axes.stream().flatMap(Optional::stream).toList();
    int levels =
        fitted.stream()
            .mapToInt(axis -> halvingLevels(axis, sample.tolerance()))
            .min()
            .orElseThrow();
    long[] z = new long[axes.size()];
    double[] shift = new double[z.length];
    for (int j : AxisSample.fitted(axes)) {
      SeparableAxis axis = axes.get(j).orElseThrow();
      z[j] = Math.round(Math.scalb(moduloOne.decode(axis.term(levels - 1, 1)), levels));
      shift[j] = snapped(moduloOne.decode(axis.firstAnchor()), moduloOne.tolerance());
    }
    long modulus =
        Arrays.stream(shift).anyMatch(s -> s != 0) ? CarryPhase.modulus(2, sample.size()) : 0;
    return new Lattice(
        LatticeVector.of(1L << levels, z),
        shift,
        Order.RADICAL_INVERSE,
        fitted.get(0).offset(),
        modulus);
  }

  /** Counts the terms that halve. Those above the offset's known digits may mix two levels. */
  private static int halvingLevels(SeparableAxis axis, double tolerance) {
    ModuloOne doubled = new ModuloOne(2 * tolerance);
    return (int)
        IntStream.range(0, axis.levels())
            .takeWhile(k -> doubled.same(2 * axis.term(k, 1), k == 0 ? 0 : axis.term(k - 1, 1)))
            .count();
  }

  private static double[] steps(List<Optional<Progression>> axes) {
    return axes.stream().mapToDouble(axis -> axis.map(Progression::step).orElse(0.0)).toArray();
  }

  private static double snapped(double shift, double tolerance) {
    return ModuloOne.distance(shift, 0) <= SHIFT_SLACK * tolerance ? 0 : shift;
  }
}
