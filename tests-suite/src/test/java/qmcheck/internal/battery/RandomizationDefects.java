package qmcheck.internal.battery;

import java.util.Arrays;
import java.util.List;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.measure.scramble.HashedSobol;
import qmcheck.internal.net.RankOneLattice;
import qmcheck.internal.random.Hash;

/** Generators whose randomization is renewed, shared by all seeds, or left out of an axis. */
final class RandomizationDefects {
  private static final Generator SHIFTED = Generators.builtIn("sobol-shift");
  private static final Generator LMS = Generators.builtIn("sobol-lms");

  private RandomizationDefects() {}

  static List<Defect> all() {
    Generator halton = Generators.randomize(Variants.HALTON, Randomization.SHIFT);
    Generator kronecker =
        Generators.randomize(Generators.builtIn("kronecker"), Randomization.SHIFT);
    Generator lattice =
        Generators.randomize(
            new RankOneLattice("lattice", "", LatticeVector.of(1L << 40, 1, 182_667, 469_891)),
            Randomization.SHIFT);
    Generator faure = Generators.builtIn("faure-generalized");
    return List.of(
        inBlocks("digital shift", renewed(SHIFTED, 1 << 16, true), 2, "a net in blocks of 2^16"),
        inBlocks(
            "digital shift, index goes on", renewed(SHIFTED, 1 << 27, false), 5, "blocks of 2^27"),
        inBlocks(
            "digital shift, no seek",
            Variants.withoutSeek(renewed(SHIFTED, 1 << 17, true)),
            3,
            "blocks of 2^17"),
        inBlocks(
            "digital shift, within the sample",
            renewed(SHIFTED, 1 << 14, true),
            3,
            "blocks of 2^14"),
        inBlocks(
            "digital shift, round number",
            renewed(SHIFTED, 100_000, false),
            3,
            "blocks of 100,000"),
        inBlocks("linear scramble", renewed(LMS, 1 << 18, true), 3, "blocks of 2^18"),
        inBlocks(
            "linear scramble, no seek",
            Variants.withoutSeek(renewed(LMS, 77_777, true)),
            6,
            "blocks of 77,777"),
        inBlocks("Owen", renewed(Variants.OWEN, 1 << 20, true), 3, "blocks of 2^20"),
        inBlocks(
            "Owen, no seek",
            Variants.withoutSeek(renewed(Variants.OWEN, 1 << 16, false)),
            3,
            "blocks of 2^16"),
        inBlocks(
            "Owen, round number",
            renewed(Variants.OWEN, 100_000, true),
            3,
            "blocks of about 100,000"),
        inBlocks("Faure", renewed(faure, 177_147, true), 3, "blocks of 177,147"),
        inBlocks("Halton", renewed(halton, 1 << 17, true), 3, "blocks of 2^17"),
        inBlocks("Kronecker", renewed(kronecker, 1 << 18, false), 3, "blocks of 2^18"),
        inBlocks("lattice", renewed(lattice, 1 << 17, true), 3, "a lattice in blocks of 2^17"),
        Defect.warns(
                "one table, shuffled and shifted",
                oneTable(),
                3,
                "randomization.scramble",
                "a digital shift of one table behind a shuffled index")
            .by("fixed-table"),
        Defect.warns(
                "Laine and Karras's hash, shuffled",
                new HashedSobol(HashedSobol.Hash.LAINE_KARRAS, true, false),
                2,
                "randomization.scramble",
                "a hashed nested scramble")
            .by("weak-hash"),
        Defect.fails(
                "Halton with axis 1 left unshifted",
                withPlainAxis(halton, Variants.HALTON, 0),
                2,
                "randomization.bias",
                "does not reach dimension 1")
            .by("unrandomized-axis"),
        Defect.fails(
                "late Halton with axis 3 left unshifted",
                Variants.reindexed(withPlainAxis(halton, Variants.HALTON, 2), n -> n + 1000),
                4,
                "randomization.bias",
                "does not reach dimension 3")
            .by("unrandomized-axis", "skipped-points"),
        Defect.warns(
                "first point in single precision",
                Variants.edited(
                    LMS,
                    (n, x, seed) -> Arrays.setAll(x, j -> n == 0 ? (double) (float) x[j] : x[j])),
                3,
                "precision",
                "The first point has single precision")
            .by("single-precision"));
  }

  private static Defect inBlocks(String name, Generator generator, int dimension, String words) {
    return Defect.warns("renewed: " + name, generator, dimension, "late-indices", words)
        .by("new-randomization");
  }

  /** Takes another seed for each block, in which the index starts again or goes on. */
  private static Generator renewed(Generator generator, long block, boolean restarts) {
    return Variants.of(
        (dimension, size, seed) ->
            new Variants.Indexed() {
              private long current = 0;
              private Variants.View view =
                  new Variants.View(generator, dimension, Hash.key(seed, 0));

              @Override
              void at(long wanted, double[] point) {
                if (wanted / block != current) {
                  current = wanted / block;
                  view = new Variants.View(generator, dimension, Hash.key(seed, current));
                }
                view.at(restarts ? wanted % block : wanted, point);
              }
            });
  }

  private static Generator oneTable() {
    Generator table = Variants.inNaturalOrder(Variants.reseeded(Variants.OWEN, seed -> 7));
    return Variants.of(
        (dimension, size, seed) ->
            Variants.edited(
                    Variants.reindexed(table, n -> shuffled(n, seed)),
                    (n, x, unused) ->
                        Arrays.setAll(x, j -> Variants.xor(x[j], Variants.uniform(seed, j))))
                .open(dimension, size, seed));
  }

  /** Flips each of 20 bits by a hash of those above it, so that aligned blocks stay together. */
  private static long shuffled(long index, long seed) {
    long flips = 0;
    for (int k = 0; k < 20; k++) {
      flips |= (Hash.at(Hash.key(seed, 100 + k), index >>> (k + 1)) & 1) << k;
    }
    return index ^ flips;
  }

  private static Generator withPlainAxis(Generator randomized, Generator plain, int axis) {
    return Variants.of(
        (dimension, size, seed) -> {
          Variants.View view = new Variants.View(plain, dimension, seed);
          double[] other = new double[dimension];
          return Variants.edited(
                  randomized,
                  (n, x, unused) -> {
                    view.at(n, other);
                    Arrays.setAll(x, j -> j == axis ? other[j] : x[j]);
                  })
              .open(dimension, size, seed);
        });
  }
}
