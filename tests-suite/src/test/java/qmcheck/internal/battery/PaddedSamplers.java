package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.SeekableStream;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;

/** Samplers as renderers build them: small point sets side by side, each in its own order. */
final class PaddedSamplers {
  private static final long[] LATTICE = {1, 182667, 469891, 498753, 110447, 446247};

  /** What each group is. */
  enum Group {
    OWEN,
    SHIFTED_NET,
    LATTICE,
    HALTON,
    JITTERED,
    MULTI_JITTERED
  }

  /** How the points of a group are ordered. */
  @FunctionalInterface
  interface Order {
    long index(long n, long size, long seed, int group);
  }

  static final Order PERMUTED =
      (n, size, seed, group) -> Permutation.apply(key(seed, group), size, n);

  static final Order NESTED =
      (n, size, seed, group) -> {
        long index = n;
        for (int k = 0; k < 20; k++) {
          index ^= (Hash.at(key(seed, group), (n >> (k + 1)) << 5 | k) & 1) << k;
        }
        return index;
      };

  /** The lowest bit of the index is left out of the shuffle. */
  static final Order LAST_BIT_KEPT =
      (n, size, seed, group) ->
          n >= size / 2 * 2 ? n : 2 * PERMUTED.index(n / 2, size / 2, seed, group) + n % 2;

  private PaddedSamplers() {}

  static List<Defect> defects() {
    return List.of(
        Defect.fails(
                "a share of partners kept",
                of(Group.OWEN, keeping(10), 2),
                6,
                "pairs.coupling",
                "depend on one another")
            .by("related-orders"),
        Defect.fails(
                "a bit left out of the shuffle",
                of(Group.HALTON, LAST_BIT_KEPT, 3),
                6,
                "pairs.coupling",
                "far worse than random")
            .by("related-orders"),
        Defect.warns(
                "padded lattices", of(Group.LATTICE, NESTED, 3), 7, "pairs.coupling", "groups of 3")
            .by("padded-groups"),
        Defect.fails(
                "a hypercube on an orthogonal array",
                latin(4),
                3,
                "pairs.coupling",
                "Latin hypercube")
            .by("latin-hypercube"));
  }

  /** One point in so many has the same index in every group. */
  static Order keeping(int oneIn) {
    return (n, size, seed, group) -> {
      long kept = size / oneIn;
      return PERMUTED.index(
          n < kept ? n : kept + PERMUTED.index(n - kept, size - kept, seed, group), size, seed, -1);
    };
  }

  /** The sizes of the groups repeat as often as the dimension needs. */
  static Generator of(Group kind, Order order, int... widths) {
    return Variants.of(
        (dimension, size, seed) -> {
          int count = (int) Math.min(size, 1 << 18);
          List<double[][]> sets = new ArrayList<>();
          for (int g = 0, j = 0; j < dimension; j += widths[g++ % widths.length]) {
            sets.add(group(kind, order, widths[g % widths.length], count, seed, g));
          }
          int[] next = {0};
          return point -> {
            int j = 0;
            for (double[][] set : sets) {
              double[] part = set[next[0]];
              System.arraycopy(part, 0, point, j, Math.min(part.length, dimension - j));
              j += part.length;
            }
            next[0]++;
          };
        },
        1 << 18,
        64,
        Claims.none());
  }

  private static double[][] group(
      Group kind, Order order, int width, int size, long seed, int group) {
    long key = key(~seed, group);
    Generator source =
        switch (kind) {
          case OWEN -> Variants.OWEN;
          case HALTON -> Variants.HALTON;
          default -> Variants.SOBOL;
        };
    SeekableStream stream = (SeekableStream) source.open(width, 1 << 20, key);
    double[][] points = new double[size][width];
    for (int n = 0; n < size; n++) {
      long index = order.index(n, size, seed, group);
      double[] x = points[n];
      switch (kind) {
        case LATTICE ->
            Arrays.setAll(x, j -> Variants.radicalInverse(2, index, d -> d) * LATTICE[j] % 1);
        case JITTERED, MULTI_JITTERED -> jitter(x, index, size, key, kind == Group.MULTI_JITTERED);
        default -> {
          stream.seek(index);
          stream.next(x);
        }
      }
      if (kind == Group.LATTICE || kind == Group.SHIFTED_NET || kind == Group.HALTON) {
        Arrays.setAll(x, j -> (x[j] + Variants.uniform(key, j)) % 1);
      }
    }
    return points;
  }

  /** One point in each cell of a grid that is as square as the size allows. */
  private static void jitter(double[] x, long index, int size, long key, boolean multi) {
    long columns = x.length == 1 ? size : (long) Math.sqrt(size);
    while (size % columns != 0) {
      columns--;
    }
    long[] strata = {columns, size / columns};
    long[] cell = {index % columns, index / columns};
    for (int j = 0; j < x.length; j++) {
      double within = Variants.uniform(key + j, index);
      if (multi) {
        within = (Permutation.apply(key + j, strata[1 - j], cell[1 - j]) + within) / strata[1 - j];
      }
      x[j] = (cell[j] + within) / strata[j];
    }
  }

  /** A Latin hypercube in up to 3 dimensions whose pairs fill a grid of so many levels equally. */
  static Generator latin(int levels) {
    return Variants.of(
        (dimension, size, seed) -> {
          long[] next = {0};
          long each = (size + levels - 1) / levels;
          return point -> {
            long n = Permutation.apply(seed, size, next[0]++);
            long[] level = {n % levels, n / levels % levels, (n + n / levels) % levels};
            for (int j = 0; j < dimension; j++) {
              long rank = j == 1 ? n / levels / levels * levels + n % levels : n / levels;
              long place = Permutation.apply(key(seed + j, level[j]), each, rank % each);
              point[j] = (level[j] + (place + Variants.uniform(seed + j, n)) / each) / levels;
            }
          };
        },
        1 << 18,
        3,
        Claims.none());
  }

  private static long key(long seed, long group) {
    return Hash.key(seed, group);
  }
}
