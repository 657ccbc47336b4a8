package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.RandomLike;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.source.Sample;

final class IndependentValues extends Cause {
  /** The search for close pairs grows with the axes, and a few dozen settle the matter. */
  private static final int MOST_AXES = 32;

  /** So many put four in each of 64 cells, the least for which χ² has its distribution. */
  private static final int FEWEST_POINTS = 256;

  /** Their two million pairs are searched for close ones. */
  private static final int CLOSE_POINTS = 2048;

  private static final int CLOSE_PAIRS = 100;

  /** Each tail of each χ² test. */
  private static final double LEVEL = 1e-6;

  IndependentValues() {
    super(
        "independent-values",
        "pseudo-random values",
        "The values come from a pseudo-random generator. To be uneven is not enough: counts on axes, in pairs and between successive points must fit χ², and close pairs must be as common as by chance.",
        "Use a low-discrepancy construction in every dimension.");
    explains(
        StratificationCheck.RandomAxes.class, (random, context) -> test(context, random.axes()));

    explains(SmallSetCheck.RandomValues.class, (random, context) -> test(random.values()));
    explains(Coupling.class, (coupling, context) -> test(context, coupling.uncoupled()));
    explains(
        UnevenProjection.class,
        (uneven, context) ->
            context.recognition().recognised()
                ? Optional.empty()
                : test(context.sample(), uneven.axes()));
  }

  /** Random values after quasi-random ones are a design, and need no mending. */
  private static Optional<Explanation> test(CheckContext context, int[] axes) {
    int tail = RandomLike.tail(context);
    String remedy =
        format(
            "Random values add no bias, but their error falls only as 1/√N. Put the variables that matter most in %s.",
            dimensions(context.firstAxes(tail)));
    return test(context.sample(), axes)
        .map(found -> axes[0] >= tail ? found.withRemedy(remedy) : found);
  }

  private static Optional<Explanation> test(Sample sample, int[] axes) {
    return test(Arrays.stream(axes).mapToObj(sample::axis).toArray(double[][]::new));
  }

  private static Optional<Explanation> test(double[][] axes) {
    double[][] values = Arrays.copyOf(axes, Math.min(MOST_AXES, axes.length));
    int size = values[0].length;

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
    return because(
            "The values behave as independent pseudo-random ones: in their counts along each axis and in pairs, in their order and in their spacing.")
        .when(values.length == 1 || hasClosePairs(values));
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
