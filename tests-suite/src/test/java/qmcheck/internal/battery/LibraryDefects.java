package qmcheck.internal.battery;

import static qmcheck.internal.battery.Defect.errs;
import static qmcheck.internal.battery.Defect.fails;
import static qmcheck.internal.battery.Defect.warns;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;

/** Kinds of fault that public bug reports describe, each in several forms. */
final class LibraryDefects {
  private static final String DEGENERATE = "axes.degenerate";
  private static final String DUPLICATES = "axes.duplicates";
  private static final String LATE = "late-indices";
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19};

  private LibraryDefects() {}

  static List<Defect> all() {
    Generator kronecker = Generators.builtIn("kronecker");
    RuntimeException overrun = new ArrayIndexOutOfBoundsException("the limit is 2^18 points");
    return List.of(
        fails(
            "a jitter that is not uniform",
            Sound.jitteredHammersley(2),
            3,
            "randomization.bias",
            "dimension 1"),
        warns(
                "a counter that stops at the greatest int",
                Variants.reindexed(kronecker, n -> Math.min(n, Integer.MAX_VALUE)),
                3,
                LATE,
                "2^31")
            .by("index-bits"),
        fails(
                "four bits of the seed",
                Variants.reseeded(Generators.builtIn("sobol-shift"), seed -> seed & 15),
                5,
                "randomization.bias",
                "only 16 different")
            .by("few-randomizations"),
        fails(
                "the seed modulo 37",
                Variants.reseeded(Generators.builtIn("sobol-lms"), seed -> Math.floorMod(seed, 37)),
                3,
                "randomization.bias",
                "only 37 different")
            .by("few-randomizations"),
        fails(
                "a leap of 13 · 31",
                Variants.reindexed(HALTON, n -> 403 * n),
                6,
                "axes.stratification",
                "dimension 6",
                "the factor 13")
            .by("common-factor"),
        fails(
                "a leap of 5 · 101",
                Variants.reindexed(HALTON, n -> 505 * n + 1),
                7,
                "axes.stratification",
                "dimension 3",
                "the factor 5")
            .by("common-factor"),
        fails("a ramp that wraps round at 1,024", wrappingRamp(1024), 5, DUPLICATES, "period 2^10")
            .by("short-period"),
        fails("a ramp that wraps round at 1,000", wrappingRamp(1000), 4, DUPLICATES, "period 1,000")
            .by("short-period"),
        fails(
                "digit maps that merge the last digit of the sample too",
                mergedDigits(),
                3,
                DUPLICATES,
                "base 3")
            .by("permutation-not-one-to-one"),
        errs(
            "a crash that speaks of a limit",
            ContractDefects.failingFrom(1 << 18, overrun),
            2,
            LATE,
            "near index 2^18"),
        errs(
            "a crash that speaks of a limit, no seek",
            Variants.withoutSeek(ContractDefects.failingFrom(100_000, overrun)),
            5,
            LATE,
            "ArrayIndexOutOfBounds"),
        fails(
                "a buffer shared between threads",
                sharedBuffer(),
                3,
                "contract.threads",
                "at the same time")
            .by("thread-race"),
        warns(
                "Halton plus 1/(2N)",
                centred(HALTON, 0.5),
                4,
                "contract.size",
                "change with the size",
                "1/(2N)")
            .by("size-dependent-shift"),
        warns(
                "Kronecker plus 1/N",
                centred(kronecker, 1),
                7,
                "contract.size",
                "change with the size")
            .by("size-dependent-shift"),
        fails(
                "seek is wrong after a draw",
                seekAfterDraw(SOBOL),
                2,
                "contract.seek",
                "right on a fresh stream")
            .by("seek-after-draw"),
        fails(
                "seek is wrong after a draw",
                seekAfterDraw(HALTON),
                9,
                "contract.seek",
                "right on a fresh stream")
            .by("seek-after-draw"),
        fails(
                "three axes delayed by 10,000",
                delayed(SOBOL, 3, 10_000),
                6,
                DEGENERATE,
                "delay of 10,000",
                "dimensions 4 to 6")
            .by("delayed-axis"),
        fails("two axes delayed by 777", delayed(HALTON, 2, 777), 5, DEGENERATE, "delay of 777")
            .by("delayed-axis"),
        fails(
                "delayed past the sample",
                delayed(OWEN, 2, 300_001),
                4,
                DEGENERATE,
                "delay of 300,001")
            .by("delayed-axis"),
        fails("Kronecker in floats", floatKronecker(false), 4, LATE, "single precision")
            .by("single-precision"),
        fails(
                "Kronecker in floats, steps above 1",
                floatKronecker(true),
                8,
                DUPLICATES,
                "single precision")
            .by("single-precision"),
        fails(
                "extensible lattice, a component 2^10·z",
                extensible(1, 6229, 11_264),
                3,
                DUPLICATES,
                "factor 1024")
            .by("common-factor"),
        fails(
                "extensible lattice, a component 2^12·z",
                extensible(1, 12_288, 2691, 4955),
                4,
                DUPLICATES,
                "factor 4096")
            .by("common-factor"),
        fails(
                "12 digits on the first axis",
                shortAxis(0, 12),
                4,
                DUPLICATES,
                "Dimension 1 has period 2^12")
            .by("short-period"),
        fails(
                "5 digits on the third axis",
                shortAxis(2, 5),
                8,
                DUPLICATES,
                "Dimension 3 has period 5^5")
            .by("short-period"),
        fails(
                "12 digits on the second axis",
                shortAxis(1, 12),
                3,
                LATE,
                "Dimension 2 has period 3^12")
            .by("short-period"),
        fails("zeros past 12 dimensions", zerosPast(12, true), 16, DEGENERATE, "only 12 dimensions")
            .by("past-dimension-limit"),
        fails("zeros in the axes past 5", zerosPast(5, false), 6, DEGENERATE, "only 5 dimensions")
            .by("past-dimension-limit"),
        warns("Poisson disk", poissonDisk(), 2, "discrepancy.random", "cause is unknown"),
        fails(
                "zeros and one axis of junk past 3 dimensions",
                Variants.edited(
                    zerosPast(3, true),
                    (n, x, seed) -> {
                      if (x.length > 4) {
                        x[3] = 1e-7 * Variants.uniform(n, 0);
                      }
                    }),
                7,
                DEGENERATE,
                "only 3 dimensions")
            .by("past-dimension-limit"),
        fails(
            "a constant axis, seen as duplicates",
            Variants.onAxis(HALTON, 2, x -> 0),
            5,
            DUPLICATES,
            "cause is unknown"),
        fails("Poisson disk", poissonDisk(), 6, "axes.stratification", "cause is unknown"),
        warns(
                "a lattice with a triple on planes",
                lattice(16_381, 1, 6335, 2477, 2 * 6335 + 2477),
                4,
                "triples",
                "planes 2·x_2 + x_3 − x_4")
            .by("integer-relation"));
  }

  /** Gives the points i·z/n in natural order, whatever size is asked for. */
  static Generator lattice(int n, long... z) {
    return Variants.formula((i, j, seed) -> (double) (i % n * z[j] % n) / n);
  }

  private static Generator extensible(long... z) {
    return Variants.formula((n, j, seed) -> ((Long.reverse(n) * z[j]) >>> 11) * 0x1p-53);
  }

  static Generator centred(Generator sequence, double cells) {
    return Variants.of(
        (dimension, size, seed) ->
            Variants.mapped(sequence, x -> (x + cells / size) % 1).open(dimension, size, seed));
  }

  /** Fills the point from successive stretches of one narrow sequence. */
  static Generator delayed(Generator narrow, int width, long delay) {
    return Variants.of(
        (dimension, size, seed) -> {
          List<Variants.View> groups =
              IntStream.range(0, dimension)
                  .mapToObj(j -> new Variants.View(narrow, width, seed))
                  .toList();
          double[] part = new double[width];
          return new Variants.Indexed() {
            @Override
            void at(long wanted, double[] point) {
              for (int j = 0; j < dimension; j += width) {
                groups.get(j).at(wanted + j / width * delay, part);
                System.arraycopy(part, 0, point, j, Math.min(width, dimension - j));
              }
            }
          };
        });
  }

  static Generator zerosPast(int limit, boolean everyAxis) {
    return Variants.edited(
        SOBOL,
        (n, x, seed) -> Arrays.setAll(x, j -> (everyAxis ? x.length : j + 1) > limit ? 0 : x[j]));
  }

  /** Each point passes through one array that all streams share. */
  private static Generator sharedBuffer() {
    double[] shared = new double[1];
    return Variants.edited(
        SOBOL,
        (n, x, seed) -> {
          shared[0] = x[0];
          if (n < 64) {
            LockSupport.parkNanos(100_000);
          }
          x[0] = shared[0];
        });
  }

  private static Generator seekAfterDraw(Generator generator) {
    return Variants.of(
        (dimension, size, seed) ->
            new Variants.View(generator, dimension, seed) {
              @Override
              public void seek(long target) {
                index = index == 0 ? target : target + 1;
              }
            });
  }

  private static Generator floatKronecker(boolean wholePart) {
    return Variants.formula(
        (n, j, seed) ->
            (0.5f + (float) n * (float) (Math.sqrt(PRIMES[j]) % (wholePart ? 10 : 1))) % 1f);
  }

  /** Permuted Halton, with one axis cut to so many digits. */
  private static Generator shortAxis(int axis, int digits) {
    long period = Math.round(Math.pow(PRIMES[axis], digits));
    return Variants.formula(
        (n, j, seed) ->
            Variants.radicalInverse(
                PRIMES[j], j == axis ? n % period : n, d -> (PRIMES[j] - d) % PRIMES[j]));
  }

  /** Throws darts until 4,096 keep their distance. */
  private static Generator poissonDisk() {
    int count = 4096;
    Map<Integer, List<double[]>> sets = new ConcurrentHashMap<>();
    return Variants.of(
        (dimension, size, seed) -> {
          Iterator<double[]> points =
              sets.computeIfAbsent(dimension, s -> darts(s, count)).iterator();
          return point -> System.arraycopy(points.next(), 0, point, 0, dimension);
        },
        count,
        8,
        Claims.none());
  }

  private static List<double[]> darts(int dimension, int count) {
    double least = Math.pow(0.6 * Math.pow(count, -1.0 / dimension), 2);
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> kept = new ArrayList<>();
    while (kept.size() < count) {
      double[] dart = random.doubles(dimension).toArray();
      if (kept.stream().allMatch(point -> Math.pow(MathArrays.distance(point, dart), 2) >= least)) {
        kept.add(dart);
      }
    }
    return kept;
  }

  /** A Hammersley set that divides by a fixed size, whatever size is asked for. */
  private static Generator wrappingRamp(int size) {
    return Variants.formula(
        (n, j, seed) ->
            j == 0
                ? (double) (n % size) / size
                : Variants.radicalInverse(PRIMES[j - 1], n, digit -> digit));
  }

  /** Digits 0 and 1 have one image in base 3, so the first 65,536 values also have period 3^10. */
  private static Generator mergedDigits() {
    return Variants.formula(
        (n, j, seed) ->
            Variants.radicalInverse(PRIMES[j], n, digit -> j == 1 && digit == 1 ? 0 : digit));
  }
}
