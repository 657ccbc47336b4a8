package qmcheck.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalProbabilityTest {
  /** The expected values are those of Abramowitz and Stegun's table 26.1. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.5",
    "0.5, 0.691462461274013",
    "1, 0.841344746068543",
    "2, 0.977249868051821",
    "3, 0.998650101968370",
    "4.5, 0.999996602326875"
  })
  void agreesWithTheTable(double z, double expected) {
    assertThat(NormalProbability.of(z)).isCloseTo(expected, within(2e-15));
    assertThat(NormalProbability.of(-z)).isCloseTo(1 - expected, within(2e-15));
  }

  @Test
  void undoesTheQuantileFunction() {
    double worst =
        new SplittableRandom(1)
            .doubles(200_000)
            .map(u -> u * u * u)
            .map(u -> Math.abs(NormalProbability.of(NormalQuantile.of(u)) - u))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThan(2e-15);
  }
}
