package qmcheck.internal.check;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.Estimate;

/** The sound points that a source is set beside. They are measured only at powers of 2. */
public final class ReferenceSobol {
  public static final String NAME = "Built-in Sobol'";

  /** What a legend calls the source beside it. */
  public static final String SUBJECT = "This generator";

  private ReferenceSobol() {}

  /** Returns the first points of the built-in Sobol' sequence. */
  public static double[][] sobol(int size, int dimension) {
    double[][] points = new double[size][dimension];
    Generators.builtIn("sobol").open(dimension, size, 0).fill(points);
    return points;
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
