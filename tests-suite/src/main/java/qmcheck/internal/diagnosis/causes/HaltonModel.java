package qmcheck.internal.diagnosis.causes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.measure.GridCounts;

/** Predicts how uneven a few Halton axes are from their bases alone. */
final class HaltonModel {
  /** Another start or shift moves χ² by about this factor, and poor multipliers by tens. */
  static final double MARGIN = 3;

  /** The worst of so many random permutations stands for what chance does. */
  private static final int DRAWS = 8;

  private HaltonModel() {}

  /** Returns the greatest χ², over that of random points, on grids of 2, 4, 8 … cells a side. */
  static double unevenness(double[][] axes) {
    return unevenness(axes, worstSide(axes));
  }

  /**
   * Returns by what factor χ² is greater than that of other axes, on the grid where it is worst.
   */
  static double excess(double[][] axes, double[][] others) {
    int side = worstSide(axes);
    return unevenness(axes, side) / unevenness(others, side);
  }

  static double[][] plain(int[] bases, long offset, int size) {
    return axes(bases, offset, size, base -> digit -> digit);
  }

  /** Returns the greatest unevenness under a few random permutations of the digits. */
  static double permuted(int[] bases, int size) {
    Random random = new Random(0);
    return IntStream.range(0, DRAWS)
        .mapToDouble(
            draw ->
                unevenness(
                    axes(
                        bases,
                        0,
                        size,
                        base -> {
                          List<Integer> images =
                              new ArrayList<>(IntStream.range(1, base).boxed().toList());
                          Collections.shuffle(images, random);
                          return digit -> digit == 0 ? 0 : images.get(digit - 1);
                        })))
        .max()
        .orElseThrow();
  }

  static double radicalInverse(int base, long index, IntUnaryOperator image) {
    double value = 0;
    for (double weight = 1.0 / base; index > 0; index /= base, weight /= base) {
      value += image.applyAsInt((int) (index % base)) * weight;
    }
    return value;
  }

  private static int worstSide(double[][] axes) {
    return IntStream.iterate(
            2, side -> Math.pow(side, axes.length) <= axes[0].length / 4.0, side -> 2 * side)
        .boxed()
        .max(Comparator.comparingDouble(side -> unevenness(axes, side)))
        .orElse(1);
  }

  private static double unevenness(double[][] axes, int side) {
    int[] counts = new int[(int) Math.pow(side, axes.length)];
    for (int n = 0; n < axes[0].length; n++) {
      int cell = 0;
      for (double[] axis : axes) {
        cell = cell * side + GridCounts.cell(axis[n], side);
      }
      counts[cell]++;
    }
    return side == 1 ? 0 : new GridCounts(counts.length, 1, counts, axes[0].length).unevenness();
  }

  private static double[][] axes(
      int[] bases, long offset, int size, IntFunction<IntUnaryOperator> permutation) {
    return Arrays.stream(bases)
        .mapToObj(
            base -> {
              IntUnaryOperator image = permutation.apply(base);
              return IntStream.range(0, size)
                  .mapToDouble(n -> radicalInverse(base, n + offset, image))
                  .toArray();
            })
        .toArray(double[][]::new);
  }
}
