package qmcheck.internal.battery.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.SeekableStream;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;

/** Puts a recipe's parts together. */
final class Composition {
  /** Index bits that a nested shuffle moves. A lattice of 2^20 points has no more. */
  private static final int SHUFFLED_BITS = 20;

  private static final int COLUMNS = 52;

  private Composition() {}

  /** Returns the generator with its fault. Fewer dimensions than the recipe's are its first. */
  static Source of(Recipe recipe) {
    Source sound = sound(recipe, columns -> {});
    Source whole =
        recipe.fault().map(fault -> fault.kind().planter.plant(sound, recipe, fault)).orElse(sound);
    return (dimension, size, seed) ->
        dimension >= recipe.dimension()
            ? whole.open(dimension, size, seed)
            : firstAxes(whole.open(recipe.dimension(), size, seed), recipe.dimension());
  }

  /** Returns the generator without its fault, after a change to the columns of a base-2 net. */
  static Source sound(Recipe recipe, Consumer<long[][]> change) {
    Source source = ordered(randomized(recipe, change), recipe);
    if (recipe.start() > 0) {
      source = source.reindexed(index -> index + recipe.start());
    }
    if (recipe.permuted()) {
      source = permuted(source, recipe);
    }
    return rounded(padded(source, recipe), recipe.word());
  }

  /** Flips each low bit of an index by a hash of the bits above it. */
  static long shuffle(long index, long key) {
    long shuffled = index;
    for (int bit = 0; bit < SHUFFLED_BITS; bit++) {
      shuffled ^= (Hash.at(key, (index >>> (bit + 1)) * SHUFFLED_BITS + bit) & 1) << bit;
    }
    return shuffled;
  }

  private static Source randomized(Recipe recipe, Consumer<long[][]> change) {
    Map<Integer, Generator> byDimension = new ConcurrentHashMap<>();
    return (dimension, size, seed) -> {
      Generator generator =
          byDimension.computeIfAbsent(
              dimension,
              unused -> {
                Generator plain =
                    recipe.construction().isBinaryNet()
                        ? binaryNet(recipe, dimension, change)
                        : recipe.construction().generator();
                return recipe.isRandomized()
                    ? Generators.randomize(plain, Randomization.valueOf(recipe.scramble().name()))
                    : plain;
              });
      boolean set = recipe.construction() == Construction.HAMMERSLEY;
      return (SeekableStream) generator.open(dimension, set ? size : generator.maxSize(), seed);
    };
  }

  private static Generator binaryNet(Recipe recipe, int dimension, Consumer<long[][]> change) {
    GeneratingMatrices matrices =
        recipe.construction().generator().generatingMatrices(dimension, 0).orElseThrow();
    long[][] columns = new long[dimension][Math.min(COLUMNS, matrices.columns())];
    for (int j = 0; j < dimension; j++) {
      int axis = j;
      Arrays.setAll(columns[j], k -> matrices.column(axis, k));
    }
    change.accept(columns);
    Order order = recipe.order() == Recipe.Order.GRAY ? Order.GRAY_CODE : Order.NATURAL;
    return DigitalNet.of("net", "", GeneratingMatrices.binary(columns), order);
  }

  private static Source ordered(Source source, Recipe recipe) {
    return switch (recipe.order()) {
      case NATURAL -> source;
      case GRAY ->
          recipe.construction().isBinaryNet() ? source : source.reindexed(n -> n ^ (n >>> 1));
      case SHUFFLED -> shuffled(source, recipe.isRandomized());
    };
  }

  /** A shuffle alone is no unbiased randomization, so without a scramble it ignores the seed. */
  private static Source shuffled(Source source, boolean bySeed) {
    return (dimension, size, seed) -> {
      long key = Hash.key(bySeed ? seed : 0, -7);
      return source.reindexed(index -> shuffle(index, key)).open(dimension, size, seed);
    };
  }

  private static Source permuted(Source source, Recipe recipe) {
    List<Integer> axes = new ArrayList<>(IntStream.range(0, recipe.dimension()).boxed().toList());
    Collections.shuffle(axes, new Random(Hash.key(recipe.seed(), -8)));
    return source.edited(
        (index, point, seed) -> {
          double[] before = point.clone();
          for (int j = 0; j < axes.size(); j++) {
            point[j] = before[axes.get(j)];
          }
        });
  }

  private static Source padded(Source source, Recipe recipe) {
    return switch (recipe.padding()) {
      case NONE -> source;
      case NESTED, PERMUTED -> groups(source, recipe);
      case RANDOM ->
          source.edited(
              (index, point, seed) -> {
                for (int j = recipe.group(); j < point.length; j++) {
                  point[j] = Source.uniform(seed, j, index);
                }
              });
    };
  }

  private static Source groups(Source source, Recipe recipe) {
    int width = recipe.group();
    return Source.of(
        (dimension, size, seed) -> {
          long[] keys = Hash.keys(Hash.key(seed, -9), (dimension + width - 1) / width);
          List<Source.Points> groups =
              Arrays.stream(keys).mapToObj(key -> source.points(width, size, key)).toList();
          double[] part = new double[width];
          return (index, point) -> {
            for (int g = 0; g < keys.length; g++) {
              long moved =
                  recipe.padding() == Recipe.Padding.NESTED
                      ? shuffle(index, keys[g])
                      : Permutation.apply(keys[g], size, index);
              groups.get(g).at(moved, part);
              System.arraycopy(part, 0, point, g * width, Math.min(width, dimension - g * width));
            }
          };
        });
  }

  static Source rounded(Source source, Recipe.Word word) {
    return switch (word) {
      case DOUBLE -> source;
      case BITS_32 -> source.mapped(x -> Math.floor(x * 0x1p32) * 0x1p-32);
      case BITS_24 -> source.mapped(x -> Math.floor(x * 0x1p24) * 0x1p-24);
      case FLOAT -> source.mapped(x -> (float) x > x ? Math.nextDown((float) x) : (float) x);
    };
  }

  /** Copies the caller's array in as well as out, so that a fault in its use still shows. */
  private static SeekableStream firstAxes(SeekableStream stream, int width) {
    double[] wide = new double[width];
    return new SeekableStream() {
      @Override
      public void next(double[] point) {
        System.arraycopy(point, 0, wide, 0, point.length);
        stream.next(wide);
        System.arraycopy(wide, 0, point, 0, point.length);
      }

      @Override
      public void seek(long index) {
        stream.seek(index);
      }
    };
  }
}
