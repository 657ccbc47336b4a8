package qmcheck.internal.estimation;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * For each input j, Jansen's (1999) estimate E(f(x) − f(x′))²/2 of the variance in which it has a
 * part, where x′ is x with input j drawn again.
 */
final class InputEffects {
  static final IntFunction<String> ORIGIN = row -> "a point of qmcheck's own sample";

  private final double[] sums;
  private final double[] greatest;
  private final long[] counts;

  InputEffects(int dimension) {
    sums = new double[dimension];
    greatest = new double[dimension];
    counts = new long[dimension];
  }

  /**
   * Evaluates a block of points, and then the block again for each of some inputs.
   *
   * @param redrawn gives the new value of the input for a row
   * @param sink gets the values at the points themselves
   */
  void measure(
      Evaluator evaluator,
      double[][] block,
      int[] inputs,
      IntToDoubleFunction redrawn,
      Consumer<double[]> sink) {
    double[] before = new double[block.length];
    evaluator.submit(
        block,
        ORIGIN,
        sink.andThen(values -> System.arraycopy(values, 0, before, 0, before.length)));
    for (int input : inputs) {
      double[][] changed = new double[block.length][];
      for (int row = 0; row < block.length; row++) {
        changed[row] = block[row].clone();
        changed[row][input] = redrawn.applyAsDouble(row);
      }
      evaluator.submit(changed, ORIGIN, after -> add(input, before, after));
    }
  }

  /** Forgets what was measured of some inputs, so that a finer sample can take its place. */
  void reset(int[] inputs) {
    for (int input : inputs) {
      sums[input] = 0;
      greatest[input] = 0;
      counts[input] = 0;
    }
  }

  int dimension() {
    return sums.length;
  }

  double effect(int input) {
    return counts[input] == 0 ? 0 : sums[input] / (double) counts[input];
  }

  /**
   * Returns a bound on the standard error that random points would have, from Σd² ≤ max d · Σd for
   * the terms d. It is about twice that error, and the whole effect where one term makes it up.
   */
  double doubt(int input) {
    return Math.sqrt(greatest[input]) * Math.sqrt(sums[input]) / (double) counts[input];
  }

  /** Returns the effects as shares of the variance. None exceeds 1, and a lone input has all. */
  List<Double> totalIndices(double variance) {
    return IntStream.range(0, dimension())
        .mapToDouble(input -> dimension() == 1 ? variance : Math.min(effect(input), variance))
        .mapToObj(effect -> variance > 0 ? effect / variance : 0.0)
        .toList();
  }

  /** Returns the inputs, from 0, by decreasing effect. Equal ones keep their order. */
  int[] ranked() {
    return IntStream.range(0, dimension())
        .boxed()
        .sorted(Comparator.comparingDouble(input -> -effect(input)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void add(int input, double[] before, double[] after) {
    for (int row = 0; row < before.length; row++) {
      double term = (before[row] - after[row]) * (before[row] - after[row]) / 2;
      sums[input] += term;
      greatest[input] = Math.max(greatest[input], term);
    }
    counts[input] += before.length;
  }
}
