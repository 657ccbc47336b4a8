package qmcheck.internal.battery;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.sobol.JoeKuo;

/** Axes that are tied together, in sets that no pair shows or in ways that leave no hole. */
final class RelationDefects {
  private RelationDefects() {}

  static List<Defect> all() {
    return List.of(
        Defect.fails(
                "four tied axes", tied(31, 1, 8, 12), 32, "relations", "dimensions 2, 9, 13 and 32")
            .by("related-axes"),
        Defect.fails(
                "six tied axes, Owen",
                Generators.randomize(tied(11, 0, 2, 3, 4, 7), Randomization.OWEN),
                12,
                "relations",
                "dimensions 1, 3, 4, 5, 8 and 12")
            .by("related-axes"),
        Defect.warns(
                "four tied components",
                lattice(5, z -> z[0] + z[2] - z[3]),
                6,
                "relations",
                "x_1 + x_3 − x_4 − x_6")
            .by("related-axes"),
        Defect.fails(
                "a component mirrored up to 2^20",
                lattice(7, z -> (1 << 20) - z[1]),
                8,
                "axes.degenerate",
                "mirrors dimension 2 up to N = 2^20")
            .by("copied-axis"));
  }

  /** Returns Sobol' points in which one axis has the first digit of the digitwise sum of others. */
  static Generator tied(int axis, int... others) {
    return Variants.of(
        (dimension, size, seed) -> {
          GeneratingMatrices sobol = JoeKuo.table().matrices(Math.max(dimension, axis + 1));
          long[][] columns = new long[dimension][32];
          for (int j = 0; j < dimension; j++) {
            for (int k = 0; k < 32; k++) {
              columns[j][k] = sobol.column(j, k);
              if (j == axis) {
                columns[j][k] &= Long.MAX_VALUE;
                for (int other : others) {
                  columns[j][k] ^= sobol.column(other, k) & Long.MIN_VALUE;
                }
              }
            }
          }
          return Variants.net(columns).open(dimension, size, seed);
        },
        1L << 32,
        1000,
        Claims.none());
  }

  /**
   * Returns a shifted lattice sequence for 2^20 points, with one component made from the others.
   */
  static Generator lattice(int axis, ToLongFunction<long[]> component) {
    long[] z = LongStream.iterate(1, a -> a * 76_413 % (1 << 20)).limit(64).toArray();
    z[axis] = Math.floorMod(component.applyAsLong(z), 1L << 20);
    return Variants.formula(
        (n, j, seed) ->
            (((Long.reverse(n) * z[j]) >>> 11) * 0x1p-53 + Variants.uniform(seed, j)) % 1);
  }
}
