package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.LimitException;
import qmcheck.generators.Generators;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;

/** What a run may say, and what it must not. */
class VerdictRulesTest {
  private static final long[] VECTOR = {1, 6229, 2691, 4955, 1105};

  @ParameterizedTest
  @ValueSource(strings = {"pairs", "triples"})
  void aRunThatJudgedNothingIsNoPass(String group) {
    Result result = Runs.quick(SOBOL, 1, List.of(group));
    Result comparison = Comparison.of(List.of(result, result), "");

    assertThat(List.of(result, comparison))
        .allSatisfy(
            one -> {
              assertThat(one.verdict()).isEqualTo(Verdict.SKIPPED);
              assertThat(one.headline()).doesNotContain("pass");
            });
  }

  @Test
  void aGeneratorThatCannotBeGivenAChanceIsNotBlamed() {
    Result missing =
        Runs.quick(
            Variants.of(
                (s, size, seed) -> {
                  throw new NoClassDefFoundError("org/example/Table");
                }),
            2,
            List.of());
    Result refusing =
        Runs.quick(
            Variants.of(
                (s, size, seed) -> {
                  throw new LimitException("40 dimensions");
                }),
            41,
            List.of());

    assertThat(List.of(missing.verdict(), refusing.verdict())).containsOnly(Verdict.SKIPPED);
    assertThat(missing.headline()).contains("org.example.Table").doesNotContain("--dim");
    assertThat(refusing.headline()).contains("40 dimensions", "--dim");
  }

  @ParameterizedTest
  @ValueSource(longs = {1000, 17_000, 300_000})
  void aStatedLimitPassesWithOrWithoutASeek(long limit) {
    Generator refusing = ContractDefects.failingFrom(limit, new LimitException("no"));

    for (Generator generator : List.of(refusing, Variants.withoutSeek(refusing))) {
      Result result = Runs.quick(generator, 2, List.of("contract", "precision", "late-indices"));
      assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 4, true", "2, 5, false"})
  void oneCauseGivesOneFinding(int limit, int dimension, boolean everyAxis) {
    Result result =
        Runs.quick(LibraryDefects.zerosPast(limit, everyAxis), dimension, Runs.ALL_BUT_CURVES);

    assertThat(Finding.gravestFirst(result.checks()))
        .extracting(Finding::id)
        .containsExactly("axes.degenerate");
    assertThat(Runs.finding(result, "axes.duplicates").status()).isEqualTo(Status.FAIL);
    assertThat(Runs.finding(result, "axes.duplicates").symptomOf()).isEqualTo("axes.degenerate");
  }

  @ParameterizedTest
  @CsvSource({"3, 4", "7, 9"})
  void theBaseThatMakesACopyIsItsCause(int base, int dimension) {
    double[][] points = new double[1024][base];
    Variants.FAURE.open(base, points.length, 0).fill(points);
    Generator wrapped = Variants.formula((n, j, seed) -> points[(int) n][j % base]);
    Result result =
        Runs.quick(
            Variants.of(wrapped::open, points.length, dimension, Claims.none()),
            dimension,
            List.of("axes", "structure"));

    assertThat(Finding.gravestFirst(result.checks()))
        .extracting(Finding::causeId)
        .containsExactly("base-below-dimension");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2", "0.25, 5"})
  void aRefutedClaimOfExtensibilityIsOneFinding(double cells, int dimension) {
    Generator generator =
        Variants.claiming(LibraryDefects.centred(HALTON, cells), Claims.none().withExtensible());
    Result result = Runs.quick(generator, dimension, List.of("contract.size", "claims.extensible"));

    assertThat(Runs.finding(result, "contract.size").symptomOf()).isEqualTo("claims.extensible");
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20})
  void aStridedSequenceIsOneFinding(int stride) {
    Result result =
        Runs.quick(
            Variants.reindexed(OWEN, n -> 4L * stride * n),
            4,
            List.of("axes.stratification", "discrepancy.random", "convergence"));

    assertThat(Finding.gravestFirst(result.checks())).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"1000, 3", "5000, 2"})
  void stepsWithFewDecimalsAreOneFindingAtTheirPeriod(int period, int dimension) {
    long[] steps = {617, 413, 731};
    Generator rational = Variants.formula((n, j, seed) -> n * steps[j] % period / (double) period);
    Result result = Runs.quick(rational, dimension, List.of("precision", "late-indices"));

    assertThat(Finding.gravestFirst(result.checks()))
        .extracting(Finding::summary)
        .containsExactly(
            Text.format("The generator silently repeats earlier points from index %,d.", period));
  }

  @Test
  void defectsOnDifferentAxesStayApart() {
    Generator twice = Variants.onAxis(Variants.onAxis(HALTON, 1, x -> x[1] / 2), 3, x -> 0.25);

    assertThat(Finding.gravestFirst(Runs.quick(twice, 4, List.of("axes")).checks()))
        .extracting(Finding::id)
        .containsExactly("axes.degenerate", "axes.stratification");
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "1000, 20"})
  void theHeadlineIsTheGravestFinding(int skipped, int dimension) {
    Generator allOnes =
        Variants.sobolWith(
            row -> row.withInitialValues(Arrays.stream(row.initialValues()).map(m -> 1).toArray()));

    Result result =
        Runs.quick(Variants.reindexed(allOnes, n -> n + skipped), dimension, List.of("structure"));

    assertThat(Runs.finding(result, "structure.start").status()).isEqualTo(Status.WARN);
    assertThat(result.headline()).contains("every initial value is 1");
  }

  @Test
  void aPassSaysWhatItCovered() {
    assertThat(Runs.quick(OWEN, 3, List.of("axes")).headline())
        .endsWith("on 16,384 points in 3 dimensions with seed 1.");
  }

  @ParameterizedTest
  @CsvSource({"true, seed-zero", "false, clock"})
  void aSeedFromAClockOfSecondsIsFoundHoweverFastTheRun(boolean onlyZero, String cause) {
    // The clock stands still unless the battery waits for it.
    AtomicLong millis = new AtomicLong();
    InstantSource clock = () -> Instant.ofEpochMilli(millis.addAndGet(1020));
    Generator generator =
        Variants.reseeded(OWEN, seed -> seed == 0 || !onlyZero ? 100 + millis.get() / 1000 : seed);
    Request request =
        new Request(
            BatteryDefinition.QUICK,
            2,
            1,
            List.of("contract.repeatability"),
            "subject",
            "",
            List.of());

    Result result =
        BatteryRun.run(
            new InProcessGenerator(generator), Plugins.NONE, request, ParallelRunner.SERIAL, clock);

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Runs.gravest(result).causeId()).isEqualTo(cause);
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "9000, 2"})
  void aScrambledZeroGetsANote(int index, int axis) {
    List<String> only = List.of("contract.repeatability");

    assertThat(Runs.quick(ContractDefects.valueAt(OWEN, index, axis, 0), 3, only).notes())
        .singleElement()
        .asString()
        .contains("Φ⁻¹", "dimension " + (axis + 1));
    assertThat(Runs.quick(SOBOL, 3, only).notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "wraps, 16384",
    "wraps, 4093",
    "wraps, 32768",
    "ends, 16381",
    "one size, 16384",
    "least size, 16384"
  })
  @Tag("slow")
  void aLatticeOfSomeSizesOnlyGetsTheVerdictOfItsFile(String kind, int size) {
    Generator points = LibraryDefects.lattice(size, VECTOR);
    Generator generator =
        switch (kind) {
          case "wraps" -> points;
          case "ends" -> Variants.edited(points, (n, x, seed) -> refuseIf(n >= size));
          default ->
              Variants.of(
                  (s, asked, seed) -> {
                    refuseIf(kind.equals("one size") ? asked != size : asked < 1024);
                    return LibraryDefects.lattice((int) asked, VECTOR).open(s, asked, seed);
                  });
        };
    GuardedGenerator file =
        new InProcessGenerator(
            Variants.of(Variants.withoutSeek(points)::open, size, 4, Claims.none()), Set.of());

    Result result = Runs.quick(generator, 4, Runs.ALL_BUT_CURVES);

    assertThat(Runs.suspects(result))
        .isEqualTo(
            Runs.suspects(Runs.run(file, BatteryDefinition.QUICK, 4, 1, Runs.ALL_BUT_CURVES)));
    assertThat(result.verdict()).isNotEqualTo(Verdict.FAIL);
  }

  @Test
  void aSequenceWithALeastSizeIsStillASequence() {
    Generator generator =
        Variants.of(
            (s, asked, seed) -> {
              refuseIf(asked < 1000);
              return OWEN.open(s, asked, seed);
            });

    Result result = Runs.quick(generator, 2, List.of("contract", "late-indices", "randomization"));

    assertThat(result.checks()).extracting(Finding::status).containsOnly(Status.PASS);
  }

  @Test
  void aNetThatIsCentredInItsCellsIsNotWarnedOfItsSize() {
    assertThat(
            Runs.quick(LibraryDefects.centred(SOBOL, 0.5), 3, List.of("contract.size")).verdict())
        .isEqualTo(Verdict.SKIPPED);
  }

  @ParameterizedTest
  @CsvSource({"faure, 16, '4,913'", "faure, 5, '15,625'", "faure-generalized, 11, '14,641'"})
  void faureIsJudgedAtPowersOfItsBase(String id, int dimension, String size) {
    Result result =
        Runs.quick(
            Generators.builtIn(id), dimension, List.of("convergence", "randomization.variance"));

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    assertThat(Runs.finding(result, "convergence").summary()).contains("At N = " + size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol-lms", "sobol-owen"})
  void noRateIsGivenFromAFewSeeds(String id) {
    Result result =
        Runs.quick(Generators.builtIn(id), 3, List.of("convergence", "randomization.variance"));

    assertThat(result.checks()).extracting(Finding::summary).noneMatch(text -> text.contains("N^"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aHoleIsShownByABoxThatIsEmpty(int axis) {
    Generator bent =
        Variants.onAxis(HALTON, axis, x -> (x[1 - axis] * x[1 - axis] + x[axis] / 2) % 1);

    Finding finding = Runs.gravest(Runs.quick(bent, 2, List.of("pairs.coverage")));

    assertThat(finding.witness()).contains("holds 0 ");
    assertThat(finding.causeId()).isIn(null, "integer-relation");
  }

  private static void refuseIf(boolean condition) {
    if (condition) {
      throw new IllegalArgumentException("that size is not supported");
    }
  }
}
