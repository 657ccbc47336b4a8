package qmcheck.internal.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.measure.Strata;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/**
 * A Latin hypercube on an orthogonal array (Tang 1993): the pairs of axes are even on one square
 * grid, and the order within its cells is random.
 *
 * @param levels the side of that grid
 */
public record OrthogonalArray(int levels) implements Symptom {
  /** Smaller sets fill a grid exactly by chance too often. */
  private static final int FEWEST_POINTS = 25;

  /**
   * So many axes have all their pairs tried. A later one is tried with the first and its neighbour.
   */
  private static final int ALL_PAIRS = 8;

  /**
   * Returns the array, if the set has no structure beyond it. A net is even on grids of other
   * shapes too, and a multi-jittered set on a grid of the whole cube.
   */
  public static Optional<OrthogonalArray> of(CheckContext context) {
    Sample sample = context.sample(FEWEST_POINTS);
    // In the array's own order, every axis but one is stratified in blocks, as a net's are.
    boolean named =
        context.recognition().recognised() && context.recognition().unexplainedAxes().length == 0;
    boolean goesOn =
        context.sets().kind() == AvailableSizes.Kind.SEQUENCE && !context.firstDraw().whole();
    if (named || goesOn) {
      return Optional.empty();
    }
    int levels = levels(sample);
    boolean found =
        levels > 1
            && Math.pow(levels, sample.dimension()) > sample.size()
            && isLatin(sample.axes(), sample.resolution().tolerance())
            && pairs(sample)
                .allMatch(pair -> isEven(pair, levels, levels) && !isEvenOnFinerGrid(pair, levels));
    return found ? Optional.of(new OrthogonalArray(levels)) : Optional.empty();
  }

  /** Returns the side of the finest square grid that the first two axes fill exactly, or 1. */
  public static int levels(Sample sample) {
    return IntStream.rangeClosed(2, sample.dimension() < 2 ? 1 : (int) Math.sqrt(sample.size()))
        .filter(side -> isEven(sample.axes(), side, side))
        .max()
        .orElse(1);
  }

  /** Returns whether each of these axes has one value in each of N strata. */
  public static boolean isLatin(double[][] axes, double tolerance) {
    return Arrays.stream(axes).allMatch(values -> Strata.firstWrong(values, tolerance).isEmpty());
  }

  private static Stream<double[][]> pairs(Sample sample) {
    return IntStream.range(1, sample.dimension())
        .boxed()
        .flatMap(
            j ->
                (j < ALL_PAIRS ? IntStream.range(0, j) : IntStream.of(0, j - 1))
                    .mapToObj(i -> new double[][] {sample.axis(i), sample.axis(j)}));
  }

  /**
   * Tries the grids that are finer along the first axis, and have two cells or more along the
   * other.
   */
  private static boolean isEvenOnFinerGrid(double[][] pair, int levels) {
    int size = pair[0].length;
    return IntStream.rangeClosed(levels + 1, size / 2)
        .filter(columns -> size % columns == 0)
        .anyMatch(
            columns ->
                IntStream.rangeClosed(2, levels).anyMatch(rows -> isEven(pair, columns, rows)));
  }

  private static boolean isEven(double[][] pair, int columns, int rows) {
    return pair[0].length % ((long) columns * rows) == 0
        && GridCounts.ofPair(pair[0], pair[1], columns, rows).unevenness() == 0;
  }
}
