package qmcheck.internal.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.Estimate;

/** The sound points that a source is set beside. They are measured only at powers of 2. */
public final class ReferenceSobol {
  public static final String NAME = "Built-in Sobol'";

  /** What a legend calls the source beside it. */
  public static final String SUBJECT = "This generator";

  private ReferenceSobol() {}

  /**
   * Returns the first points of the built-in Sobol' sequence, in the places of the first so many
   * judged axes.
   */
  public static double[][] sobol(int size, int width, Usage usage) {
    double[][] points = new double[size][width];
    generator(usage).open(width, size, 0).fill(points);
    return points;
  }

  /** Returns the sequence in the places of the judged axes, if its table reaches them. */
  public static Generator generator(Usage usage) {
    Generator sobol = Generators.builtIn("sobol");
    int needed = usage.neededDimension().orElse(0);
    return needed == 0 || needed > sobol.maxDimension() ? sobol : new ChosenAxes(sobol, usage);
  }

  private record ChosenAxes(Generator sobol, Usage usage) implements Generator {
    @Override
    public String id() {
      return sobol.id();
    }

    @Override
    public int maxDimension() {
      return usage.axes().size();
    }

    @Override
    public PointStream open(int dimension, long size, long seed) {
      double[] whole = new double[usage.sourceAxis(dimension - 1) + 1];
      PointStream stream = sobol.open(whole.length, size, seed);
      return point -> {
        stream.next(whole);
        Arrays.setAll(point, j -> whole[usage.sourceAxis(j)]);
      };
    }

    @Override
    public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
      return sobol
          .generatingMatrices(usage.sourceAxis(dimension - 1) + 1, seed)
          .map(all -> usage.judged(all, dimension));
    }
  }

  /** Returns the powers of 2 for a curve beside one with these increasing sizes. */
  public static int[] sizesBeside(int[] sizes) {
    int largest = sizes[sizes.length - 1];
    int below = Integer.highestOneBit(largest);
    if (sizes.length == 1) {
      return below == largest ? sizes : new int[] {below, 2 * below};
    }
    return SuitedSizes.powers(2, below == largest ? largest : 2 * below);
  }

  /** Returns a positive figure at any size, on the power law through the nearest powers of 2. */
  public static double at(int size, IntToDoubleFunction atPowerOfTwo) {
    return estimateAt(size, n -> Estimate.exact(atPowerOfTwo.applyAsDouble(n))).value();
  }

  /** Returns the same for a figure with an interval. */
  public static Estimate estimateAt(int size, IntFunction<Estimate> atPowerOfTwo) {
    int below = Integer.highestOneBit(size);
    Estimate first = atPowerOfTwo.apply(below);
    if (below == size) {
      return first;
    }
    Estimate second = atPowerOfTwo.apply(2 * below);
    double weight = Math.log((double) size / below) / Math.log(2);
    return new Estimate(
        geometricMean(first.value(), second.value(), weight),
        geometricMean(first.low(), second.low(), weight),
        geometricMean(first.high(), second.high(), weight));
  }

  private static double geometricMean(double first, double second, double weightOfSecond) {
    return Math.pow(first, 1 - weightOfSecond) * Math.pow(second, weightOfSecond);
  }
}
