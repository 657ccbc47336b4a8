package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

class LateIndicesTest {
  private static final List<String> LATE = List.of("late-indices");
  private static final Generator SHIFTED = Generators.builtIn("sobol-shift");

  private static Finding late(Generator generator, int dimension) {
    return Runs.finding(Runs.quick(generator, dimension, LATE), "late-indices");
  }

  @Test
  void stepsInFewDimensionsVerifyNothingInTheOthers() {
    Finding late =
        late(Variants.withoutSeek(ContractDefects.valueAt(Variants.SOBOL, 356_404, 5, 1)), 6);

    assertThat(late.figures()).containsEntry("reach", 16_384L).containsEntry("stepped", 16_384L);
    assertThat(late.summary())
        .contains("all 6 dimensions, stepped to index 16,383", "only 4 dimensions");
  }

  @Test
  void probesAreToldFromSteps() {
    Finding late = late(Variants.SOBOL, 6);

    assertThat(late.figures().get("reach")).isGreaterThan(1L << 32);
    assertThat(late.figures()).containsEntry("stepped", 16_384L);
    assertThat(late.summary()).contains("probed", "between the windows are not verified");
  }

  @ParameterizedTest
  @CsvSource({"sobol-shift, 5", "sobol-lms, 3", "sobol-owen, 6"})
  void aFloatThatRoundsToOneIsFoundOnAnyAxis(String id, int axis) {
    Generator floats =
        Variants.edited(
            Generators.builtIn(id),
            (n, x, seed) ->
                Arrays.setAll(
                    x, j -> j == axis ? (float) x[j] : Math.min((float) x[j], Math.nextDown(1f))));

    Finding late = late(floats, 7);

    assertThat(late.status()).isEqualTo(Status.WARN);
    assertThat(late.causeId()).isEqualTo("single-precision");
    assertThat(late.witness()).startsWith("Dimension " + (axis + 1));
    double[] point = new double[7];
    new Variants.View(floats, 7, 1).at(late.figures().get("reach"), point);
    assertThat(point[axis]).isEqualTo(1);
  }

  @Test
  void aOneWhereTheRuleHasAnotherValueIsNoRounding() {
    Generator short24 = Variants.mapped(SHIFTED, x -> Math.floor(x * 0x1p24) * 0x1p-24);

    Finding late = late(ContractDefects.valueAt(short24, 300_001, 1, 1), 3);

    assertThat(late.status()).isEqualTo(Status.FAIL);
    assertThat(late.summary()).contains("at index 300,001");
    assertThat(late.causeId()).isNull();
  }

  @Test
  void claimedPrecisionIsEnoughAndDoesNotExcuseAOne() {
    Generator floats = Variants.mapped(SHIFTED, x -> (float) x);
    List<String> checks = List.of("precision", "late-indices");

    Result plain = Runs.quick(floats, 2, checks);
    Result claimed =
        Runs.quick(Variants.claiming(floats, Claims.none().withPrecision(24)), 2, checks);

    assertThat(Runs.finding(plain, "precision").summary()).contains("--claim precision=24");
    assertThat(Runs.finding(claimed, "precision").status()).isEqualTo(Status.PASS);
    assertThat(Runs.finding(claimed, "late-indices").status()).isEqualTo(Status.FAIL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void roundingAcrossCellsIsNoNewRandomization(int dimension) {
    Finding late =
        late(
            Variants.mapped(Variants.OWEN, x -> Math.min((float) x, Math.nextDown(1f))), dimension);

    assertThat(late.status()).as(Runs.text(late)).isEqualTo(Status.PASS);
  }

  /** Column 32 of Sobol's second matrix is all ones, which puts late values just below an edge. */
  @Test
  void valuesAtEdgesAreNoNewRandomization() {
    Finding late = late(Variants.inNaturalOrder(Variants.SOBOL), 8);

    assertThat(late.status()).as(Runs.text(late)).isEqualTo(Status.PASS);
  }

  /** Such a start puts a carry between the first two blocks of some length. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "sobol-shift, 98304",
    "sobol-lms, 2147450880",
    "sobol-owen, 98304",
    "sobol-owen, 8355840",
    "sobol-owen, 1",
    "faure-generalized, 1594323"
  })
  void aLateStartIsNoNewRandomization(String id, long start) {
    Generator generator = Variants.reindexed(Generators.builtIn(id), n -> n + start);

    for (Generator route : List.of(generator, Variants.withoutSeek(generator))) {
      Finding late = late(route, 3);
      assertThat(late.status()).as(Runs.text(late)).isEqualTo(Status.PASS);
    }
  }
}
