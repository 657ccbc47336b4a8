package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.check.speed.TimingCheck;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;

class BatteryRunTest {
  private static final List<String> LATE = List.of("late-indices");

  @ParameterizedTest
  @CsvSource({"sobol, PASS", "halton, WARN", "random, FAIL"})
  @Tag("slow")
  void theYardsticksGetTheirVerdicts(String id, Verdict verdict) {
    Result result = quick(new InProcessGenerator(Generators.builtIn(id)), 32);

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(verdict);
    assertThat(result.checks())
        .extracting(Finding::id)
        .isEqualTo(BatteryDefinition.QUICK.checkIds());
  }

  @Test
  void aUserReadsWhatTheSourceIs() {
    Result result =
        Runs.standard(
            Variants.reindexed(SOBOL, n -> n + 1),
            8,
            1,
            List.of("structure.start", "pairs.t-values"));

    assertThat(result.subject().recognisedAs())
        .isEqualTo("Sobol', Joe–Kuo D6, Gray-code order, first point dropped");
    assertThat(Runs.finding(result, "pairs.t-values").status())
        .as("the realigned points")
        .isEqualTo(Status.PASS);
    assertThat(Runs.finding(result, "structure.start").command())
        .isEqualTo("qmcheck run subject --only structure.start");
  }

  @Test
  @Tag("slow")
  void theSameSeedGivesTheSameResultOnAnyNumberOfThreads() {
    List<String> untimed =
        BatteryDefinition.QUICK.checkIds().stream()
            .filter(id -> !id.equals(TimingCheck.ID))
            .toList();
    Request request = new Request(BatteryDefinition.QUICK, 5, 7, untimed, "subject", "", List.of());

    Result one =
        BatteryRun.run(new InProcessGenerator(OWEN), Plugins.NONE, request, ParallelRunner.SERIAL);
    Result three =
        BatteryRun.run(
            new InProcessGenerator(OWEN),
            Plugins.NONE,
            request,
            new ParallelRunner(3, Progress.NONE));

    assertThat(three).usingRecursiveComparison().isEqualTo(one);
  }

  @Test
  void theOtherChecksStillRunOnThePointsBeforeAFault() {
    Result result =
        quick(
            new InProcessGenerator(
                ContractDefects.failingFrom(5000, new IllegalStateException("boom at 5000"))),
            3);

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.checks())
        .filteredOn(finding -> finding.status() == Status.ERROR)
        .extracting(Finding::id)
        .containsExactly("contract.range");
    assertThat(Runs.finding(result, "pairs.discrepancy").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aFaultIsReportedEvenIfOnlyAnotherCheckIsAskedFor() {
    Result result =
        Runs.standard(
            ContractDefects.failingFrom(0, new IllegalStateException("boom")),
            2,
            1,
            List.of("convergence"));

    assertThat(result.checks()).singleElement().extracting(Finding::status).isEqualTo(Status.ERROR);
  }

  @ParameterizedTest
  @ValueSource(longs = {1 << 12, 1_000_000, 1 << 24, 1L << 31})
  void aClearRefusalPasses(long limit) {
    Generator refusing =
        ContractDefects.failingFrom(
            limit, new IllegalStateException("At most " + limit + " points are supported"));

    assertThat(Runs.standard(refusing, 2, 1, Runs.CAN_FAIL).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aDeclaredLimitIsKept() {
    Generator wrapping = Variants.reindexed(SOBOL, n -> n % (1 << 22));
    Result result =
        Runs.standard(Variants.of(wrapping::open, 1 << 22, 8, Claims.none()), 3, 1, LATE);

    assertThat(result.checks().get(0).status()).isEqualTo(Status.PASS);
    assertThat(result.checks().get(0).summary()).contains("declared limit of 2^22");
  }

  @Test
  void aSourceWithNoSeekIsDrawnPastAMillionPoints() {
    Finding late =
        Runs.run(
                new InProcessGenerator(Variants.withoutSeek(HALTON)),
                BatteryDefinition.QUICK,
                9,
                1,
                LATE)
            .checks()
            .get(0);

    assertThat(late.summary()).contains("went on to index 1,050,623");
    assertThat(late.summary()).contains("has no seek", "4 dimensions");
  }

  @Test
  void aSeekThatWalksSkipsTheProbesAndFailsNothing() {
    Generator walking =
        Variants.of(
            (dimension, size, seed) ->
                new Variants.View(OWEN, dimension, seed) {
                  @Override
                  public void seek(long target) {
                    for (index = 0; index < target; ) {
                      next(new double[dimension]);
                    }
                  }
                });

    Finding late =
        Runs.run(new InProcessGenerator(walking), BatteryDefinition.QUICK, 2, 1, LATE)
            .checks()
            .get(0);

    assertThat(late.status()).isEqualTo(Status.PASS);
    assertThat(late.summary()).contains("seeks too slowly");
  }

  @Test
  void checksThatDoNotApplyAreNoGap() {
    Result result =
        Runs.run(file(points(HALTON, 4096, 2, x -> x)), BatteryDefinition.QUICK, 2, 1, List.of());

    assertThat(result.headline()).contains("passes all").doesNotContain("Little was tested");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 50})
  void aFileOfFewPointsSaysHowLittleWasTested(int size) {
    Result result =
        Runs.run(
            file(points(HALTON, size, 3, x -> x)), BatteryDefinition.STANDARD, 3, 1, List.of());

    assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
    assertThat(result.headline()).contains("Little was tested");
    assertThat(result.notes())
        .anySatisfy(note -> assertThat(note).contains("With only " + size + " point"));
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, Joe–Kuo D6",
    "sobol-lms, linear matrix scramble",
    "sobol-shift, digital shift",
    "sobol-owen, Owen",
    "halton, Halton",
    "faure, Faure",
    "kronecker, Kronecker"
  })
  @Tag("slow")
  void sixDecimalsChangeNeitherStructureNorVerdict(String id, String recognised) {
    Result result =
        quick(
            file(
                points(
                    Generators.builtIn(id),
                    4096,
                    6,
                    x -> Math.min(0.999999, Math.rint(x * 1e6) / 1e6))),
            6);

    assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
    assertThat(result.subject().recognisedAs())
        .contains(recognised)
        .doesNotContain("apart from", "except");
  }

  @ParameterizedTest
  @CsvSource({
    "halton, 64, 10",
    "halton, 256, 100",
    "halton, 5000, 50",
    "hammersley, 50, 16",
    "faure, 50, 100",
    "sobol, 64, 300"
  })
  void basesAsLargeAsTheFileAreNoDefect(String id, int size, int dimension) {
    GuardedGenerator floats = file(points(Generators.builtIn(id), size, dimension, x -> (float) x));

    Result result = Runs.run(floats, BatteryDefinition.QUICK, dimension, 1, Runs.CAN_FAIL);

    assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "sobol-owen, 4096, false",
    "halton, 5000, false",
    "faure, 2000, false",
    "random, 4096, true",
    "latin-hypercube, 1024, true"
  })
  @Tag("slow")
  void aFileInAnyOrderIsJudgedAsASet(String id, int size, boolean fails) {
    double[][] points = points(Generators.builtIn(id), size, 12, x -> x);
    Collections.shuffle(Arrays.asList(points), new Random(1));

    Result result = quick(file(points), 12);

    assertThat(result.verdict() == Verdict.FAIL).as(Runs.suspects(result)).isEqualTo(fails);
  }

  @Test
  @Tag("slow")
  void theStartOfALatticeTooLargeToHoldIsNotTakenForTheWhole() {
    int size = 100_000_007;
    long[] vector = {1, 38_196_603};
    Generator lattice = Variants.formula((n, j, seed) -> (double) (n * vector[j] % size) / size);

    Result result =
        Runs.standard(Variants.of(lattice::open, size, 2, Claims.none()), 2, 1, Runs.CAN_FAIL);

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.WARN);
    assertThat(result.notes())
        .anySatisfy(note -> assertThat(note).contains("first 65,536 of 100,000,007"));
  }

  @Test
  void aGeneratorOfOnePointIsNotBlamedAndOneOfNoneIsRefused() {
    GuardedGenerator one = new InProcessGenerator(Variants.of(SOBOL::open, 1, 2, Claims.none()));
    GuardedGenerator none = new InProcessGenerator(Variants.of(SOBOL::open, 0, 2, Claims.none()));

    Result result = quick(one, 2);

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    assertThatThrownBy(() -> quick(none, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no points");
  }

  @Test
  void anUnknownCheckIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> BatteryDefinition.QUICK.select(List.of("contract.rang"), List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("contract.range");
  }

  @Test
  void sobolScaledByAHairKeepsItsTable() {
    Generator scaled = Variants.mapped(SOBOL, x -> x * 0x1p32 / (0x1p32 + 1));

    Result result = Runs.standard(scaled, 6, 1, List.of("structure", "pairs.t-values"));

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
  }

  @Test
  void haltonUpdatedInPlaceMayDriftByItsRounding() {
    int[] bases = {2, 3, 5};
    Generator inPlace =
        Variants.of(
            (dimension, size, seed) -> {
              double[] x = new double[dimension];
              return point -> {
                System.arraycopy(x, 0, point, 0, dimension);
                Arrays.setAll(x, j -> nextRadicalInverse(bases[j], x[j]));
              };
            });

    Result result =
        Runs.run(new InProcessGenerator(inPlace), BatteryDefinition.QUICK, 3, 1, Runs.CAN_FAIL);

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
  }

  @Test
  void anErrorThatGrowsIsNotSaidToFall() {
    Generator drifting = Variants.formula((n, j, seed) -> 0.5 + 0.4 * n / (n + 100.0));

    Result result = Runs.standard(drifting, 1, 1, List.of("convergence"));

    assertThat(Runs.finding(result, "convergence").summary()).endsWith("It does not fall with N.");
  }

  @Test
  @Tag("slow")
  void aSetThatCannotBeCutIsComparedInFewerDimensions() {
    GuardedGenerator set = file(points(Generators.builtIn("hammersley"), 8192, 130, x -> x));

    Result result = Runs.run(set, BatteryDefinition.QUICK, 130, 1, List.of("discrepancy.curves"));

    assertThat(Runs.finding(result, "discrepancy.curves").summary()).startsWith("At N = 8,192");
    assertThat(Runs.finding(result, "discrepancy.curves").evidence())
        .isNotEmpty()
        .allMatch(plot -> plot.title().endsWith("in 2 dimensions"));
    assertThat(Runs.finding(result, "discrepancy.curves").measured())
        .contains("first 8 dimensions");
  }

  private static double nextRadicalInverse(int base, double x) {
    double room = 1 - x - 1e-10;
    double carried = 1;
    double digit = 1.0 / base;
    while (digit >= room) {
      carried = digit;
      digit *= 1.0 / base;
    }
    return x + (carried + digit - 1);
  }

  private static Result quick(GuardedGenerator guarded, int dimension) {
    return Runs.run(guarded, BatteryDefinition.QUICK, dimension, 1, List.of());
  }

  private static double[][] points(
      Generator generator, int size, int dimension, DoubleUnaryOperator saved) {
    double[][] points = new double[size][dimension];
    generator.open(dimension, size, 1).fill(points);
    return Arrays.stream(points)
        .map(point -> Arrays.stream(point).map(saved).toArray())
        .toArray(double[][]::new);
  }

  private static GuardedGenerator file(double[][] points) {
    Generator rows = Variants.formula((n, j, seed) -> points[(int) n][j]);
    return new InProcessGenerator(
        Variants.of(
            Variants.withoutSeek(rows)::open, points.length, points[0].length, Claims.none()),
        Set.of());
  }
}
