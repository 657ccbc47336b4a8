package qmcheck.internal.measurement;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.api.LatticeVector;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;

/** Finds the lattice that a subject's points form. */
final class Lattices {
  private static final int LEADING_AXES = 3;

  private Lattices() {}

  /** Tries a few axes first, since most subjects are no lattice and recognition is not free. */
  static Optional<LatticeVector> detect(MeasuredPointSet subject, ParallelRunner runner) {
    double[][] points = subject.points();
    int[] leading = TValues.firstAxes(Math.min(LEADING_AXES, subject.dimension()));
    return recognize(PointSets.project(points, leading), runner)
        .flatMap(found -> recognize(points, runner));
  }

  private static Optional<LatticeVector> recognize(double[][] points, ParallelRunner runner) {
    if (Arrays.stream(points).flatMapToDouble(Arrays::stream).anyMatch(x -> x == 1)) {
      return Optional.empty();
    }
    Recognition found = Recognizer.recognizePoints(points, Recognizer.FarPoints.NONE, runner);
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
