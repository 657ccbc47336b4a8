package qmcheck.internal.estimation;

import java.util.Arrays;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.Randomization;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.Resolution;

/**
 * What a study must know of a source's construction.
 *
 * @param base the base whose powers are its good sizes, or 0 if any size will do
 * @param randomization the one that keeps its structure
 * @param digitBases the base in which each axis is scrambled; axes past the end take the last
 * @param ordered whether its first points are known to be a good set too
 */
record PointFamily(int base, Randomization randomization, int[] digitBases, boolean ordered) {
  /** A shift is unbiased whatever the points are. */
  private static final PointFamily UNKNOWN = shifted(0, Randomization.SHIFT, false);

  /** Takes the family from what the source states, and otherwise from its first points. */
  static PointFamily of(GuardedGenerator source, int dimension, double[][] points) {
    return source
        .claims(dimension)
        .net()
        .map(Claims.Net::base)
        .or(() -> source.generatingMatrices(dimension, 0).map(GeneratingMatrices::base))
        .map(PointFamily::net)
        .or(
            () ->
                source
                    .latticeVector(dimension)
                    .map(vector -> lattice(source.claims(dimension).extensible())))
        .orElseGet(() -> recognize(points));
  }

  private static PointFamily recognize(double[][] points) {
    double[][] axes = PointSets.byAxis(points);
    Recognition found =
        Recognizer.recognize(
            axes, Resolution.ofStart(axes), Recognizer.FarPoints.NONE, ParallelRunner.allCores());
    Structure structure = found.structure();
    if (structure.netBase() > 0) {
      return net(structure.netBase());
    }
    if (structure.radicalBases().length > 0) {
      // Base 2 suits an axis whose own is not known: it keeps the count of every dyadic interval.
      int[] bases = Arrays.stream(structure.radicalBases()).map(b -> Math.max(2, b)).toArray();
      return new PointFamily(0, Randomization.OWEN, bases, !structure.ramp());
    }
    Structure inner = structure.underlying();
    if (inner.latticeVector().isPresent() || inner.takesEqualSteps()) {
      return shifted(inner.sizeBase(), Randomization.TENT, inner.ordered());
    }
    // A padded or shuffled net has no base as a whole, but a scramble keeps its strata.
    return Arrays.stream(axes).limit(2).allMatch(PointFamily::isStratified)
        ? new PointFamily(0, Randomization.OWEN, new int[] {2}, false)
        : UNKNOWN;
  }

  /** Returns whether an axis's first 2^m values have one in each interval of 2^−m. */
  private static boolean isStratified(double[] axis) {
    int size = Integer.highestOneBit(axis.length);
    return size >= Recognizer.FEWEST_POINTS
        && Arrays.stream(axis, 0, size).mapToInt(x -> (int) (x * size)).distinct().count() == size;
  }

  private static PointFamily net(int base) {
    return new PointFamily(base, Randomization.OWEN, new int[] {base}, true);
  }

  private static PointFamily lattice(boolean extensible) {
    return shifted(extensible ? 2 : 0, Randomization.TENT, extensible);
  }

  private static PointFamily shifted(int base, Randomization kind, boolean ordered) {
    return new PointFamily(base, kind, new int[] {2}, ordered);
  }
}
