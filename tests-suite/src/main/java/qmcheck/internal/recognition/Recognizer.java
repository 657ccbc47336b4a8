package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SampledSource;

/** Tries each family of constructions on a sample, and keeps the one that explains most axes. */
public final class Recognizer {
  /** Fewer points fit too many rules by chance. */
  public static final int FEWEST_POINTS = 32;

  /** Values with two decimals or fewer fit too many rules as well. */
  private static final double COARSEST_TOLERANCE = 0x1p-9;

  /** An axis that spans less is constant for every purpose, and fits any rule with zero terms. */
  private static final double LEAST_RANGE = 0x1p-10;

  /** Gives points from beyond the sample, for a source that can jump. */
  @FunctionalInterface
  public interface FarPoints {
    FarPoints NONE = (index, count) -> Optional.empty();

    /** Returns successive points by axis, or nothing if the source cannot give them. */
    Optional<double[][]> at(long index, int count);
  }

  /** Fits one family of constructions to a sample. */
  @FunctionalInterface
  interface Family {
    Optional<Recognition> fit(AxisSample sample, FarPoints far);
  }

  /** From the most specific rule to the least, since some points obey several. */
  static final List<Family> FAMILIES =
      List.of(
          (sample, far) -> HaltonFamily.plain(sample),
          (sample, far) -> LatticeFamily.progressions(sample),
          (sample, far) -> HaltonFamily.hammersley(sample),
          NetFamily::linear,
          (sample, far) -> LatticeFamily.extensible(sample),
          (sample, far) -> NetFamily.shiftedModuloOne(sample),
          (sample, far) -> TentTransform.fit(sample),
          (sample, far) -> LatticeFamily.unordered(sample),
          (sample, far) -> ScrambledNetFamily.inBlocks(sample),
          (sample, far) -> PermutedHalton.fit(sample),
          (sample, far) -> ScrambledNetFamily.asAWhole(sample),
          (sample, far) -> ShuffledKronecker.fit(sample));

  private Recognizer() {}

  /** Recognises a source from its sample, and from far points if it can seek. */
  public static Recognition recognize(SampledSource source, ParallelRunner runner) {
    return recognize(source, IntUnaryOperator.identity(), runner);
  }

  /** Does so for chosen axes, given the place that each has among all, from 0. */
  public static Recognition recognize(
      SampledSource source, IntUnaryOperator places, ParallelRunner runner) {
    Sample sample = source.sample();
    return recognize(
        sample.axes(),
        sample.resolution(),
        (index, count) -> source.farPoints().tryAt(index, count),
        places,
        runner);
  }

  /** Does the same, but spends seconds on drawing up to far points where it cannot seek. */
  public static Recognition recognizeFar(SampledSource source, ParallelRunner runner) {
    Sample sample = source.sample(FEWEST_POINTS);
    if (source.farPoints().obstacle().isEmpty()
        || !source.can(Capability.CHEAP_STREAMS)
        || source.traits().dependsOnSize()) {
      return recognize(source, runner);
    }
    try (SequentialFarPoints far = new SequentialFarPoints(source, runner)) {
      return recognize(sample.axes(), sample.resolution(), far, runner);
    }
  }

  /** Recognises the first points of a source, given by axis, with values in [0, 1). */
  public static Recognition recognize(
      double[][] axes, Resolution resolution, FarPoints far, ParallelRunner runner) {
    return recognize(axes, resolution, far, IntUnaryOperator.identity(), runner);
  }

  private static Recognition recognize(
      double[][] axes,
      Resolution resolution,
      FarPoints far,
      IntUnaryOperator places,
      ParallelRunner runner) {
    if (axes[0].length < FEWEST_POINTS || resolution.tolerance() > COARSEST_TOLERANCE) {
      return Recognition.none(axes.length);
    }
    AxisSample sample = new AxisSample(axes, resolution.tolerance(), runner.quiet(), places);
    return BitReversal.fit(sample)
        .or(() -> isFlat(sample) ? Optional.empty() : AntitheticPairs.fit(sample))
        .orElseGet(() -> PaddedLattices.refine(bestFamily(sample, far), sample));
  }

  private static boolean isFlat(AxisSample sample) {
    long flat =
        Arrays.stream(sample.leading())
            .filter(values -> AxisSample.range(values, values.length) < LEAST_RANGE)
            .count();
    return 2 * flat > sample.leading().length;
  }

  /** Recognises points that were neither reversed nor paired. */
  static Recognition bestFamily(AxisSample sample, FarPoints far) {
    return best(FAMILIES, sample, far);
  }

  static Recognition best(List<Family> families, AxisSample sample, FarPoints far) {
    Recognition best = Recognition.none(sample.axes().length);
    if (sample.size() < FEWEST_POINTS || isFlat(sample)) {
      return best;
    }

    int fewestUnexplained = (sample.axes().length + 1) / 2;
    for (Family family : families) {
      Recognition candidate = family.fit(sample, far).orElse(null);
      if (candidate != null && candidate.unexplainedAxes().length < fewestUnexplained) {
        best = candidate;
        fewestUnexplained = candidate.unexplainedAxes().length;
      }
      if (fewestUnexplained == 0) {
        break;
      }
    }
    return best;
  }
}
