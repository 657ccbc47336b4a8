package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Defect.warns;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;
import static qmcheck.internal.battery.Variants.uniform;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;

/** Generators that are no better than random, not uniform, or badly randomized. */
final class StatisticalDefects {
  private static final String AXES = "axes.stratification";
  private static final String COUPLING = "pairs.coupling";
  private static final String BIAS = "randomization.bias";

  private interface Shift {
    double of(long seed, int axis);
  }

  private StatisticalDefects() {}

  static List<Defect> all() {
    Generator random = Variants.bare(Generators.builtIn("random"));
    Generator hypercube = Variants.bare(Generators.builtIn("latin-hypercube"));
    return List.of(
        fails("pseudo-random", random, 1, AXES, "no better than random", "pseudo-random")
            .by("independent-values"),
        fails("pseudo-random", random, 32, AXES, "no better than random", "pseudo-random")
            .by("independent-values"),
        fails("pseudo-random", random, 2, "discrepancy.random", "no better than random")
            .by("independent-values"),
        fails("pseudo-random", random, 5, "convergence", "times that of random points")
            .by("independent-values"),
        fails(
                "one pseudo-random axis",
                Variants.edited(
                    SOBOL, (n, x, seed) -> x[Math.min(14, x.length - 1)] = uniform(n, 0)),
                20,
                COUPLING,
                "no better than random in dimension 15")
            .by("independent-values"),
        fails("Latin hypercube", hypercube, 2, COUPLING, "no better than random", "Latin hypercube")
            .by("latin-hypercube"),
        fails(
                "Latin hypercube",
                hypercube,
                16,
                COUPLING,
                "no better than random",
                "Latin hypercube")
            .by("latin-hypercube"),
        fails(
                "axes shuffled in blocks of 1,024",
                shuffled(SOBOL, 1024, 0),
                4,
                COUPLING,
                "joint structure is destroyed")
            .by("independent-axes"),
        fails(
                "axes shuffled in blocks of 16",
                shuffled(OWEN, 16, 0),
                2,
                COUPLING,
                "joint structure is destroyed")
            .by("independent-axes"),
        fails(
                "a nested shuffle of each axis's indices",
                nestedShuffle(),
                5,
                COUPLING,
                "joint structure is destroyed")
            .by("independent-axes"),
        fails(
                "one axis shuffled",
                shuffled(SOBOL, 4096, 6),
                7,
                COUPLING,
                "dimension 7",
                "joint structure is destroyed")
            .by("independent-axes"),
        fails(
                "Halton reordered",
                Variants.bare(Generators.builtIn("halton-shuffled")),
                8,
                COUPLING,
                "joint structure is destroyed")
            .by("independent-axes"),
        fails(
            "grid",
            Variants.bare(Generators.builtIn("grid")),
            3,
            "axes.duplicates",
            "duplicate values"),
        fails(
            "squared axis",
            Variants.onAxis(HALTON, 2, x -> x[2] * x[2]),
            3,
            AXES,
            "not uniform in dimension 3"),
        fails(
                "halved axis",
                Variants.onAxis(SOBOL, 1, x -> x[1] / 2),
                8,
                AXES,
                "not uniform in dimension 2")
            .by("scaled-axis"),
        fails(
                "axis scaled by 0.998",
                Variants.onAxis(OWEN, 3, x -> x[3] * 0.998),
                4,
                AXES,
                "not uniform in dimension 4")
            .by("scaled-axis"),
        fails(
                "shift below ½",
                digitallyShifted((seed, j) -> uniform(seed, j) / 2),
                4,
                BIAS,
                "biased across seeds")
            .by("narrow-shift"),
        fails(
                "one axis unshifted",
                digitallyShifted((seed, j) -> j == 0 ? 0 : uniform(seed, j)),
                8,
                BIAS,
                "biased across seeds",
                "dimension 1")
            .by("unrandomized-axis"),
        fails("first point unshifted", startingAt(0, "sobol-shift"), 2, BIAS, "first point")
            .by("unrandomized-point"),
        fails("first point unscrambled", startingAt(0.5, "sobol-lms"), 6, BIAS, "first point")
            .by("unrandomized-point"),
        warns(
                "shifts keyed by seed plus axis",
                digitallyShifted((seed, j) -> uniform(seed + j, 0)),
                3,
                "randomization.independence",
                "one dimension apart")
            .by("seed-plus-axis"),
        warns(
                "shifts keyed by seed plus pair",
                digitallyShifted((seed, j) -> uniform(seed + j / 2, j % 2)),
                4,
                "randomization.independence",
                "2 dimensions apart")
            .by("seed-plus-axis"),
        warns(
                "rotations keyed by seed plus axis",
                Variants.edited(
                    Variants.HALTON,
                    (n, x, seed) -> Arrays.setAll(x, j -> (x[j] + uniform(seed + j, 5)) % 1)),
                6,
                "randomization.independence",
                "one dimension apart")
            .by("seed-plus-axis"),
        fails(
                "Halton permuted in every base but 2",
                Variants.edited(
                    Generators.builtIn("halton-permuted"),
                    (n, x, seed) -> x[0] = Variants.radicalInverse(2, n, digit -> digit)),
                3,
                BIAS,
                "does not reach dimension 1")
            .by("unrandomized-axis"),
        fails(
                "one shift for all axes",
                digitallyShifted((seed, j) -> uniform(seed, 0)),
                2,
                BIAS,
                "biased across seeds",
                "less dimension 1")
            .by("shared-shift"),
        fails(
                "shift of four bits",
                digitallyShifted((seed, j) -> Math.floor(16 * uniform(seed, j)) / 16),
                3,
                BIAS,
                "biased across seeds")
            .by("coarse-shift"),
        fails(
            "slightly skewed shift",
            digitallyShifted((seed, j) -> Math.pow(uniform(seed, j), 1.1)),
            32,
            BIAS,
            "biased across seeds"),
        fails(
                "Halton shifted too little",
                Variants.edited(
                    HALTON,
                    (n, x, seed) -> Arrays.setAll(x, j -> (x[j] + uniform(seed, j) / 3) % 1)),
                3,
                BIAS,
                "biased across seeds")
            .by("narrow-shift"),
        warns(
                "shift from Random",
                unmixedSeed(),
                2,
                "randomization.independence",
                "Neighbouring seeds")
            .by("unmixed-seed"));
  }

  private static Generator digitallyShifted(Shift shift) {
    return Variants.edited(
        SOBOL,
        (n, point, seed) -> Arrays.setAll(point, j -> Variants.xor(point[j], shift.of(seed, j))));
  }

  private static Generator unmixedSeed() {
    return Variants.of(
        (dimension, size, seed) -> {
          double[] shift = new Random(seed).doubles(dimension).toArray();
          return digitallyShifted((unused, j) -> shift[j]).open(dimension, size, seed);
        });
  }

  /** Keeps every aligned block of every axis stratified. */
  private static Generator nestedShuffle() {
    return Variants.formula(
        (n, j, seed) -> {
          long index = n;
          for (int bit = 0; bit < 20; bit++) {
            index ^= (Hash.at(Hash.key(j, bit), n >>> (bit + 1)) & 1) << bit;
          }
          return (Long.reverse(index) >>> 11) * 0x1p-53;
        });
  }

  /** Permutes the indices within each block, independently for each axis from the first given. */
  private static Generator shuffled(Generator generator, int block, int firstAxis) {
    return Variants.of(
        (dimension, size, seed) -> {
          Variants.View view = new Variants.View(generator, dimension, seed);
          double[] source = new double[dimension];
          return new Variants.Indexed() {
            @Override
            void at(long wanted, double[] point) {
              for (int j = 0; j < dimension; j++) {
                long within =
                    j < firstAxis
                        ? wanted % block
                        : Permutation.apply(Hash.key(wanted / block, j), block, wanted % block);
                view.at(wanted - wanted % block + within, source);
                point[j] = source[j];
              }
            }
          };
        });
  }

  private static Generator startingAt(double value, String id) {
    return Variants.edited(
        Generators.builtIn(id), (n, x, seed) -> Arrays.setAll(x, j -> n == 0 ? value : x[j]));
  }
}
