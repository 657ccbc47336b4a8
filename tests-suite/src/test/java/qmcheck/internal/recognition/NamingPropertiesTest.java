package qmcheck.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.recognition.Constructions.PRIMES;
import static qmcheck.internal.recognition.Constructions.binary;
import static qmcheck.internal.recognition.Constructions.gray;
import static qmcheck.internal.recognition.Constructions.nestedFlips;
import static qmcheck.internal.recognition.Constructions.owen;
import static qmcheck.internal.recognition.Constructions.permutedInverse;
import static qmcheck.internal.recognition.Constructions.radicalInverse;
import static qmcheck.internal.recognition.Constructions.recognize;
import static qmcheck.internal.recognition.Constructions.reverseBits;
import static qmcheck.internal.recognition.Constructions.tent;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.LatticeVector;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.random.Hash;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.recognition.Constructions.Coordinate;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.Gf2Polynomials;
import qmcheck.internal.sobol.JoeKuo;

/** A construction with random parameters gets its own name, and a near miss gets no other's. */
@PropertyDefaults(tries = 4)
class NamingPropertiesTest {
  private static final int SIZE = 1024;
  private static final long[][] D6 = Constructions.sobol(JoeKuo.table(), 30);

  @Property(seed = "1")
  void sobolIsKnownByItsRecurrencesInAnyOrder(
      @ForAll @IntRange(min = 6, max = 30) int dimension,
      @ForAll boolean scrambled,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] polynomials = Gf2Polynomials.firstPrimitive(36);
    int[] order = random.ints(0, polynomials.length).distinct().limit(dimension).toArray();
    long[][] columns =
        Constructions.sobol(
            d -> Constructions.randomRow(d, polynomials[order[d - 1]], random), dimension);
    Arrays.setAll(
        columns, j -> scrambled ? Constructions.linearScramble(columns[j], random) : columns[j]);

    assertThat(name(dimension, (n, j) -> binary(columns[j], gray(n))))
        .isEqualTo(
            "Sobol', direction numbers of no known table, Gray-code order"
                + (scrambled ? ", linear matrix scramble" : ""));
  }

  /** Row u of block q holds the Laurent series of x^(e − 1 − u) / p^(q + 1), by long division. */
  private static long[] laurentColumns(long polynomial) {
    int degree = Gf2Polynomials.degree(polynomial);
    long[] columns = new long[D6[0].length];
    long power = 1;
    for (int row = 0; row < 32; row++) {
      if (row % degree == 0) {
        long product = 0;
        for (long rest = polynomial; rest != 0; rest &= rest - 1) {
          product ^= power * Long.lowestOneBit(rest);
        }
        power = product;
      }
      long remainder = 1L << (degree - 1 - row % degree);
      for (int k = 0; k < Math.min(32, columns.length); k++) {
        remainder <<= 1;
        if (Long.highestOneBit(remainder) == Long.highestOneBit(power)) {
          remainder ^= power;
          columns[k] |= Long.MIN_VALUE >>> row;
        }
      }
    }
    return columns;
  }

  @Property(seed = "11")
  void niederreitersFirstFormIsNotTakenForSobol(
      @ForAll @IntRange(min = 4, max = 30) int dimension,
      @ForAll boolean scrambled,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[][] columns =
        Arrays.stream(Gf2Polynomials.firstIrreducible(dimension))
            .mapToObj(NamingPropertiesTest::laurentColumns)
            .map(matrix -> scrambled ? Constructions.linearScramble(matrix, random) : matrix)
            .toArray(long[][]::new);

    assertThat(name(dimension, (n, j) -> binary(columns[j], n)))
        .isEqualTo(
            "Niederreiter in base 2, natural order"
                + (scrambled ? ", linear matrix scramble" : ""));
  }

  @Example
  void aReduciblePolynomialIsNamedAsAnException() {
    long[][] columns =
        LongStream.of(0b10, 0b11, 0b111, 0b1011, 0b10101, 0b11001)
            .mapToObj(NamingPropertiesTest::laurentColumns)
            .toArray(long[][]::new);

    assertThat(name(columns.length, (n, j) -> binary(columns[j], n)))
        .isEqualTo(
            "Niederreiter in base 2, with no irreducible polynomial in dimension 5, natural order");
  }

  @Property(seed = "2")
  void reorderedRowsAreNoFlawedCopy(
      @ForAll @IntRange(min = 1, max = 10) int first,
      @ForAll @IntRange(min = 11, max = 19) int second) {
    assertThat(name(20, (n, j) -> binary(D6[j == first ? second : j == second ? first : j], n)))
        .isEqualTo("Sobol', rows of Joe–Kuo D6 in another order, natural order");
  }

  /** A cascaded set has Sobol's upper factors and other points. */
  @Property(seed = "3")
  void aScrambleOfSomeAxesIsNeverPlainSobol(
      @ForAll @IntRange(min = 2, max = 8) int dimension, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[][] columns = new long[dimension][];
    Arrays.setAll(columns, j -> j == 0 ? D6[0] : Constructions.linearScramble(D6[j], random));

    assertThat(name(dimension, (n, j) -> binary(columns[j], n))).isEqualTo("Digital net in base 2");
  }

  @Property(seed = "4")
  void interlacingGivesItsOrder(
      @ForAll @IntRange(min = 2, max = 4) int order,
      @ForAll @IntRange(min = 1, max = 5) int dimension) {
    long[][] columns = new long[dimension][];
    Arrays.setAll(columns, j -> Constructions.interlace(D6, order * j, order));

    assertThat(name(dimension, (n, j) -> binary(columns[j], n)))
        .isEqualTo(
            "Digital net in base 2, interlaced with order "
                + order
                + " from Sobol', Joe–Kuo D6, natural order");
  }

  @Property(seed = "5")
  void reversedBitsAreToldFromAWrongScale(
      @ForAll @IntRange(min = 12, max = 52) int bits,
      @ForAll @IntRange(min = 2, max = 9) int dimension) {
    assertThat(name(dimension, (n, j) -> reverseBits(binary(D6[j], n), bits)))
        .startsWith("Reversed bits (" + bits + " in each coordinate): Sobol'");
    assertThat(name(dimension, (n, j) -> Math.scalb(binary(D6[j], n), 10 - bits)))
        .doesNotContain("Reversed", "Sobol'", "lattice");
  }

  @Property(seed = "6")
  void paddedGroupsGiveTheirWidth(
      @ForAll @IntRange(min = 2, max = 4) int width,
      @ForAll @IntRange(min = 5, max = 11) int dimension,
      @ForAll long seed) {
    PaddedNets padded =
        (PaddedNets)
            recognize(
                    dimension,
                    SIZE,
                    (n, j) ->
                        owen(
                            binary(D6[j % width], nestedFlips(n, 32, ~seed + j / width)), seed + j))
                .structure();

    assertThat(padded.groups())
        .containsExactly(
            IntStream.iterate(dimension, left -> left > 0, left -> left - width)
                .map(left -> Math.min(left, width))
                .toArray());
    assertThat(name(dimension, (n, j) -> owen(binary(D6[j % width], n), seed + j)))
        .isEqualTo("Owen-scrambled net in base 2");
  }

  @Property(seed = "7")
  void oneSpoiltAxisIsNeitherPaddingNorANet(
      @ForAll @IntRange(max = 6) int spoilt, @ForAll long seed) {
    assertThat(
            name(
                7,
                (n, j) ->
                    owen(binary(D6[j], j == spoilt ? nestedFlips(n, 32, ~seed) : n), seed + j)))
        .isEqualTo("Axes stratified in base 2");
  }

  @Property(seed = "8")
  void aShuffledIndexIsNoScramble(@ForAll boolean inBlocks, @ForAll long seed) {
    LongUnaryOperator index =
        n -> inBlocks ? nestedFlips(n, 10, seed) : Permutation.apply(seed, SIZE, n);
    String shuffle = inBlocks ? "index shuffled in blocks" : "index shuffled";

    assertThat(name(5, (n, j) -> binary(D6[j], index.applyAsLong(n))))
        .isEqualTo("Sobol', Joe–Kuo D6, " + shuffle);
    assertThat(name(5, (n, j) -> owen(binary(D6[j], index.applyAsLong(n)), ~seed + j)))
        .isEqualTo("Owen-scrambled net in base 2, " + shuffle);
  }

  @Property(seed = "9")
  void delayedCopiesAreNoScramble(
      @ForAll @IntRange(min = 1, max = 4) int width,
      @ForAll @IntRange(min = 1, max = 20_000) int delay) {
    assertThat(name(2 * width, (n, j) -> binary(D6[j % width], gray(n + j / width * (long) delay))))
        .doesNotContain("Owen", "padded");
  }

  @Property(seed = "10")
  void aRandomStartKeepsTheBases(
      @ForAll @IntRange(min = 2, max = 40) int dimension, @ForAll long seed) {
    long[] starts = new SplittableRandom(seed).longs(dimension, 0, 1L << 32).toArray();

    Recognition found =
        recognize(dimension, SIZE, (n, j) -> radicalInverse(PRIMES[j], n + starts[j]));

    assertThat(((RadicalInverses) found.structure()).bases())
        .isEqualTo(Arrays.copyOf(PRIMES, dimension));
    assertThat(found.describe()).endsWith(PRIMES[dimension - 1] + ", with a random start");
  }

  @Property(seed = "11")
  void aFaultyCarryGivesTheTrueBasesAndNoOffset(
      @ForAll @IntRange(min = 2, max = 7) int dimension, @ForAll long seed) {
    Recognition found =
        recognize(dimension, SIZE, (n, j) -> permutedInverse(PRIMES[j], n, seed + j, true));

    assertThat(((RadicalInverses) found.structure()).bases())
        .isEqualTo(Arrays.copyOf(PRIMES, dimension));
    assertThat(found.describe()).doesNotContain("skipped", "dropped", "apart");
  }

  @Property(seed = "12")
  void permutedHaltonGivesItsOffset(@ForAll @IntRange(max = 5000) int offset, @ForAll long seed) {
    RadicalInverses halton =
        (RadicalInverses)
            recognize(5, SIZE, (n, j) -> permutedInverse(PRIMES[j], n + offset, seed + j, false))
                .structure();

    assertThat(halton.digits()).isEqualTo(RadicalInverses.DigitMap.PERMUTED);
    assertThat(halton.offset()).isEqualTo(offset);
  }

  @Property(seed = "13")
  void aHaltonAxisWithTooFewDigitsGivesItsPeriod(
      @ForAll @IntRange(min = 4, max = 9) int digits, @ForAll long seed) {
    Recognition found =
        recognize(
            4,
            SIZE,
            (n, j) -> permutedInverse(PRIMES[j], j == 0 ? n % (1 << digits) : n, seed + j, false));

    assertThat(found.axes().stream().map(axis -> axis.orElseThrow().period()))
        .containsExactly(1L << digits, 0L, 0L, 0L);
    assertThat(found.describe())
        .isEqualTo("Halton in bases 2, 3, 5, 7, digits permuted, too few digits in dimension 1");
  }

  @Property(seed = "14")
  void aTentTransformedLatticeGivesItsVectorUpToSign(
      @ForAll boolean extensible, @ForAll boolean shifted, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] z = random.longs(5, 0, SIZE / 2).map(k -> 2 * k + 1).toArray();
    double[] shift = random.doubles(5).map(u -> shifted ? u : 0).toArray();
    Coordinate lattice =
        (n, j) ->
            tent((extensible ? radicalInverse(2, n) : (double) n / SIZE) * z[j] % 1 + shift[j]);

    Recognition found = recognize(5, SIZE, lattice);

    LatticeVector vector = ((Lattice) ((Tent) found.structure()).inner()).vector();
    assertThat(IntStream.range(0, 5).mapToLong(vector::component).toArray())
        .isEqualTo(Arrays.stream(z).map(k -> Math.min(k, SIZE - k)).toArray());
    assertHoldsLater(found, lattice);
  }

  @Property(seed = "15")
  void antitheticPairsKeepTheirConstruction(@ForAll boolean halton, @ForAll long seed) {
    Coordinate half =
        (n, j) ->
            halton
                ? permutedInverse(PRIMES[j], n, seed + j, false)
                : owen(binary(D6[j], n), seed + j);
    Coordinate paired = (n, j) -> n % 2 == 0 ? half.at(n / 2, j) : 1 - half.at(n / 2, j);

    Recognition found = recognize(4, SIZE, paired);

    assertThat(found.describe())
        .isEqualTo(
            (halton
                    ? "Halton in bases 2, 3, 5, 7, digits permuted"
                    : "Owen-scrambled net in base 2")
                + ", in antithetic pairs");
    assertHoldsLater(found, paired);
  }

  @Property(seed = "16")
  void aLatticeInGrayCodeOrderIsNoNet(
      @ForAll @IntRange(min = 1000, max = 1024) int size, @ForAll long seed) {
    long[] z = new SplittableRandom(seed).longs(4, 0, SIZE / 2).map(k -> 2 * k + 1).toArray();

    assertThat(recognize(4, size, (n, j) -> radicalInverse(2, gray(n)) * z[j] % 1).describe())
        .doesNotContainIgnoringCase("net");
  }

  @Property(seed = "17")
  void roundedSobolIsStillSobol(
      @ForAll @IntRange(min = 4, max = 9) int decimals,
      @ForAll @IntRange(min = 64, max = SIZE) int size) {
    double scale = Math.pow(10, decimals);

    assertThat(
            recognize(6, size, (n, j) -> Math.rint(binary(D6[j], gray(n)) * scale) / scale)
                .describe())
        .isEqualTo("Sobol', Joe–Kuo D6, Gray-code order");
  }

  @Property(seed = "18")
  void aShiftThatChangesIsSaidToChange(@ForAll long seed) {
    long[][] shifts = new long[3][];
    Arrays.setAll(shifts, j -> new SplittableRandom(seed + j).longs(4, 0, 1L << 32).toArray());

    assertThat(
            name(
                3,
                (n, j) ->
                    ((long) (binary(D6[j], n) * 0x1p32) ^ shifts[j][(int) n / 256]) * 0x1p-32))
        .endsWith("a digital shift that changes every 256 points");
  }

  @Property(seed = "19")
  void constantPointsHaveNoStructure(
      @ForAll @IntRange(min = 1, max = 13) int dimension, @ForAll @IntRange(max = 3) int quarters) {
    assertThat(name(dimension, (n, j) -> quarters / 4.0)).isEqualTo("no known structure");
  }

  @Property(seed = "20")
  void aLeapIsNoScramble(
      @ForAll @IntRange(min = 20, max = 5000) int least, @ForAll @IntRange(max = 9) int start) {
    int leap = Primes.nextPrime(least);
    int[] bases = {2, 3, 5, 7};

    assertThat(name(4, (n, j) -> radicalInverse(bases[j], start + leap * n)))
        .isEqualTo(Text.format("Halton in bases 2, 3, 5, 7, leaped by %,d", leap));
  }

  @Property(seed = "21")
  void onePermutationForEachDigitIsNotOwens(@ForAll boolean larger, @ForAll long seed) {
    int base = larger ? 11 : 7;
    int size = base * base * base * 3;
    double[][] faure = PointSets.first(Generators.builtIn("faure"), base, size, 0);
    Coordinate permuted =
        (n, j) -> {
          long digits = Math.round(faure[(int) n][j] * Math.pow(base, 4));
          double x = 0.5;
          for (int k = 0; k < 4; k++, digits /= base) {
            x = (Permutation.apply(Hash.key(seed, 4L * j + k), base, digits % base) + x) / base;
          }
          return x;
        };

    assertThat(recognize(base, size, permuted).describe())
        .isEqualTo("Net in base " + base + ", digits permuted");
  }

  /** The rule that was learnt accepts late points, and refuses one that was moved. */
  private static void assertHoldsLater(Recognition found, Coordinate coordinate) {
    long start = 999_001;
    double[] late = Constructions.axes(2, 600, (n, j) -> coordinate.at(start + n, j))[1];
    AxisModel rule = found.axes().get(1).orElseThrow();
    assertThat(rule.verify(start, late, 1e-9)).isEmpty();
    late[301] = (late[301] + 0.37) % 1;
    assertThat(rule.verify(start, late, 1e-9)).isNotEmpty();
  }

  private static String name(int dimension, Coordinate coordinate) {
    return recognize(dimension, SIZE, coordinate).describe();
  }
}
