package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.LatticeVector;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.source.Resolution;

/** Finds the lattice or net that a finite set of points forms, in whatever order they come. */
public final class PointSetStructure {
  private static final int LATTICE_AXES = 3;
  private static final int NET_AXES = 8;

  /** Points that are no net are almost never balanced on boxes of so many digits. */
  private static final int BALANCED_DIGITS = 4;

  private PointSetStructure() {}

  /** Returns whether the leading axes, and some pair of them, are too even for chance. */
  public static boolean isNet(CellCounts cells, int dimension) {
    int leading = Math.min(NET_AXES, dimension);
    int greatestT = cells.m() - Math.min(cells.m(), BALANCED_DIGITS);
    // One good pair is not enough: Hammersley's first two axes are a net, and the rest are not.
    return cells.resolved()
        && IntStream.range(0, leading).allMatch(axis -> cells.tValue(axis).t() <= greatestT)
        && IntStream.range(1, leading)
            .anyMatch(
                j -> IntStream.range(0, j).anyMatch(i -> cells.tValue(i, j).t() <= greatestT));
  }

  /** Returns the lattice of points given one to a row, if every one of them lies on it. */
  public static Optional<LatticeVector> lattice(double[][] points, ParallelRunner runner) {
    // A few axes come first, since most sets are no lattice.
    int[] leading = TValues.firstAxes(Math.min(LATTICE_AXES, points[0].length));
    return recognize(PointSets.project(points, leading), runner)
        .flatMap(found -> recognize(points, runner));
  }

  private static Optional<LatticeVector> recognize(double[][] points, ParallelRunner runner) {
    if (Arrays.stream(points).flatMapToDouble(Arrays::stream).anyMatch(x -> x == 1)) {
      return Optional.empty();
    }
    Recognition found =
        Recognizer.recognize(
            PointSets.byAxis(points), Resolution.of(points), Recognizer.FarPoints.NONE, runner);
    boolean flawless =
        found.axes().stream()
            .allMatch(axis -> axis.filter(a -> a.departures().isEmpty()).isPresent());
    return flawless
            && found.structure() instanceof Structure.Lattice lattice
            && lattice.offset() == 0
            && lattice.vector().modulus() == points.length
        ? Optional.of(lattice.vector())
        : Optional.empty();
  }
}
