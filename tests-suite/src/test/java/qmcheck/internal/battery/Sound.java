package qmcheck.internal.battery;

import static qmcheck.internal.battery.Variants.SOBOL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.sobol.JoeKuo;
import umontreal.ssj.hups.DigitalNet;
import umontreal.ssj.hups.FaureSequence;
import umontreal.ssj.hups.HaltonSequence;
import umontreal.ssj.hups.PointSet;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.rng.MRG32k3a;

/** A generator that must never fail, with the start of what it is recognised as. */
record Sound(String name, Supplier<Generator> generator, String recognisedAs, boolean randomized) {

  static List<Sound> all() {
    List<Sound> all = new ArrayList<>(withoutData());
    Runs.publicData().ifPresent(data -> all.addAll(published(data)));
    return all;
  }

  static List<Sound> withoutData() {
    String d6 = "Sobol', Joe–Kuo D6, ";
    Generator natural = Variants.inNaturalOrder(SOBOL);
    return List.of(
        builtIn("sobol", d6 + "Gray-code order", false),
        builtIn("sobol-shift", d6 + "Gray-code order, digital shift", true),
        builtIn("sobol-lms", d6 + "Gray-code order, linear matrix scramble, digital shift", true),
        builtIn("sobol-owen", "Owen-scrambled net in base 2", true),
        builtIn("halton", "Halton in bases 2, 3, 5, …, 19", false),
        builtIn("halton-permuted", "Halton in bases 2, 3, 5, …, 19, digits permuted", true),
        builtIn("faure", "Faure in base 11, natural order", false),
        builtIn("faure-generalized", "Generalized Faure in base 11", true),
        builtIn("niederreiter", "Niederreiter in base 2", false),
        builtIn("hammersley", "Hammersley in bases 2, 3, 5, …, 17", false),
        builtIn("kronecker", "Kronecker sequence", false),
        new Sound("sobol, natural order", () -> natural, d6 + "natural order", false),
        new Sound(
            "sobol, natural order, Owen",
            () -> Variants.inNaturalOrder(Variants.OWEN),
            "Owen-scrambled net in base 2",
            true),
        new Sound(
            "sobol, natural order, digital shift",
            () -> Variants.inNaturalOrder(Generators.builtIn("sobol-shift")),
            d6 + "natural order, digital shift",
            true),
        new Sound(
            "sobol, no seek", () -> Variants.withoutSeek(SOBOL), d6 + "Gray-code order", false),
        new Sound(
            "sobol, linear scramble alone",
            Sound::linearScrambleAlone,
            d6 + "Gray-code order, linear matrix scramble",
            true),
        randomized("sobol", Randomization.SHIFT, d6 + "Gray-code order, shifted modulo 1"),
        randomized(
            "halton", Randomization.SHIFT, "Halton in bases 2, 3, 5, …, 19, shifted modulo 1"),
        randomized("halton", Randomization.OWEN, "Halton in bases 2, 3, 5, …, 19, nested"),
        randomized("faure", Randomization.OWEN, "Owen-scrambled net in base 11"),
        randomized("kronecker", Randomization.SHIFT, "Kronecker sequence"),
        new Sound(
            "halton, one permutation a base",
            Sound::onePermutation,
            "Halton in bases 2, 3, 5, …, 19, digits permuted",
            true),
        new Sound(
            "hammersley, jittered and shifted",
            () -> jitteredHammersley(1),
            "Hammersley in bases 2, 3, 5, …, 17",
            true),
        new Sound("Roberts's Kronecker steps", Sound::roberts, "Kronecker sequence", false),
        new Sound(
            "Roberts's Kronecker steps, no seek",
            () -> Variants.withoutSeek(roberts()),
            "Kronecker sequence",
            false),
        new Sound(
            "sobol, squeezed off the faces",
            () -> Variants.mapped(SOBOL, x -> 0.5 + (1 - 1e-7) * (x - 0.5)),
            d6 + "Gray-code order",
            false),
        new Sound(
            "halton, clamped",
            () -> Variants.mapped(Variants.HALTON, x -> Math.min(1 - 1e-6, Math.max(1e-6, x))),
            "Halton in bases 2, 3, 5, …, 19",
            false),
        new Sound(
            "sobol, clamped",
            () -> Variants.mapped(SOBOL, x -> Math.min(1 - 1e-7, Math.max(1e-7, x))),
            d6 + "Gray-code order",
            false),
        new Sound(
            "halton, leaped",
            () -> Variants.reindexed(Variants.HALTON, n -> 1999 * n),
            "Halton in bases 2, 3, 5, …, 19",
            false),
        new Sound("interlaced sobol, order 2", () -> interlaced(2), "Digital net in base 2", false),
        new Sound(
            "Commons Math Sobol'",
            () -> commonsMath(1000, s -> new SobolSequenceGenerator(s)::nextVector),
            d6 + "Gray-code order",
            false),
        new Sound(
            "Commons Math Halton",
            () -> commonsMath(40, s -> new HaltonSequenceGenerator(s)::nextVector),
            "Halton in bases 2, 3, 5, …, 19, digits permuted",
            false),
        new Sound(
            "SSJ Sobol'",
            () -> ssj(360, 1 << 30, (s, size, seed) -> new SobolSequence(30, 31, s)),
            "Sobol', Bratley–Fox",
            false),
        new Sound(
            "SSJ Sobol', scrambled and shifted",
            () ->
                ssj(360, 1 << 30, (s, size, seed) -> scrambled(new SobolSequence(30, 31, s), seed)),
            "Sobol', Bratley–Fox",
            true),
        new Sound(
            "SSJ Halton",
            () -> ssj(1000, 1 << 30, (s, size, seed) -> new HaltonSequence(s)),
            "Halton in bases 2, 3, 5, …, 19",
            false),
        new Sound(
            "SSJ Faure",
            () -> Variants.withoutSeek(ssjFaure()),
            "Faure in base 11, Gray-code order",
            false));
  }

  static List<Sound> published(Path data) {
    List<Sound> sounds = new ArrayList<>();
    for (String table : List.of("new-joe-kuo-5.21201", "new-joe-kuo-7.21201")) {
      Path file = data.resolve("sobol-tables").resolve(table);
      sounds.add(new Sound(table, () -> Generators.read(file), "Sobol'", false));
      sounds.add(
          new Sound(
              table + ", natural order",
              () -> Variants.inNaturalOrder(Generators.read(file)),
              "Sobol'",
              false));
      sounds.add(
          new Sound(
              table + ", lms",
              () ->
                  Generators.randomize(Generators.read(file), Randomization.LINEAR_MATRIX_SCRAMBLE),
              "Sobol'",
              true));
      sounds.add(
          new Sound(
              table + ", Owen",
              () -> Generators.randomize(Generators.read(file), Randomization.OWEN),
              "Owen-scrambled net",
              true));
    }
    for (String lattice :
        List.of("kuo.lattice-32001-1024-1048576.3600.txt", "mps.exod2_base2_m13.txt")) {
      Path file = data.resolve("lddata").resolve(lattice);
      sounds.add(
          new Sound(lattice, () -> Generators.read(file), "Rank-1 lattice with z = (1, ", false));
      sounds.add(
          new Sound(
              lattice + ", shifted",
              () -> Generators.randomize(Generators.read(file), Randomization.SHIFT),
              "Rank-1 lattice with z = (1, ",
              true));
    }
    for (String net :
        List.of(
            "lddata/sobol_alpha4_Bs64.first8.txt",
            "lddata/mps.nx_s5_alpha2_m32.txt",
            "lddata/mps.nx_b2_m30_s4_Cs.txt",
            "latnetbuilder/n_polynomial_lat.txt")) {
      sounds.add(
          new Sound(net, () -> Generators.read(data.resolve(net)), "Digital net in base 2", false));
    }
    return sounds;
  }

  /** Returns the dimensions wanted, each lowered to the generator's limit. */
  static int[] dimensions(Generator generator, int... wanted) {
    return Arrays.stream(wanted)
        .map(s -> Math.min(s, generator.maxDimension()))
        .distinct()
        .toArray();
  }

  @Override
  public String toString() {
    return name;
  }

  private static Sound builtIn(String id, String recognisedAs, boolean randomized) {
    return new Sound(id, () -> Generators.builtIn(id), recognisedAs, randomized);
  }

  private static Sound randomized(String id, Randomization randomization, String recognisedAs) {
    return new Sound(
        id + ", " + randomization.word(),
        () -> Generators.randomize(Generators.builtIn(id), randomization),
        recognisedAs,
        true);
  }

  /** Taking off the first point digit by digit takes off the shift. */
  static Generator linearScrambleAlone() {
    Generator lms = Generators.builtIn("sobol-lms");
    return Variants.of(
        (dimension, size, seed) -> {
          double[] shift = new double[dimension];
          lms.open(dimension, 1, seed).next(shift);
          return Variants.edited(
                  lms,
                  (n, point, unused) -> Arrays.setAll(point, j -> Variants.xor(point[j], shift[j])))
              .open(dimension, size, seed);
        });
  }

  /** Multiplies each digit by a random unit, which keeps 0 where it is. */
  private static Generator onePermutation() {
    int[] primes =
        IntStream.iterate(2, p -> org.apache.commons.math3.primes.Primes.nextPrime(p + 1))
            .limit(1000)
            .toArray();
    return Variants.formula(
        (n, j, seed) -> {
          int unit = 1 + (int) (Variants.uniform(seed, j) * (primes[j] - 1));
          return Variants.radicalInverse(primes[j], n, digit -> digit * unit % primes[j]);
        });
  }

  /** The first axis is (n + u^power)/N, which is unbiased for the power 1. */
  static Generator jitteredHammersley(double power) {
    Generator shifted = Generators.randomize(Variants.HALTON, Randomization.SHIFT);
    return Variants.of(
        (dimension, size, seed) -> {
          double jitter = Math.pow(Variants.uniform(seed, 77), power);
          return Variants.edited(
                  shifted,
                  (n, point, unused) -> {
                    System.arraycopy(point, 0, point, 1, dimension - 1);
                    point[0] = Math.min(Math.nextDown(1.0), (n + jitter) / size);
                  })
              .open(dimension, size, seed);
        },
        1 << 30,
        1000,
        Claims.none().withRandomized());
  }

  /** Powers of one root, which lie close together in high dimension, multiplied out in doubles. */
  private static Generator roberts() {
    return Variants.of(
        (dimension, size, seed) -> {
          double root = 2;
          for (int i = 0; i < 100; i++) {
            root = Math.pow(1 + root, 1.0 / (dimension + 1));
          }
          double ratio = 1 / root;
          double[] steps =
              DoubleStream.iterate(ratio, step -> step * ratio).limit(dimension).toArray();
          return Variants.formula((n, j, unused) -> (0.5 + n * steps[j]) % 1)
              .open(dimension, size, seed);
        });
  }

  /** Dick's higher-order net: the digits of successive Sobol' axes take turns. */
  static Generator interlaced(int order) {
    return Variants.of(
        (dimension, size, seed) -> {
          GeneratingMatrices sobol = JoeKuo.table().matrices(order * dimension);
          long[][] columns = new long[dimension][26];
          for (int j = 0; j < dimension; j++) {
            for (int k = 0; k < columns[j].length; k++) {
              for (int row = 0; row < 52; row++) {
                columns[j][k] |=
                    (long) sobol.entry(order * j + row % order, row / order, k) << (63 - row);
              }
            }
          }
          return Variants.net(columns).open(dimension, size, seed);
        },
        1 << 26,
        1000,
        Claims.none());
  }

  private static Generator commonsMath(int maxDimension, IntFunction<Supplier<double[]>> create) {
    return Variants.of(
        (dimension, size, seed) -> {
          Supplier<double[]> sequence = create.apply(dimension);
          return point -> System.arraycopy(sequence.get(), 0, point, 0, dimension);
        },
        1 << 21,
        maxDimension,
        Claims.none());
  }

  /** The sequence is sound, but its iterator steps wrongly after a jump. */
  static Generator ssjFaure() {
    return ssj(500, 1 << 21, (s, size, seed) -> new FaureSequence(1 << 21, s));
  }

  private interface SsjSet {
    PointSet create(int dimension, long size, long seed);
  }

  private static Generator ssj(int maxDimension, int maxSize, SsjSet set) {
    return Variants.of(
        (dimension, size, seed) -> stream(set.create(dimension, size, seed).iterator()),
        maxSize,
        maxDimension,
        Claims.none());
  }

  private static PointStream stream(PointSetIterator points) {
    return new SeekableStream() {
      @Override
      public void next(double[] point) {
        points.nextPoint(point, point.length);
      }

      @Override
      public void seek(long index) {
        points.setCurPointIndex((int) index);
      }
    };
  }

  private static PointSet scrambled(DigitalNet net, long seed) {
    MRG32k3a random = new MRG32k3a();
    random.setSeed(new SplittableRandom(seed).longs(6, 1, 1L << 31).toArray());
    net.leftMatrixScramble(random);
    net.addRandomShift(random);
    return net;
  }
}
