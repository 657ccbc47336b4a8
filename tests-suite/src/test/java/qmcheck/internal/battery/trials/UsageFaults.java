package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.apache.commons.math3.special.Erf;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.battery.trials.Recipe.Fault;
import qmcheck.internal.random.Hash;

/** Faults in how sound points are used. */
final class UsageFaults {
  private UsageFaults() {}

  static List<FaultKind> all() {
    return List.of(
        // Halton and Kronecker sequences are as good from any start.
        reindexed("skipped", Due.WARN, (n, size) -> n + size)
            .sizes(1, 3, 101, 1001)
            .in(r -> r.construction().hasBinaryBlocks() || r.construction() == Construction.FAURE)
            .in(UsageFaults::showsItsStart)
            .causes("skipped-points"),
        new FaultKind("stray", Due.WARN_OR_FAIL, (sound, recipe, fault) -> stray(sound, fault))
            .sizes(1, 2, 5)
            .in(UsageFaults::showsItsStart)
            .causes("stray-points"),
        reindexed("repeated", Due.FAIL, (n, size) -> n / size)
            .sizes(2, 3, 4, 6)
            .causes("repeated-points"),
        // No period is a power of a base, which too few digits would explain as well.
        reindexed("restart", Due.FAIL, (n, size) -> n % size)
            .sizes(100, 360, 1000, 6000)
            .causes("restart"),
        new FaultKind("mixed", Due.WARN_OR_FAIL, (sound, recipe, fault) -> mixed(sound, fault))
            .sizes(2, 3, 4)
            .in(recipe -> recipe.isSequence() && recipe.isRandomized() && recipe.isUnpadded())
            .causes("mixed-streams")
            .causes(FaultKind.OF_ANOTHER_DRAW),
        new FaultKind("transposed", Due.FAIL, (sound, recipe, fault) -> transposed(sound))
            .in(recipe -> recipe.dimension() > 1 && recipe.isUnpadded())
            .dependingOnSize()
            .causes("transposed"),
        new FaultKind(
                "half-at-odd-powers", Due.FAIL, (sound, recipe, fault) -> halfAtOddPowers(sound))
            .inStream()
            .in(Recipe::isUnpadded)
            .dependingOnSize()
            .causes("scaled-axis"),
        new FaultKind("reshaped", Due.FAIL, UsageFaults::reshaped)
            .sizes(1, 2)
            .where((r, fault) -> r.dimension() > fault.size() && r.dimension() % fault.size() == 0)
            .in(recipe -> recipe.isSequence() && recipe.isInPlace())
            .causes("reshaped-stream", "copied-axis", "integer-relation", "shared-shift"),
        mapped("negated", (x, size) -> -x).causes("negated"),
        mapped("scaled", (x, size) -> x * size).sizes(2, 100, 1 << 30).causes("wrong-scale"),
        mapped("centred", (x, size) -> 2 * x - 1).causes("wrong-scale"),
        mapped("halved", (x, size) -> x / 2).causes("wrong-scale", "scaled-axis", "narrow-shift"),
        mapped("normal", (x, size) -> Math.sqrt(2) * Erf.erfInv(2 * Math.max(x, 0x1p-40) - 1))
            .causes("normal-values"));
  }

  private static boolean showsItsStart(Recipe recipe) {
    return recipe.isSequence() && recipe.isUnpadded() && recipe.start() == 0;
  }

  private static FaultKind reindexed(String name, Due due, LongBinaryOperator map) {
    return new FaultKind(
            name,
            due,
            (sound, recipe, fault) -> sound.reindexed(n -> map.applyAsLong(n, fault.size())))
        .in(Recipe::isSequence);
  }

  private static FaultKind mapped(String name, DoubleBinaryOperator map) {
    return new FaultKind(
        name,
        Due.FAIL,
        (sound, recipe, fault) -> sound.mapped(x -> map.applyAsDouble(x, fault.size())));
  }

  private static Source stray(Source sound, Fault fault) {
    return sound
        .reindexed(n -> Math.max(0, n - fault.size()))
        .edited(
            (n, x, seed) -> {
              if (n < fault.size()) {
                // Under an unrandomized sequence, points that follow the seed would be a second
                // fault; the first sound point carries the seed just where it should.
                long key = Double.doubleToLongBits(x[0]);
                Arrays.setAll(x, j -> Source.uniform(key, j, n));
              }
            });
  }

  /** Streams with seeds of their own take turns. */
  private static Source mixed(Source sound, Fault fault) {
    return Source.of(
        (dimension, size, seed) -> {
          List<Source.Points> streams =
              Arrays.stream(Hash.keys(seed, fault.size()))
                  .mapToObj(key -> sound.points(dimension, size, key))
                  .toList();
          return (n, x) -> streams.get((int) (n % fault.size())).at(n / fault.size(), x);
        });
  }

  /** The first axis keeps to its lower half, but only in sets of 2^7, 2^9, … points. */
  private static Source halfAtOddPowers(Source sound) {
    Source halved = sound.edited((index, point, seed) -> point[0] /= 2);
    return (dimension, size, seed) -> {
      boolean odd =
          size >= 128 && Long.bitCount(size) == 1 && Long.numberOfTrailingZeros(size) % 2 == 1;
      return (odd && size < Route.SAMPLE ? halved : sound).open(dimension, size, seed);
    };
  }

  /** An array of axes is read as an array of points. */
  private static Source transposed(Source sound) {
    return Source.of(
        (dimension, size, seed) -> {
          Source.Points points = sound.points(dimension, size, seed);
          double[] buffer = new double[dimension];
          return (n, x) -> {
            for (int j = 0; j < dimension; j++) {
              long flat = n * dimension + j;
              points.at(flat % size, buffer);
              x[j] = buffer[(int) (flat / size)];
            }
          };
        });
  }

  /** Successive points of a narrow stream are set side by side. */
  private static Source reshaped(Source sound, Recipe recipe, Fault fault) {
    int width = fault.size();
    return Source.of(
        (dimension, size, seed) -> {
          Source.Points narrow = sound.points(width, size, seed);
          double[] part = new double[width];
          int parts = (dimension + width - 1) / width;
          return (n, x) -> {
            for (int k = 0; k < parts; k++) {
              narrow.at(n * parts + k, part);
              System.arraycopy(part, 0, x, k * width, Math.min(width, dimension - k * width));
            }
          };
        });
  }
}
