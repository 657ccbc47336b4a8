package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Finds the lattice or net that a finite set of points forms, in whatever order they come. */
public final class PointSetStructure {

  /** Most sets are no lattice, which a few axes show at little cost. */
  private static final int LATTICE_AXES = 3;

  /** Their 28 pairs are cheap to count, and enough to include a good one. */
  private static final int NET_AXES = 8;

  /** Points that are no net are almost never balanced on boxes of so many digits. */
  private static final int BALANCED_DIGITS = 4;

  /** A shorter period may be the base of a Halton axis, whose first b points step by 1/b too. */
  private static final int LEAST_PERIOD = 256;

  /** The binary digits of a double. */
  private static final int DOUBLE_DIGITS = 53;

  private PointSetStructure() {}

  /** Returns whether the leading axes, and some pair of them, are too even for chance. */
  public static boolean isNet(CellCounts cells, int dimension) {
    int leading = Math.min(NET_AXES, dimension);
    int greatestT = cells.m() - Math.min(cells.m(), BALANCED_DIGITS);
    // One good pair is not enough: Hammersley's first two axes are a net, and the rest are not.
    return cells.resolved()
        && IntStream.range(0, leading).allMatch(axis -> cells.t(axis) <= greatestT)
        && IntStream.range(1, leading)
            .anyMatch(j -> IntStream.range(0, j).anyMatch(i -> cells.t(i, j) <= greatestT));
  }

  /** Returns the lattice of points given one to a row, if every one of them lies on it. */
  public static Optional<LatticeVector> lattice(double[][] points, ParallelRunner runner) {
    int[] leading = TValues.firstAxes(Math.min(LATTICE_AXES, points[0].length));
    return recognize(PointSets.project(points, leading), runner)
        .flatMap(found -> recognize(points, runner));
  }

  /**
   * Returns matrices for the points, if they are exactly a digitally shifted base-2 net, in any
   * order. Any m independent digits of such points number them, and all others are affine in those.
   */
  public static Optional<GeneratingMatrices> binaryNet(double[][] points) {
    long[][] columns = new long[PointSets.check(points)][];
    int m = TValues.digits(2, points.length);
    int[] pointAt = new int[points.length];
    int[] numbers = m == 0 || points.length != 1 << m ? new int[0] : numbers(points, m);
    IntStream.range(0, numbers.length).forEach(i -> pointAt[numbers[i]] = i);
    // Point 0 has the number 0, so a 0 anywhere else is a number that no point has.
    if (m == 0 || Arrays.stream(pointAt).skip(1).anyMatch(i -> i == 0)) {
      return Optional.empty();
    }
    for (int axis = 0; axis < columns.length; axis++) {
      long[] digits = differences(points, axis);
      if (!Digits.exact(2, DOUBLE_DIGITS).isAffine(n -> digits[pointAt[n]], points.length, 0)) {
        return Optional.empty();
      }
      columns[axis] = IntStream.range(0, m).mapToLong(k -> digits[pointAt[1 << k]]).toArray();
    }
    return Optional.of(GeneratingMatrices.of(2, DOUBLE_DIGITS, columns));
  }

  /** Numbers the points by up to m digits, each the first that varies where those before are 0. */
  private static int[] numbers(double[][] points, int m) {
    int[] numbers = new int[points.length];
    for (int axis = 0, rank = 0; axis < points[0].length && rank < m; axis++) {
      long[] digits = differences(points, axis);
      for (; rank < m; rank++) {
        long varying = 0;
        for (int i = 0; i < digits.length; i++) {
          varying |= numbers[i] == 0 ? digits[i] : 0;
        }
        if (varying == 0) {
          break;
        }
        for (int i = 0; i < digits.length; i++) {
          numbers[i] |= (digits[i] & Long.highestOneBit(varying)) == 0 ? 0 : 1 << rank;
        }
      }
    }
    return numbers;
  }

  /** Returns the binary digits in which each point's coordinate differs from the first point's. */
  private static long[] differences(double[][] points, int axis) {
    return Arrays.stream(points)
        .mapToLong(point -> digits(point[axis]) ^ digits(points[0][axis]))
        .toArray();
  }

  /** Takes 1 for 0. */
  private static long digits(double x) {
    return x < 1 ? (long) (x * (1L << DOUBLE_DIGITS)) : 0;
  }

  /**
   * Returns the size N of a lattice in natural order, from more or fewer than N of its points: one
   * axis steps by 1/N, and every axis by a fixed multiple of that.
   */
  public static OptionalInt latticePeriod(Sample sample) {
    if (sample.size() < LEAST_PERIOD || sample.invalid() > 0) {
      return OptionalInt.empty();
    }
    double[] slowest =
        Collections.min(
            Arrays.asList(sample.axes()), Comparator.comparingDouble(x -> advance(x, 1)));
    // Over a long span, the rounding of printed values no longer matters.
    int span = (int) Math.min(sample.size() - 1, 0.5 / advance(slowest, 1));
    long period = Math.round(span / advance(slowest, span));
    // The first b points of Faure's sequence are a lattice too, with b below twice the dimension.
    boolean lattice =
        period >= Math.max(LEAST_PERIOD, 2 * sample.dimension()) && period <= Integer.MAX_VALUE;
    double error = ModuloOne.STEP_SLACK * sample.resolution().tolerance();
    for (double[] x : sample.axes()) {
      long z = Math.round(advance(x, 1) * period);
      IntToDoubleFunction rule = n -> x[0] + (double) (n * z % period) / period;
      lattice = lattice && Departure.from(rule, 0, x, error, 0).isEmpty();
    }
    return lattice ? OptionalInt.of((int) period) : OptionalInt.empty();
  }

  private static double advance(double[] axis, int index) {
    return ModuloOne.fraction(axis[index] - axis[0]);
  }

  private static Optional<LatticeVector> recognize(double[][] points, ParallelRunner runner) {
    if (Arrays.stream(points).flatMapToDouble(Arrays::stream).anyMatch(x -> x == 1)) {
      return Optional.empty();
    }
    Recognition found =
        Recognizer.recognize(
            PointSets.byAxis(points), Resolution.of(points), Recognizer.FarPoints.NONE, runner);
    return found.flawless()
            && found.structure() instanceof Lattice lattice
            && lattice.offset() == 0
            && lattice.vector().modulus() == points.length
        ? Optional.of(lattice.vector())
        : Optional.empty();
  }
}
