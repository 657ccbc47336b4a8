package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.battery.UsageDefects.SHIFTED;
import static qmcheck.internal.battery.Variants.HALTON;
import static qmcheck.internal.battery.Variants.OWEN;
import static qmcheck.internal.battery.Variants.SOBOL;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.internal.measure.NormalQuantile;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

class UsageCausesTest {
  private static final List<String> ON_SAMPLE =
      List.of(
          "contract.range",
          "contract.repeatability",
          "axes",
          "structure",
          "pairs",
          "triples",
          "discrepancy.random");

  static List<Defect> defects() {
    return UsageDefects.all().stream()
        .filter(defect -> !defect.check().equals("late-indices"))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("defects")
  @Tag("slow")
  void oneMistakeGivesOneFinding(Defect defect) {
    Result result = Runs.quick(defect.generator(), defect.dimension(), ON_SAMPLE);

    assertThat(Finding.gravestFirst(result.checks()))
        .as(Runs.suspects(result))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.causeId()).isEqualTo(defect.planted().get(0));
              assertThat(Runs.text(finding)).contains(defect.words());
            });
  }

  @Test
  void theNameIsThatOfTheMendedPoints() {
    Result result =
        Runs.quick(Variants.reindexed(HALTON, n -> n / 2), 3, List.of("axes", "structure"));

    assertThat(result.subject().recognisedAs())
        .isEqualTo("Halton in bases 2, 3, 5, once the repeats are removed");
    assertThat(Runs.finding(result, "structure.bases").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aWeaknessOfTheMendedPointsKeepsItsOwnCause() {
    Result result =
        Runs.quick(Variants.reindexed(SOBOL, n -> n / 3 + 1), 3, List.of("axes", "structure"));

    assertThat(Finding.gravestFirst(result.checks()))
        .extracting(Finding::causeId)
        .containsExactly("repeated-points", "skipped-points");
  }

  @ParameterizedTest
  @ValueSource(ints = {1023, 4090, 4095, 8191, 65_535})
  void aSkipThatEndsJustBeforeABlockIsNoStrayPoint(int skip) {
    for (Generator sound : List.of(SOBOL, SHIFTED, OWEN)) {
      assertThat(causeOf(Variants.reindexed(sound, n -> n + skip), "structure.start"))
          .isEqualTo("skipped-points");
    }
  }

  @Test
  void theEvenPartsOfOneFlawedSequenceAreNoStreams() {
    Generator commonFactor =
        UsageDefects.multiplied(new int[] {2, 3, 7, 91}, new int[] {1, 1, 1, 1});
    List<String> only = List.of("structure.streams");

    assertThat(Runs.quick(commonFactor, 4, only).verdict()).isEqualTo(Verdict.PASS);
    assertThat(Runs.quick(ContractDefects.valueAt(HALTON, 243, 1, 0), 3, only).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(Runs.quick(Variants.reindexed(SOBOL, n -> n + 1), 1, only).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aWorkersBlockIsSoundUpToItsAlignment() {
    Finding finding =
        Runs.gravest(
            Runs.quick(
                Variants.reindexed(SOBOL, n -> n + 5 * 2048), 3, List.of("structure.start")));

    assertThat(finding.summary()).contains("sound up to N = 2,048");
    assertThat(finding.remedy()).doesNotContain("index 0");
  }

  @Test
  void valuesThatNoSimpleMapMendsGetNoCause() {
    assertThat(causeOf(Variants.mapped(OWEN, x -> -Math.log1p(-x)), "contract.range")).isNull();
    assertThat(causeOf(Variants.mapped(OWEN, x -> 3 * NormalQuantile.of(x)), "contract.range"))
        .isNull();
    assertThat(causeOf(Variants.formula((n, j, seed) -> n * Math.sqrt(2 + j)), "contract.range"))
        .isNull();
    assertThat(causeOf(Variants.mapped(OWEN, x -> 3.5 * x - 1.75), "contract.range"))
        .isEqualTo("wrong-scale");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -0.25, 7})
  void laterChecksDoNotReportTheValueThatStandsInForAnInvalidOne(double invalid) {
    Result result =
        Runs.quick(
            ContractDefects.valueAt(SOBOL, 4, 0, invalid),
            2,
            List.of("contract.range", "axes.duplicates", "structure.recognition"));

    assertThat(result.checks())
        .filteredOn(finding -> finding.status() != Status.PASS)
        .extracting(Finding::id)
        .containsExactly("contract.range");
  }

  @Test
  void oneFloatThatIsRoundedUpLeavesTheNetRecognised() {
    double target = PointSets.first(SOBOL, 3, 1000, 0)[777][1];
    Generator floats =
        Variants.edited(
            SOBOL,
            (n, x, seed) ->
                Arrays.setAll(
                    x,
                    j ->
                        (float)
                            Variants.xor(
                                x[j],
                                j == 1
                                    ? Variants.xor(target, 1 - 0x1p-30)
                                    : Variants.uniform(seed, j))));
    Result result = Runs.quick(floats, 3, List.of("contract.range", "structure.recognition"));

    assertThat(result.headline()).contains("equals 1.0");
    assertThat(result.subject().recognisedAs()).startsWith("Sobol'");
  }

  private static String causeOf(Generator generator, String check) {
    return Runs.finding(Runs.quick(generator, 3, List.of(check)), check).causeId();
  }
}
