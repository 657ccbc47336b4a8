package qmcheck.internal.diagnosis.causes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
    int size = axes[0].length;
    double worst = 0;
    for (int side = 2; Math.pow(side, axes.length) <= size / 4.0; side *= 2) {
      int[] counts = new int[(int) Math.pow(side, axes.length)];
      for (int n = 0; n < size; n++) {
        int cell = 0;
        for (double[] axis : axes) {
          cell = cell * side + GridCounts.cell(axis[n], side);
        }
        counts[cell]++;
      }
      worst = Math.max(worst, new GridCounts(counts.length, 1, counts, size).unevenness());
    }
    return worst;
  }

  static double plain(int[] bases, long offset, int size) {
    return unevenness(bases, offset, size, base -> digit -> digit);
  }

  static double permuted(int[] bases, int size) {
    Random random = new Random(0);
    return IntStream.range(0, DRAWS)
        .mapToDouble(
            draw ->
                unevenness(
                    bases,
                    0,
                    size,
                    base -> {
                      List<Integer> images =
                          new ArrayList<>(IntStream.range(1, base).boxed().toList());
                      Collections.shuffle(images, random);
                      return digit -> digit == 0 ? 0 : images.get(digit - 1);
                    }))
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

  private static double unevenness(
      int[] bases, long offset, int size, IntFunction<IntUnaryOperator> permutation) {
    return unevenness(
        Arrays.stream(bases)
            .mapToObj(
                base -> {
                  IntUnaryOperator image = permutation.apply(base);
                  return IntStream.range(0, size)
                      .mapToDouble(n -> radicalInverse(base, n + offset, image))
                      .toArray();
                })
            .toArray(double[][]::new));
  }
}
