package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.random.Permutation;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/** {@link Calibration} takes every one of these generators to 200 dimensions as well. */
class SoundGeneratorsTest {
  @ParameterizedTest
  @CsvSource({"sobol-owen, 3", "sobol-lms, 2", "halton, 3"})
  void passesAWholeQuickBattery(String id, int dimension) {
    Result result = Runs.quick(Generators.builtIn(id), dimension, List.of());

    assertThat(result.verdict()).as(Runs.suspects(result)).isEqualTo(Verdict.PASS);
    assertThat(result.checks())
        .extracting(Finding::id)
        .containsAll(BatteryDefinition.QUICK.checkIds());
  }

  /** At s = 12 and N = 4,096, one pair of square roots of primes has yet to fill its square. */
  @ParameterizedTest
  @CsvSource({"4096, 12", "3000, 5"})
  void aShuffledKroneckerSetDoesNotFail(int size, int dimension) {
    Generator shuffled =
        Variants.reindexed(Generators.builtIn("kronecker"), n -> Permutation.apply(size, size, n));

    Result result =
        Runs.quick(
            Variants.of(shuffled::open, size, dimension, Claims.none()), dimension, Runs.CAN_FAIL);

    assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
    assertThat(result.subject().recognisedAs()).isEqualTo("Kronecker sequence, in another order");
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("qmcheck.internal.battery.Sound#all")
  void isRecognisedAndDoesNotFail(Sound sound) {
    Generator generator = sound.generator().get();
    for (int dimension : Sound.dimensions(generator, 1, 2, 8, 32)) {
      Result result = Runs.standard(generator, dimension, 1, Runs.CAN_FAIL);

      assertThat(result.verdict())
          .as("s = %d%n%s", dimension, Runs.suspects(result))
          .isNotEqualTo(Verdict.FAIL);
      if (dimension == Math.min(8, generator.maxDimension())) {
        assertThat(result.subject().recognisedAs()).startsWith(sound.recognisedAs());
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sobol-owen", "halton-permuted", "faure"})
  void slowAxesInHighDimensionAreNoDefect(String id) {
    Result result =
        Runs.standard(
            Generators.builtIn(id),
            200,
            1,
            List.of(
                "structure",
                "axes",
                "pairs.coupling",
                "pairs.coverage",
                "discrepancy.random",
                "convergence"));

    assertThat(result.verdict()).as(Runs.suspects(result)).isNotEqualTo(Verdict.FAIL);
  }
}
