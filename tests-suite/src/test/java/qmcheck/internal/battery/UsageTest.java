package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.check.AxisList;
import qmcheck.internal.check.Usage;
import qmcheck.internal.measure.NormalQuantile;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.InProcessGenerator;

/** Runs under --axes, --normal and --accept. */
class UsageTest {
  /** Every number that follows a word for an axis, however the sentence goes on. */
  private static final Pattern MENTION =
      Pattern.compile(
          "(?:(?<!has the row of )[Dd]imensions? \\(?|x_|pair \\()(\\d+(?:(?:, | and | to )\\d+(?![,.]?\\d| [a-z]+ of| of| point))*)");

  private static Result run(Generator generator, int dimension, Usage usage, List<String> only) {
    Request request =
        new Request(BatteryDefinition.QUICK, dimension, 1, only, "subject", "", List.of(), usage);
    AtomicLong seconds = new AtomicLong();
    return BatteryRun.run(
        new InProcessGenerator(generator),
        Plugins.NONE,
        request,
        ParallelRunner.allCores(),
        () -> Instant.ofEpochSecond(seconds.addAndGet(2)));
  }

  private static Usage axes(String list) {
    return Usage.UNSTATED.withAxes(AxisList.parse(list));
  }

  private static Set<Integer> named(Object words) {
    return MENTION
        .matcher(words.toString())
        .results()
        .flatMap(found -> Arrays.stream(found.group(1).split("\\D+")))
        .map(Integer::valueOf)
        .collect(Collectors.toSet());
  }

  /** Returns a source with the generator's axes in every other place from 11, and NaN between. */
  private static Generator spread(Generator generator, int dimension) {
    return Variants.of(
        (wide, size, seed) -> {
          double[] own = new double[Math.max(1, (wide - 9) / 2)];
          PointStream stream = generator.open(own.length, size, seed);
          return point -> {
            stream.next(own);
            Arrays.setAll(point, j -> j >= 10 && j % 2 == 0 ? own[(j - 10) / 2] : Double.NaN);
          };
        },
        generator.maxSize(),
        9 + 2 * dimension,
        Claims.none());
  }

  static Stream<Defect> defects() {
    return Defect.all().stream()
        .filter(
            defect ->
                defect.dimension() <= 5
                    && defect.status() != Status.ERROR
                    && !defect.check().equals("late-indices"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("defects")
  void aResultNamesOnlyTheChosenAxes(Defect defect) {
    int s = defect.dimension();
    List<Integer> chosen = IntStream.range(0, s).mapToObj(j -> 10 + 2 * j).toList();
    Result result =
        run(
            spread(defect.generator(), s),
            9 + 2 * s,
            Usage.UNSTATED.withAxes(chosen),
            List.of(defect.check()));
    assertThat(named(result))
        .as(result.toString())
        .isSubsetOf(chosen.stream().map(axis -> axis + 1).toList());
  }

  @ParameterizedTest
  @CsvSource({"'3-8', 8, 4, 7", "'2,5,9-11', 12, 5, 9", "'7,20,21,40', 40, 7, 40"})
  void aFindingNamesJustThePlantedAxes(String list, int dimension, int first, int second) {
    Map<Set<Integer>, List<ToDoubleFunction<double[]>>> faults =
        Map.of(
            Set.of(second), List.of(x -> 0.25, x -> Double.NaN, x -> x[second - 1] / 2),
            Set.of(first, second), List.of(x -> x[first - 1], x -> (x[first - 1] + 0.3) % 1));
    faults.forEach(
        (planted, values) ->
            values.forEach(
                value -> {
                  Generator faulty =
                      Variants.edited(
                          Variants.OWEN,
                          (index, x, seed) -> {
                            if (x.length >= second) {
                              x[second - 1] = value.applyAsDouble(x);
                            }
                          });
                  Finding found =
                      Runs.gravest(
                          run(faulty, dimension, axes(list), List.of("contract.range", "axes")));
                  assertThat(named(Runs.text(found) + found.remedy()))
                      .as(Runs.text(found))
                      .isEqualTo(planted);
                }));
  }

  @Test
  void aDefectInSomeAxesTellsOfTheOptionThatLeavesThemOut() {
    Generator faulty = Variants.onAxis(Variants.OWEN, 0, x -> 0.5);
    assertThat(Runs.gravest(run(faulty, 5, Usage.UNSTATED, List.of("axes"))).remedy())
        .contains("--axes 2-5");
    assertThat(run(faulty, 5, axes("2-5"), Runs.CAN_FAIL).verdict()).isEqualTo(Verdict.PASS);
    assertThatThrownBy(() -> run(faulty, 4, axes("2-5"), List.of()))
        .hasMessageContaining("dimension 5");
  }

  @Test
  void aBiasOnEveryAxisDoesNotTellOfTheOption() {
    List<String> bias = List.of("randomization.bias");
    Generator everywhere = Variants.mapped(Variants.OWEN, u -> u * u);
    Generator first = Variants.onAxis(Variants.OWEN, 0, x -> x[0] * x[0]);
    assertThat(Runs.gravest(run(everywhere, 4, Usage.UNSTATED, bias)).remedy())
        .doesNotContain("--axes");
    assertThat(Runs.gravest(run(first, 4, Usage.UNSTATED, bias)).remedy()).contains("--axes 2-4");
  }

  @Test
  void theOptionIsNotOfferedIfTheRestFailToo() {
    Generator constant = Variants.onAxis(Variants.OWEN, 0, x -> 0.5);
    Generator alsoBiased = Variants.mapped(constant, u -> u * u);
    assertThat(run(alsoBiased, 4, Usage.UNSTATED, List.of("axes")).checks())
        .allSatisfy(
            finding -> assertThat(String.valueOf(finding.remedy())).doesNotContain("--axes"));
  }

  @Test
  void theOptionLeavesOutTheAxesOfEveryDefect() {
    Generator faulty =
        Variants.onAxis(Variants.onAxis(Variants.OWEN, 0, x -> 0.5), 5, x -> x[5] * x[5]);
    assertThat(Runs.gravest(run(faulty, 6, Usage.UNSTATED, List.of("axes"))).remedy())
        .contains("--axes 2-5");
  }

  @Test
  void theOptionIsNotOfferedForAnAxisThatTheSeedChose() {
    Generator roundsUp =
        Variants.edited(
            Variants.OWEN,
            (n, x, seed) -> {
              if (n == 700) {
                x[seed == 1 ? 0 : x.length - 1] = 1;
              }
            });
    Finding finding = Runs.gravest(run(roundsUp, 5, Usage.UNSTATED, List.of("contract.range")));
    assertThat(finding.status()).isEqualTo(Status.FAIL);
    assertThat(finding.remedy()).doesNotContain("--axes");
  }

  @Test
  void aGeneratorsOwnWordsKeepTheirNumbers() {
    Generator crashing =
        Variants.of(
            (dimension, size, seed) -> {
              throw new NullPointerException("no row for dimension 2");
            });
    assertThat(run(crashing, 8, axes("5-8"), List.of("contract.range")).headline())
        .contains("no row for dimension 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Dimensions 1 to 3 fail|Dimensions 3, 4 and 9 fail",
        "dimensions 3 to 6|dimensions 9 to 12",
        "Dimensions 1 and 6, N = 4|Dimensions 3 and 12, N = 4",
        "In dimension 2, 1 of 3 pairs|In dimension 4, 1 of 3 pairs",
        "x_1 − 2·x_3 in 2 dimensions|x_3 − 2·x_9 in 2 dimensions",
        "6 dimensions (1, 2, 3, …, 6)|6 dimensions (3, 4, 9, …, 12)",
        "dimension 1 has the row of dimension 2|dimension 3 has the row of dimension 2",
        "the pair (2, 5) among the first 4 dimensions|the pair (4, 11) among the first 4 chosen dimensions",
        "up to dimension 1,111|up to dimension 1,111"
      })
  void renumbersOnlyAxes(String judged, String expected) {
    assertThat(new AxisNumbers(AxisList.parse("3,4,9-12"), List.of()).in(judged))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "5-3", "3-", "a", "1,,2", "1-999999999"})
  void refusesAListThatNamesNoAxes(String list) {
    assertThatThrownBy(() -> AxisList.parse(list))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3-8,12");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "sobol, 0",
    "sobol-owen, 0",
    "halton, 0",
    "faure, 0",
    "sobol, 24",
    "sobol-owen, 24",
    "halton, 24",
    "sobol, 6",
    "sobol-owen, 6"
  })
  void soundNormalsAreKnownAsTheirPointsAre(String id, int rounding) {
    Generator uniform = Variants.bare(Generators.builtIn(id));
    Generator normal =
        Variants.mapped(
            uniform,
            u -> {
              double z = u == 0 ? Double.NEGATIVE_INFINITY : NormalQuantile.of(u);
              return rounding == 24 ? (float) z : rounding == 6 ? Math.rint(z * 1e6) / 1e6 : z;
            });
    List<String> checks =
        Runs.ALL_BUT_CURVES.stream()
            .filter(check -> !check.matches("late-indices|precision"))
            .toList();
    Result result = run(normal, 3, Usage.UNSTATED.withNormal(), checks);
    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    assertThat(result.subject().recognisedAs())
        .containsIgnoringCase(id.substring(id.indexOf("-") + 1));
    assertThat(result.notes().toString().contains("−∞")).isEqualTo(!id.equals("sobol-owen"));
  }

  @Test
  void uniformPointsAreNotNormal() {
    Result result = run(Variants.OWEN, 3, Usage.UNSTATED.withNormal(), Runs.CAN_FAIL);
    assertThat(Finding.gravestFirst(result.checks()))
        .as(Runs.suspects(result))
        .singleElement()
        .satisfies(found -> assertThat(found.remedy()).contains("Leave out --normal"));
  }

  @Test
  void onlyAnInfiniteValueMapsToOne() {
    for (NormalMap map : List.of(NormalMap.DOUBLES, new NormalMap(0x1p24), new NormalMap(1e6))) {
      assertThat(DoubleStream.of(6, 8.3, 40).map(map::uniform).max().orElseThrow()).isLessThan(1);
      assertThat(map.uniform(Double.POSITIVE_INFINITY)).isEqualTo(1);
      assertThat(map.uniform(Double.NaN)).isNaN();
    }
  }

  @Test
  void anAcceptedFindingAndItsSymptomsKeepTheirStatusAndDoNotCount() {
    Generator copied = Variants.onAxis(Variants.OWEN, 2, x -> x[0]);
    List<String> checks = List.of("contract.range", "axes", "pairs");
    Result plain = run(copied, 3, Usage.UNSTATED, checks);
    Finding root = Runs.gravest(plain);
    for (String id : List.of(root.id(), root.causeId())) {
      Result result = run(copied, 3, Usage.UNSTATED.accepting(List.of(id, "precision")), checks);
      assertThat(result.verdict()).isEqualTo(Verdict.PASS);
      assertThat(result.headline())
          .endsWith("Accepted as known: " + root.id() + ".")
          .doesNotContain("passes all");
      assertThat(result.checks().stream().map(Finding::status))
          .isEqualTo(plain.checks().stream().map(Finding::status).toList());
      assertThat(result.checks())
          .allMatch(f -> f.counts() == (f.status().gravity() == 0))
          .anyMatch(f -> f.symptomOf() != null);
      assertThat(result.notes())
          .filteredOn(note -> note.contains("--accept"))
          .singleElement()
          .asString()
          .contains("precision");
    }
    assertThat(run(copied, 3, Usage.UNSTATED.accepting(List.of("pairs")), checks).verdict())
        .isEqualTo(Verdict.FAIL);
  }
}
