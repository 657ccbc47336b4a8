package qmcheck.internal.recognition;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.source.Resolution;

/** Tries each family of constructions on a sample, and keeps the one that explains most axes. */
public final class Recognizer {
  /** Fewer points fit too many rules by chance. */
  public static final int FEWEST_POINTS = 32;

  /** Gives points from beyond the sample, for a source that can jump. */
  @FunctionalInterface
  public interface FarPoints {
    FarPoints NONE = (index, count) -> Optional.empty();

    /** Returns successive points by axis, or nothing if the source cannot give them. */
    Optional<double[][]> at(long index, int count);
  }

  private Recognizer() {}

  /** Recognises the first points of a source, given by axis, with values in [0, 1). */
  public static Recognition recognize(
      double[][] axes, Resolution resolution, FarPoints far, ParallelRunner runner) {
    Recognition best = Recognition.none(axes.length);
    if (axes[0].length < FEWEST_POINTS) {
      return best;
    }
    AxisSample sample = new AxisSample(axes, resolution.tolerance(), runner.quiet());
    // From the most specific rule to the least, since some points obey several.
    List<Supplier<Optional<Recognition>>> families =
        List.of(
            () -> LatticeFamily.progressions(sample),
            () -> HaltonFamily.hammersley(sample),
            () -> NetFamily.linear(sample, far),
            () -> LatticeFamily.extensible(sample),
            () -> NetFamily.shiftedModuloOne(sample),
            () -> NetFamily.scrambled(sample),
            () -> HaltonFamily.sequence(sample),
            () -> LatticeFamily.unordered(sample));
    int fewestStrays = (axes.length + 1) / 2;
    for (Supplier<Optional<Recognition>> family : families) {
      Recognition candidate = family.get().orElse(null);
      if (candidate != null && candidate.strays().length < fewestStrays) {
        best = candidate;
        fewestStrays = candidate.strays().length;
      }
      if (fewestStrays == 0) {
        break;
      }
    }
    return best;
  }

  /** Recognises points given one to a row. */
  public static Recognition recognizePoints(
      double[][] points, FarPoints far, ParallelRunner runner) {
    return recognize(PointSets.byAxis(points), Resolution.of(points), far, runner);
  }
}
