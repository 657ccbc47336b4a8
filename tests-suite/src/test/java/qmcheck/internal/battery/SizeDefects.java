package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;

/** Generators that build a set for each size, sound and faulty. */
final class SizeDefects {
  private SizeDefects() {}

  /** Builds a whole set, one point to a row. */
  interface Builder {
    double[][] build(int dimension, int size, Random random);
  }

  static List<Defect> all() {
    return List.of(
        Defect.warns(
                "Korobov multiplier with a factor of 1,001",
                korobov(17_797),
                3,
                "sizes.others",
                "At N = 1,000",
                "factor 13")
            .by("common-factor", "integer-relation"),
        Defect.fails(
                "random points in sets of 64",
                sets(64, SizeDefects::random),
                3,
                "sizes.small-sets",
                "over 64 seeds")
            .by("independent-values"),
        Defect.fails(
                "Latin hypercubes of 100 points",
                sets(100, SizeDefects::latin),
                3,
                "sizes.small-sets",
                "Latin hypercube")
            .by("latin-hypercube"));
  }

  static Generator sets(int maxSize, Builder builder) {
    return sets(maxSize, Claims.none(), builder);
  }

  static Generator sets(int maxSize, Claims claims, Builder builder) {
    return Variants.of(
        (dimension, size, seed) -> {
          Random random = new Random(new SplittableRandom(seed).nextLong());
          Iterator<double[]> points =
              List.of(builder.build(dimension, (int) size, random)).iterator();
          return point -> System.arraycopy(points.next(), 0, point, 0, dimension);
        },
        maxSize,
        1000,
        claims);
  }

  /** The lattice of N + 1 points with one multiplier for every N, without its origin. */
  static Generator korobov(long multiplier) {
    return sets(
        1 << 20,
        (dimension, size, random) -> {
          double[][] points = new double[size][dimension];
          for (int n = 0; n < size; n++) {
            long value = n + 1L;
            for (int j = 0; j < dimension; j++, value = value * multiplier % (size + 1)) {
              points[n][j] = value / (size + 1.0);
            }
          }
          return points;
        });
  }

  static double[][] random(int dimension, int size, Random random) {
    return Stream.generate(() -> random.doubles(dimension).toArray())
        .limit(size)
        .toArray(double[][]::new);
  }

  static double[][] latin(int dimension, int size, Random random) {
    return padded(
            1,
            (one, n, unused) ->
                IntStream.range(0, n)
                    .mapToObj(i -> new double[] {(i + random.nextDouble()) / n})
                    .toArray(double[][]::new))
        .build(dimension, size, random);
  }

  /** A square grid, rounded down. Points that are left over start on it again. */
  static double[][] jittered(int dimension, int size, Random random) {
    int side = (int) Math.sqrt(size);
    return IntStream.range(0, size)
        .mapToObj(
            n ->
                new double[] {
                  (n % side + random.nextDouble()) / side,
                  (n / side % side + random.nextDouble()) / side
                })
        .toArray(double[][]::new);
  }

  /** Chiu, Shirley and Wang's set: jittered, and a Latin hypercube too. The size is a square. */
  static double[][] multiJittered(int dimension, int size, Random random) {
    int side = (int) Math.sqrt(size);
    if (side * side != size) {
      throw new IllegalArgumentException(size + " is no square");
    }
    List<List<Integer>> orders =
        Stream.generate(() -> order(side, random)).limit(2L * side).toList();
    double[][] points = new double[size][2];
    for (int n = 0; n < size; n++) {
      int column = n % side;
      int row = n / side;
      points[n][0] = (column * side + orders.get(column).get(row) + random.nextDouble()) / size;
      points[n][1] = (row * side + orders.get(side + row).get(column) + random.nextDouble()) / size;
    }
    return points;
  }

  static double[][] sobol(int dimension, int size, Random random) {
    return of(Variants.OWEN).build(dimension, size, random);
  }

  static Builder of(Generator generator) {
    return (dimension, size, random) -> {
      PointStream stream = generator.open(dimension, size, random.nextInt(1 << 30));
      double[][] points = new double[size][dimension];
      Arrays.stream(points).forEach(stream::next);
      return points;
    };
  }

  /** Shuffles the points of the next power of 2, and keeps the first. */
  static double[][] shuffledPrefix(int dimension, int size, Random random) {
    double[][] all = sobol(dimension, Integer.highestOneBit(Math.max(1, 2 * size - 1)), random);
    return order(all.length, random).stream().limit(size).map(n -> all[n]).toArray(double[][]::new);
  }

  /** Sets of so many axes side by side, each in an order of its own. */
  static Builder padded(int width, Builder group) {
    return (dimension, size, random) -> {
      double[][] points = new double[size][dimension];
      for (int first = 0; first < dimension; first += width) {
        double[][] part = group.build(width, size, random);
        List<Integer> order = order(size, random);
        for (int n = 0; n < size; n++) {
          System.arraycopy(
              part[order.get(n)], 0, points[n], first, Math.min(width, dimension - first));
        }
      }
      return points;
    };
  }

  private static List<Integer> order(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
