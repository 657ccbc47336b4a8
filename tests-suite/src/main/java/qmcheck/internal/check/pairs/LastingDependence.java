package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.SoundDegrees;
import qmcheck.internal.check.SteppedPoints;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Sample;

/**
 * Tells a pair or triple whose dependence goes on growing with N from one that is slow to fill. The
 * sample shows which cells have too many points, and later points either go on favouring them or
 * not.
 */
final class LastingDependence {
  /** The χ² over random from which a dependence is followed up. Sound shuffles reach 3. */
  static final double LEAST_RATIO = 8;

  /** A random net of 2^30 points has a lasting triple among 32 axes with a chance of 1.2·10^−4. */
  static final double CHANCE = 2e-4;

  /** Independent points favour the cells by so many standard deviations with probability 10^−9. */
  private static final double DEVIATIONS = 6;

  /** Halton's and Faure's axes are even once N is this many times the product of their bases. */
  private static final int SWEEPS = 16;

  /** Published lattices are searched for up to 2^20 points. */
  private static final int LATTICE_BITS = 20;

  private static final int CELLS = 64;

  private final CheckContext context;
  private final int[] axes;
  private final int side;
  private final int size;

  /** For each cell, its count over that which the margins give, less 1. */
  private final double[] excess;

  /** The mean square of the excess: χ²/N. */
  private final double strength;

  /** Counts the sample on a grid of 64 cells. */
  LastingDependence(CheckContext context, int... axes) {
    this.context = context;
    this.axes = axes;
    side = axes.length == 2 ? 8 : 4;
    size = context.sample().size();
    excess = excess(context.sample().axes(), 0, size);
    strength = agreement(excess);
  }

  /** Returns the joint χ² of the sample over that of random points. */
  double ratio() {
    return strength * size / (CELLS - 1 - axes.length * (side - 1));
  }

  /** Returns the first of some projections whose dependence lasts, as a failure. */
  static Optional<Finding.Draft> firstOf(CheckContext context, List<LastingDependence> suspects) {
    List<LastingDependence> growing = suspects.stream().filter(LastingDependence::grows).toList();
    Optional<Finding.Draft> found =
        growing.isEmpty() ? Optional.empty() : inLaterPoints(context, growing);
    return found.or(
        () ->
            growing.stream()
                .filter(LastingDependence::provenBySample)
                .findFirst()
                .map(one -> one.fail("Each quarter of the sample adds to it.")));
  }

  private static Optional<Finding.Draft> inLaterPoints(
      CheckContext context, List<LastingDependence> growing) {
    boolean seeks =
        context.farPoints().obstacle().isEmpty() && context.can(Capability.CHEAP_STREAMS);
    ToIntFunction<LastingDependence> reach =
        one ->
            seeks
                ? Math.min(30, TValues.digits(2, context.limit()))
                : SteppedPoints.bits(context, one.width());
    List<LastingDependence> due =
        growing.stream().filter(one -> one.soundOnesFillBy(reach.applyAsInt(one))).toList();
    if (due.isEmpty()) {
      return Optional.empty();
    }
    // Drawing takes time, so without a seek only the earliest axes are followed.
    int width = seeks ? context.dimension() : due.get(0).width();
    int bits = reach.applyAsInt(due.get(0));
    Optional<double[][]> later =
        seeks
            ? context.farPoints().scattered()
            : SteppedPoints.of(context, width).map(SteppedPoints::scattered);
    return later
        .flatMap(
            points ->
                due.stream()
                    .filter(one -> one.width() <= width && one.goesOnIn(points))
                    .findFirst())
        .map(
            one ->
                one.fail(
                    format("Points at random indices up to 2^%d favour the same cells.", bits)));
  }

  /**
   * Returns whether every quarter of the sample favours the same cells, so that χ² grows as N does.
   */
  private boolean grows() {
    return ratio() >= LEAST_RATIO
        && IntStream.range(0, 4)
            .allMatch(
                q ->
                    agreement(excess(context.sample().axes(), q * (size / 4), (q + 1) * (size / 4)))
                        >= strength / 2);
  }

  private boolean goesOnIn(double[][] later) {
    double seen = agreement(excess(later, 0, later[0].length));
    return seen >= Math.max(strength / 2, DEVIATIONS * Math.sqrt(strength / later[0].length));
  }

  /**
   * Triples of published lattices stay on planes for longer than any sample, recognised or not, and
   * so may a pair of Kronecker axes, which have no base. Each quarter of a shuffled set repeats the
   * flaws of the whole, and so shows no growth.
   */
  private boolean provenBySample() {
    return axes.length == 2
        && context.sets().isInOrder()
        && Arrays.stream(axes).anyMatch(j -> context.recognition().base(j) > 0)
        && !context.sets().fragment()
        && pastTheBases(size)
        && chance(TValues.digits(2, size)) == 0;
  }

  private boolean soundOnesFillBy(int bits) {
    // Sobol's and Niederreiter's t is at most the sum of the degrees less 1, and the grid has 6
    // digits.
    int degrees = Arrays.stream(axes).map(j -> SoundDegrees.of(context, j) - 1).sum();
    return bits > 0
        && pastTheBases(1L << bits)
        && chance(bits) <= CHANCE
        && (digitsLost() == 0 || bits >= degrees + 6);
  }

  private boolean pastTheBases(long points) {
    LargestBases usual = LargestBases.of(context);
    double product = SWEEPS;
    for (int j : axes) {
      int base = context.recognition().base(j);
      product *=
          base > 0
              ? base
              : context.recognition().recognised()
                  ? Math.max(usual.halton(j), context.structure().netBase())
                  : usual.largest(j);
    }
    return points >= product;
  }

  /** Returns the chance that a random net or lattice has such a projection up to these axes. */
  private double chance(int bits) {
    Structure structure = context.structure().underlying();
    boolean lattice = structure.latticeVector().isPresent();
    boolean linear =
        lattice
            || structure.takesEqualSteps()
            || structure
                .linearNet()
                .filter(net -> net.shift() == LinearNet.Shift.MODULO_ONE)
                .isPresent();
    int relations = linear ? 1 : digitsLost();
    double each =
        Math.scalb(
            Math.pow(side - 1, axes.length), -(lattice ? Math.min(bits, LATTICE_BITS) : bits));
    int place = context.usage().sourceAxis(width() - 1) + 1;
    return relations == 0
        ? 0
        : CombinatoricsUtils.binomialCoefficientDouble(place, axes.length)
            * Math.pow(each, relations);
  }

  /**
   * Each relation among a net's digits halves the cells in use. A weaker dependence is no net's.
   */
  private int digitsLost() {
    return (int) Math.round(Math.log1p(strength) / Math.log(2));
  }

  private int width() {
    return axes[axes.length - 1] + 1;
  }

  private double agreement(double[] other) {
    return IntStream.range(0, CELLS).mapToDouble(cell -> excess[cell] * other[cell]).sum() / CELLS;
  }

  private double[] excess(double[][] values, int from, int to) {
    int[] counts = counts(values, axes, from, to);
    double[][] margins = new double[axes.length][side];
    for (int cell = 0; cell < CELLS; cell++) {
      for (int k = 0; k < axes.length; k++) {
        margins[k][column(cell, k, axes.length)] += (double) counts[cell] / (to - from);
      }
    }
    double[] found = new double[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      double share = 1;
      for (int k = 0; k < axes.length; k++) {
        share *= margins[k][column(cell, k, axes.length)];
      }
      found[cell] = CELLS * ((double) counts[cell] / (to - from) - share);
    }
    return found;
  }

  private static int[] counts(double[][] values, int[] axes, int from, int to) {
    int side = 1 << (6 / axes.length);
    int[] counts = new int[CELLS];
    for (int n = from; n < to; n++) {
      int cell = 0;
      for (int axis : axes) {
        cell = cell * side + GridCounts.cell(values[axis][n], side);
      }
      counts[cell]++;
    }
    return counts;
  }

  private static int column(int cell, int k, int order) {
    int digits = 6 / order;
    return (cell >> (digits * (order - 1 - k))) & ((1 << digits) - 1);
  }

  /** Names the cell with the fewest of the first points. */
  static String emptiestCell(Sample sample, int size, int[] axes) {
    int[] counts = counts(sample.axes(), axes, 0, size);
    int emptiest = IntStream.range(0, CELLS).reduce(0, (a, b) -> counts[b] < counts[a] ? b : a);
    double side = 1 << (6 / axes.length);
    String box =
        IntStream.range(0, axes.length)
            .map(k -> column(emptiest, k, axes.length))
            .mapToObj(i -> format("[%s, %s)", i / side, (i + 1) / side))
            .collect(Collectors.joining(" × "));
    return format(
        "Of %s, the box %s in %s holds %,d and should hold %s.",
        count(size, "point"),
        box,
        dimensions(axes),
        counts[emptiest],
        number((double) size / CELLS, 5));
  }

  private Finding.Draft fail(String evidence) {
    return Finding.fail(
            format(
                "More points do not even out %s: they depend on each other, and are %s random at N = %,d.",
                dimensions(axes), Ratio.within(ratio(), 2).words(), size))
        .measured(
            format(
                "joint χ² of %s is %s times that of random points, and grows in step with N",
                dimensions(axes), ratio()),
            "below " + number(LEAST_RATIO) + ", or no longer growing")
        .witness(emptiestCell(context.sample(), size, axes) + " " + evidence)
        .symptom(UnevenProjection.inSample(context, axes))
        .symptomInProjection(axes)
        .spoils(axes);
  }
}
