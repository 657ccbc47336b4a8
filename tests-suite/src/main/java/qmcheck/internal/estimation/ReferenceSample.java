package qmcheck.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.internal.random.Hash;

/**
 * qmcheck's own sample of the integrand, which gives its variance, the effect of each input, and an
 * estimate that no generator under study has touched.
 *
 * <p>Every input costs an evaluation at every point. So random points first screen all inputs, at a
 * cost that does not grow with their number, and scrambled Sobol' points then measure the leading
 * ones closely. The others have small effects, and so small errors.
 */
final class ReferenceSample {
  /** Enough for Student's quantile at 10⁻⁴ to be 5.2, not far above the normal 3.9. */
  private static final int REPLICATES = 16;

  /** The inputs that are measured closely, and those that share a screening point. */
  private static final int GROUP = 8;

  /** With two replicates, a group of inputs costs as much as the sample itself. */
  private static final int VARIED_REPLICATES = 2;

  /** Fewer points would leave an index uncertain by more than a quarter of itself. */
  private static final int FEWEST_POINTS = 64;

  /** So many points show noise in a hundredth of the cube, but for a chance of 3·10⁻⁵. */
  private static final int REPEATED_POINTS = 1024;

  private final Evaluator evaluator;
  private final int dimension;
  private final long replicateSize;
  private final long screeningSize;
  private final int repeatedSize;

  /** Plans a sample about as large as one generator's. */
  ReferenceSample(Evaluator evaluator, StudyOptions options) {
    long budget = options.points() * options.replicates();
    this.evaluator = evaluator;
    this.dimension = options.dimension();
    this.replicateSize = Math.max(FEWEST_POINTS, Long.highestOneBit(budget / REPLICATES));
    this.screeningSize = dimension <= GROUP ? 0 : Math.max(FEWEST_POINTS, budget / dimension);
    this.repeatedSize = Evaluator.rows(Math.min(REPEATED_POINTS, replicateSize), dimension);
  }

  /** Returns the evaluations for the estimate and the variance alone. */
  long size() {
    return REPLICATES * replicateSize;
  }

  /** Returns the further evaluations for the inputs' effects and the noise. */
  long effectsCost() {
    int groups = (dimension + GROUP - 1) / GROUP;
    return screeningSize * (dimension + groups)
        + VARIED_REPLICATES * replicateSize * Math.min(GROUP, dimension)
        + 2L * repeatedSize;
  }

  /** Draws the sample, and measures every input's effect. */
  Trial draw(long key, InputEffects effects) {
    screen(Hash.key(key, -1), effects);
    int[] order = effects.ranked();
    int[] leading = Arrays.copyOf(order, Math.min(GROUP, dimension));
    effects.reset(leading);
    return sample(key, order, leading, effects);
  }

  /** Draws another sample, with no regard to the inputs. */
  Trial drawAgain(long key) {
    int[] order = IntStream.range(0, dimension).toArray();
    return sample(key, order, new int[0], new InputEffects(dimension));
  }

  /**
   * Returns the variance that no input explains: half the mean square difference of two values at
   * one point. The second call has the points in reverse, to show values that depend on the row.
   */
  double noise(long key) {
    double[][] block = new double[repeatedSize][dimension];
    Generators.builtIn("random").open(dimension, repeatedSize, key).fill(block);
    double[][] reversed = evaluator.inputs(block).clone();
    Collections.reverse(Arrays.asList(reversed));
    List<double[]> values = new ArrayList<>();
    evaluator.submit(block, InputEffects.ORIGIN, values::add);
    evaluator.submit(reversed, InputEffects.ORIGIN, values::add);
    evaluator.await();
    return IntStream.range(0, repeatedSize)
            .mapToDouble(row -> values.get(0)[row] - values.get(1)[repeatedSize - 1 - row])
            .map(difference -> difference * difference)
            .sum()
        / (2 * repeatedSize);
  }

  private void screen(long key, InputEffects effects) {
    PointStream points = Generators.builtIn("random").open(dimension, Long.MAX_VALUE, key);
    long redrawKey = Hash.key(key, -1);
    PrimitiveIterator.OfLong positions = LongStream.iterate(0, i -> i + 1).iterator();
    for (int first = 0; first < dimension; first += GROUP) {
      int[] inputs = IntStream.range(first, Math.min(dimension, first + GROUP)).toArray();
      for (long left = screeningSize; left > 0; ) {
        double[][] block = new double[Evaluator.rows(left, dimension)][dimension];
        points.fill(block);
        effects.measure(
            evaluator,
            evaluator.inputs(block),
            inputs,
            row -> evaluator.input(Hash.unit(Hash.at(redrawKey, positions.nextLong()))),
            values -> {});
        left -= block.length;
      }
    }
    evaluator.await();
  }

  /** The first axis redraws an input, and the others go to the inputs in the given order. */
  private Trial sample(long key, int[] order, int[] varied, InputEffects effects) {
    Generator sobol = Generators.builtIn("sobol-owen");
    Generator generator = dimension < sobol.maxDimension() ? sobol : Generators.builtIn("random");
    RunningMoments values = new RunningMoments();
    List<PrefixMeans> replicates = new ArrayList<>();
    for (int r = 0; r < REPLICATES; r++) {
      PrefixMeans mean = new PrefixMeans(List.of(replicateSize), values);
      replicates.add(mean);
      PointStream points = generator.open(dimension + 1, replicateSize, Hash.key(key, r));
      double[] point = new double[dimension + 1];
      for (long left = replicateSize; left > 0; ) {
        double[][] block = new double[Evaluator.rows(left, dimension)][dimension];
        double[] redrawn = new double[block.length];
        for (int row = 0; row < block.length; row++) {
          points.next(point);
          redrawn[row] = evaluator.input(point[0]);
          for (int axis = 0; axis < dimension; axis++) {
            block[row][order[axis]] = evaluator.input(point[axis + 1]);
          }
        }
        int[] inputs = r < VARIED_REPLICATES ? varied : new int[0];
        effects.measure(evaluator, block, inputs, row -> redrawn[row], mean);
        left -= block.length;
      }
    }
    evaluator.await();
    return new Trial(PrefixMeans.across(replicates), values);
  }
}
