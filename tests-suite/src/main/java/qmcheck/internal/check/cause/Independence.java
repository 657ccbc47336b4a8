package qmcheck.internal.check.cause;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.source.Sample;

/** Tests whether axes behave as independent uniform values. To be uneven is not enough. */
public final class Independence {
  private static final int MOST_AXES = 32;
  private static final int FEWEST_POINTS = 256;
  private static final int CLOSE_POINTS = 2048;
  private static final int CLOSE_PAIRS = 100;

  /** Each tail of each χ² test. */
  private static final double LEVEL = 1e-6;

  private Independence() {}

  /**
   * Returns the diagnosis if these axes pass χ² tests, alone and in pairs, and a test of spacing.
   */
  public static Optional<Diagnosis> diagnose(Sample sample, int[] axes) {
    double[][] values =
        Arrays.stream(axes).limit(MOST_AXES).mapToObj(sample::axis).toArray(double[][]::new);
    int size = sample.size();
    if (size < FEWEST_POINTS) {
      return Optional.empty();
    }
    int side = size >= 8192 ? 32 : 8;
    for (int j = 0; j < values.length; j++) {
      double[] later = Arrays.copyOfRange(values[j], 1, size);
      boolean random =
          isRandom(GridCounts.ofAxis(values[j], 0, size, side * side))
              && isRandom(GridCounts.ofPair(later, values[j], side, side))
              && (j == 0 || isRandom(GridCounts.ofPair(values[j - 1], values[j], side, side)));
      if (!random) {
        return Optional.empty();
      }
    }
    return values.length == 1 || hasClosePairs(values)
        ? Optional.of(
            new Diagnosis(
                Cause.INDEPENDENT_VALUES,
                "The values behave as independent pseudo-random ones: in their counts along each axis and in pairs, in their order and in their spacing.",
                "Use a low-discrepancy construction in every dimension."))
        : Optional.empty();
  }

  private static boolean isRandom(GridCounts grid) {
    int freedom = grid.counts().length - 1;
    double p =
        new ChiSquaredDistribution(null, freedom)
            .cumulativeProbability(grid.unevenness() * freedom);
    return p > LEVEL && p < 1 - LEVEL;
  }

  /**
   * Points that repel one another, as in a Poisson-disk set, look random in their projections but
   * have no close pairs. The control pairs the same values differently. Where it has 100 close
   * pairs, independent points have between half and twice as many, by five standard deviations.
   */
  private static boolean hasClosePairs(double[][] values) {
    double[] control = squaredDistances(values, 1);
    Arrays.sort(control);
    double close = control[CLOSE_PAIRS];
    long found = Arrays.stream(squaredDistances(values, 0)).filter(d -> d < close).count();
    return 2 * found >= CLOSE_PAIRS && found <= 2 * CLOSE_PAIRS;
  }

  /** Axis j is rotated by j·rotation places. */
  private static double[] squaredDistances(double[][] values, int rotation) {
    int size = Math.min(CLOSE_POINTS, values[0].length);
    double[] distances = new double[size * (size - 1) / 2];
    for (int j = 0; j < values.length; j++) {
      double[] axis = values[j];
      int offset = j * rotation;
      double[] x = IntStream.range(0, size).mapToDouble(n -> axis[(n + offset) % size]).toArray();
      for (int a = 1, pair = 0; a < size; pair += a++) {
        for (int b = 0; b < a; b++) {
          distances[pair + b] += (x[a] - x[b]) * (x[a] - x[b]);
        }
      }
    }
    return distances;
  }
}
