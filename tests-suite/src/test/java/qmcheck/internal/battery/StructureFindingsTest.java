package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static qmcheck.internal.recognition.Constructions.PRIMES;
import static qmcheck.internal.recognition.Constructions.binary;
import static qmcheck.internal.recognition.Constructions.permutedInverse;
import static qmcheck.internal.recognition.Constructions.radicalInverse;
import static qmcheck.internal.recognition.Constructions.reverseBits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.input.Input;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.recognition.Constructions;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.source.InProcessGenerator;

/** What the structure and claim checks say of constructions that are easily mistaken. */
class StructureFindingsTest {

  @ParameterizedTest
  @CsvSource({
    "1330, 1327, 19037, false",
    "1330, 1329, 10499, false",
    "40, 30, 1277, false",
    "30, 29, 1013, false",
    "150, 140, 1811, true"
  })
  void aMistypedBaseIsNamedByItsAxis(int dimension, int axis, int typed, boolean permuted) {
    int[] bases = PRIMES.clone();
    // 10499 is the base of an earlier axis, and the others are not.
    bases[axis] = typed;

    Result result =
        run(
            256,
            dimension,
            (n, j, seed) ->
                permuted ? permutedInverse(bases[j], n, j, false) : radicalInverse(bases[j], n));

    Finding finding = Runs.finding(result, "structure.bases");
    assertThat(finding.status()).isEqualTo(typed == 10499 ? Status.FAIL : Status.WARN);
    assertThat(finding.summary()).contains(Integer.toString(axis + 1), Integer.toString(typed));
    assertThat(result.subject().recognisedAs()).contains(Integer.toString(typed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"from the fifth", "one left out", "two swapped", "backwards"})
  void primesInAnotherOrderAreNoMistake(String order) {
    IntUnaryOperator rank =
        switch (order) {
          case "from the fifth" -> j -> j + 4;
          case "one left out" -> j -> j < 22 ? j : j + 1;
          case "two swapped" -> j -> j == 5 ? 17 : j == 17 ? 5 : j;
          default -> j -> 23 - j;
        };

    assertThat(
            Runs.suspects(
                run(512, 24, (n, j, seed) -> radicalInverse(PRIMES[rank.applyAsInt(j)], n))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8, 7, 409", "12, 11, 73", "16, 4, 101", "40, 30, 1009"})
  void oneBaseOfOnesOwnChoosingIsNoMistake(int dimension, int axis, int base) {
    Result result =
        run(2048, dimension, (n, j, seed) -> radicalInverse(j == axis ? base : PRIMES[j], n));

    assertThat(Runs.suspects(result)).isEmpty();
    assertThat(result.subject().recognisedAs()).contains(Integer.toString(base));
  }

  @ParameterizedTest
  @CsvSource({"3, 1024, 0", "5, 1000, 0", "6, 4096, 5"})
  void aDigitallyShiftedHammersleySetIsExplained(int dimension, int size, int ramp) {
    Result result =
        run(
            size,
            dimension,
            (n, j, seed) ->
                j == ramp
                    ? Variants.xor((double) n / size, Variants.uniform(size, j))
                    : permutedInverse(PRIMES[j < ramp ? j : j - 1], n, j, false));

    assertThat(Runs.suspects(result)).isEmpty();
    assertThat(result.subject().recognisedAs()).startsWith("Hammersley in bases 2, 3");
  }

  @ParameterizedTest
  @CsvSource({"1048576, PASS", "50331648, PASS", "4096, WARN", "1048577, WARN"})
  void aSkipOfLargeWholeBlocksIsANote(long skip, Status status) {
    Result result = quick(Variants.reindexed(Variants.SOBOL, n -> n + skip), 3, "structure.start");

    assertThat(Runs.finding(result, "structure.start").status()).isEqualTo(status);
    assertThat(result.notes().stream().anyMatch(note -> note.contains("skipped")))
        .isEqualTo(status == Status.PASS);
  }

  @ParameterizedTest
  @CsvSource({"4, 16384", "6, 8192"})
  void unpermutedLeadingZerosGiveNoOtherBase(int dimension, int size) {
    Result result =
        run(
            size,
            dimension,
            (n, j, seed) ->
                Variants.radicalInverse(PRIMES[j], n, d -> j == 0 ? 1 - d : 2 * d % PRIMES[j]));

    assertThat(result.subject().recognisedAs()).doesNotContainPattern("bases (4|8|16)");
  }

  @ParameterizedTest
  @CsvSource({"3, 49", "2, 25"})
  void wrongDigitsAreNoPermutation(int axis, int every) {
    Result result =
        run(
            8192,
            4,
            (n, j, seed) ->
                radicalInverse(PRIMES[j], j == axis && n > 0 && n % every == 0 ? n - every : n));

    assertThat(result.subject().recognisedAs()).startsWith("Halton").doesNotContain("permut");
    assertThat(Runs.finding(result, "structure.recognition").status()).isEqualTo(Status.FAIL);
  }

  @ParameterizedTest
  @CsvSource({"4, 0, 0", "6, 2, 0.5", "5, 4, 0"})
  void aConstantAxisHasNoBase(int dimension, int axis, double value) {
    Result result =
        run(1024, dimension, (n, j, seed) -> j == axis ? value : radicalInverse(PRIMES[j], n));

    assertThat(result.subject().recognisedAs()).endsWith("apart from dimension " + (axis + 1));
    assertThat(Runs.finding(result, "structure.bases").status()).isEqualTo(Status.PASS);
  }

  @ParameterizedTest
  @CsvSource({"3, 512, 0", "8, 4096, 0", "6, 1024, 5"})
  void anAxisOfEqualStepsBesideSobolsIsNoFlawedTable(int dimension, int size, int ramp) {
    long[][] columns = Constructions.sobol(JoeKuo.table(), dimension);
    Result result =
        run(
            size,
            dimension,
            (n, j, seed) ->
                j == ramp ? (double) n / size : binary(columns[j < ramp ? j : j - 1], n));

    assertThat(result.subject().recognisedAs()).isEqualTo("Digital net in base 2");
    assertThat(Runs.suspects(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 256", "5, 2048"})
  void aLatinHypercubeWithOnePermutationIsNoNet(int dimension, int size) {
    List<Integer> cells = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(cells, new Random(size));
    Result result =
        run(size, dimension, (n, j, seed) -> (cells.get((int) n) + Variants.uniform(n, j)) / size);

    assertThat(result.subject().recognisedAs()).isEqualTo("no known structure");
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 21})
  void aTableThatWrapsRoundIsOneFinding(int rows) {
    long[][] columns = Constructions.sobol(JoeKuo.table(), rows);
    Generator wrapped = Variants.formula((n, j, seed) -> binary(columns[j % rows], n));
    Result result =
        Runs.quick(
            Variants.of(wrapped::open, 2048, rows + 1, Claims.none()),
            rows + 1,
            List.of("axes.degenerate", "structure.table"));

    assertThat(Runs.finding(result, "structure.table").symptomOf()).isEqualTo("axes.degenerate");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "3, false", "9, true"})
  void haltonsDroppedFirstPointIsANote(int dimension, boolean permuted) {
    Result result =
        run(
            1024,
            dimension,
            (n, j, seed) ->
                permuted
                    ? permutedInverse(PRIMES[j], n + 1, j, false)
                    : radicalInverse(PRIMES[j], n + 1));

    assertThat(Runs.suspects(result)).isEmpty();
    assertThat(result.notes())
        .anyMatch(note -> note.contains("first point of the Halton sequence is dropped"));
  }

  @ParameterizedTest
  @CsvSource({"2, 77", "3, 10000"})
  void delayedHaltonAxesGiveTheDelay(int width, int delay) {
    Result result =
        run(
            1024,
            2 * width,
            (n, j, seed) -> radicalInverse(PRIMES[j % width], n + j / width * (long) delay));

    assertThat(Runs.finding(result, "structure.bases").summary())
        .isEqualTo(
            Text.format(
                "Dimension %d copies dimension 1, with a delay of %,d points.", width + 1, delay));
  }

  @ParameterizedTest
  @CsvSource({"2, 16", "5, 30", "12, 52"})
  void reversedBitsFail(int dimension, int bits) {
    long[][] columns = Constructions.sobol(JoeKuo.table(), dimension);

    Finding finding =
        Runs.finding(
            run(1024, dimension, (n, j, seed) -> reverseBits(binary(columns[j], n), bits)),
            "structure.recognition");

    assertThat(finding.status()).isEqualTo(Status.FAIL);
    assertThat(finding.causeId()).isEqualTo("reversed-bits");
    assertThat(finding.summary()).contains(bits + " bits");
  }

  @ParameterizedTest
  @CsvSource({
    "new-joe-kuo-5.21201, 12, Joe–Kuo D5",
    "new-joe-kuo-5.21201, 13, Joe–Kuo D5",
    "new-joe-kuo-7.21201, 15, Joe–Kuo D7",
    "new-joe-kuo-7.21201, 16, Joe–Kuo D7",
    "new-joe-kuo-7.21201, 100, Joe–Kuo D7",
    "joe-kuo-2003.1111, 20, Bratley–Fox",
    "joe-kuo-2003.1111, 32, Joe–Kuo 2003",
    "joe-kuo-other-4.5600, 9, Joe–Kuo other-4",
    "one-two.692, 8, OneTwo"
  })
  void aPublishedTableIsNamedAndPasses(String file, int dimension, String name) {
    long[][] columns = Constructions.sobol(table(file), dimension);

    Result result = run(2048, dimension, (n, j, seed) -> binary(columns[j], n));

    assertThat(result.subject().recognisedAs())
        .startsWith("Sobol', " + name)
        .doesNotContain("except");
    assertThat(Runs.suspects(result)).isEmpty();
    // Too few points to show the rows in which it leaves Joe–Kuo D6 are no ground for blame.
    assertThat(Runs.suspects(run(64, dimension, (n, j, seed) -> binary(columns[j], n)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"new-joe-kuo-7.21201, 37, Joe–Kuo D7", "joe-kuo-2003.1111, 9, Joe–Kuo 2003"})
  void aChangedRowOfAnotherTableIsFound(String file, int changed, String name) {
    DirectionTable table = table(file);
    long[] values = table.row(changed).initialValues();
    values[2] ^= 2;
    long[][] columns =
        Constructions.sobol(table.with(List.of(table.row(changed).withInitialValues(values))), 40);

    assertThat(
            Runs.finding(run(2048, 40, (n, j, seed) -> binary(columns[j], n)), "structure.table")
                .summary())
        .isEqualTo("The direction numbers are " + name + " except in dimension " + changed + ".");
  }

  @ParameterizedTest
  @CsvSource({
    "sobol-bits-reversed.txt, Reversed bits (32 in each coordinate)",
    "cascaded-sobol.dat, Digital net in base 2"
  })
  void awkwardFilesGetTheirTrueNames(String file, String name) {
    Generator generator = Generators.read(data().resolve("awkward").resolve(file));

    assertThat(quick(generator, generator.maxDimension(), "structure").subject().recognisedAs())
        .startsWith(name);
  }

  @ParameterizedTest
  @CsvSource({"3, 4", "5, 6", "7, 9"})
  void aFaureBaseBelowTheDimensionFails(int base, int dimension) {
    double[][] points = new double[1024][base];
    Variants.FAURE.open(base, points.length, 0).fill(points);

    Result result = run(points.length, dimension, (n, j, seed) -> points[(int) n][j % base]);

    assertThat(Runs.finding(result, "structure.bases").causeId()).isEqualTo("base-below-dimension");
  }

  /** Values in base 5 are short decimals, and exact all the same. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void faureInBase5KeepsItsClaimOfPrecision(int dimension) {
    assertThat(
            Runs.finding(quick(Variants.FAURE, dimension, "claims.precision"), "claims.precision")
                .status())
        .isEqualTo(Status.PASS);
  }

  private static Path data() {
    assumeTrue(Runs.publicData().isPresent(), "QMCHECK_PUBLIC_DATA is not set");
    return Runs.publicData().orElseThrow();
  }

  private static DirectionTable table(String file) {
    return ((Input.SobolTable) Inputs.read(data().resolve("sobol-tables").resolve(file))).table();
  }

  private static Result run(int size, int dimension, Variants.Formula formula) {
    return quick(
        Variants.of(Variants.formula(formula)::open, size, dimension, Claims.none()),
        dimension,
        "structure");
  }

  private static Result quick(Generator generator, int dimension, String only) {
    return Runs.run(
        new InProcessGenerator(generator), BatteryDefinition.QUICK, dimension, 1, List.of(only));
  }
}
