package qmcheck.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Counts, over 400 seeds, the intervals that hold the integral and the sound generators that fail.
 * With -Dqmcheck.points=4096 it gives the figures of docs/reference/integrate.md, in a few minutes.
 */
@Tag("slow")
class IntervalCalibrationTest {
  private static final int SEEDS = 400;
  private static final int POINTS = Integer.getInteger("qmcheck.points", 128);

  @ParameterizedTest
  @EnumSource(names = "G", mode = EnumSource.Mode.EXCLUDE)
  void intervalsHoldTheIntegralAndNoSoundGeneratorFails(KnownIntegral known) {
    Map<String, Integer> held = new TreeMap<>();
    int warned = 0;
    double varianceError = 0;
    double indexError = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      IntegrationOutcome outcome =
          known.study().withPoints(POINTS).withIntegral(known.mean).withSeed(seed).run();
      assertThat(outcome.failures()).as("seed %d", seed).isEmpty();
      for (GeneratorEstimate estimate : outcome.estimates()) {
        boolean holds = estimate.low() <= known.mean && known.mean <= estimate.high();
        held.merge(estimate.source(), holds ? 1 : 0, Integer::sum);
      }
      warned += outcome.warnings().isEmpty() ? 0 : 1;
      varianceError =
          Math.max(varianceError, Math.abs(outcome.variance().orElseThrow() / known.variance - 1));
      for (int j = 0; j < known.indices.length; j++) {
        indexError =
            Math.max(indexError, Math.abs(outcome.totalIndices().get(j) - known.indices[j]));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: held %s, warned %d, greatest errors: variance %.5f, index %.4f%n",
        known,
        held,
        warned,
        varianceError,
        indexError);
    if (known == KnownIntegral.RARE_EVENT) {
      assertThat(warned).isEqualTo(SEEDS);
    } else {
      // 92% is 2.75 standard deviations below 95%.
      assertThat(held)
          .hasSize(3)
          .allSatisfy((source, count) -> assertThat(count).isGreaterThanOrEqualTo(368));
    }
  }
}
