package org.example.blind;

import java.util.Arrays;

/** Samplers of many axes, made from samplers of few. */
final class Padding {
  private Padding() {}

  /** Opens one group of axes. */
  @FunctionalInterface
  interface Group {
    Points open(int group, long size, long seed);
  }

  /** Gives each group of axes its own randomization of a sampler. */
  static Sampler independent(int width, Sampler sampler) {
    return of(width, (group, size, seed) -> sampler.open(width, size, Bits.hash(seed, group)));
  }

  static Sampler of(int width, Group source) {
    return (dimension, size, seed) -> {
      Points[] groups = new Points[(dimension + width - 1) / width];
      Arrays.setAll(groups, group -> source.open(group, size, seed));
      double[] part = new double[width];
      return (index, point) -> {
        for (int group = 0; group < groups.length; group++) {
          groups[group].write(index, part);
          int first = group * width;
          System.arraycopy(part, 0, point, first, Math.min(width, dimension - first));
        }
      };
    };
  }

  /** Puts a finite set in a random order. */
  static Sampler shuffled(Sampler sampler) {
    return (dimension, size, seed) -> {
      int[] order = Bits.permutation(size, Bits.hash(seed, -2));
      return sampler.reindex(i -> order[(int) i]).open(dimension, size, seed);
    };
  }
}
