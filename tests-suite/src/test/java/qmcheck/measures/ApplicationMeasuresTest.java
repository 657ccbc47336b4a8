package qmcheck.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.CompensatedSum;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.measure.application.PowerSpectrum;
import qmcheck.internal.net.Interlacing;

/** The reference values are for new-joe-kuo-6 from the origin, and were computed independently. */
class ApplicationMeasuresTest {
  private static final Measures MEASURES = Measures.create();

  @ParameterizedTest
  @CsvSource({"1000, 1024, -0.583269", "252, 4096, -0.181895"})
  void plainSobolLosesVarianceAndScrambledDoesNot(int s, int size, double expected) {
    SpuriousVarianceResult scrambled =
        MEASURES.spuriousVariance(Sets.builtIn("sobol-lms", s, size));

    assertThat(MEASURES.spuriousVariance(Sets.builtIn("sobol", s, size)).value())
        .isCloseTo(expected, within(0.5e-6));
    assertThat(Math.abs(scrambled.value())).isLessThan(4 * scrambled.randomDeviation());
  }

  /** 1,000 sets give a standard deviation to about 2.5%. */
  @Test
  void randomPointsHaveTheStatedDeviation() {
    List<SpuriousVarianceResult> all =
        IntStream.range(0, 1000)
            .mapToObj(seed -> MEASURES.spuriousVariance(Sets.random(3, 100, seed)))
            .toList();

    assertThat(Math.sqrt(all.stream().mapToDouble(v -> v.value() * v.value()).sum() / 1000))
        .isCloseTo(all.get(0).randomDeviation(), withinPercentage(10));
  }

  @Test
  void theSpectrumOfSobolHasItsReferenceValues() {
    double[][] power = MEASURES.powerSpectrum(Sets.builtIn("sobol", 2, 256), 0, 1, 5);

    assertThat(power[6][6]).isCloseTo(0.02011876375, within(0.5e-11));
    assertThat(power[8][10]).isCloseTo(0.4801203569, within(0.5e-10));
    assertThat(power[5][5]).isEqualTo(256);
  }

  @Test
  void theSpectrumOfALatticeIsItsDual() {
    double[][] points = new double[13][];
    Arrays.setAll(points, i -> new double[] {i / 13.0, 0.3, 5 * i % 13 / 13.0});
    double[][] power = MEASURES.powerSpectrum(points, 0, 2, 6);

    for (int a = -6; a <= 6; a++) {
      for (int b = -6; b <= 6; b++) {
        assertThat(power[6 + a][6 + b]).isCloseTo((a + 5 * b) % 13 == 0 ? 13 : 0, within(1e-10));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, -3.3180e-4, 0.5e-8", "2, -8.0499e-8, 0.5e-12", "3, -2.3737e-11, 0.5e-15"})
  void interlacingRaisesTheOrderOnASmoothIntegrand(int order, double error, double halfDigit) {
    GeneratingMatrices net = Interlacing.of(Sets.matrices("sobol", order), order);
    CompensatedSum sum = new CompensatedSum();
    long digits = 0;
    for (int i = 0; i < 4096; i++) {
      digits ^= i == 0 ? 0 : net.column(0, Integer.numberOfTrailingZeros(i));
      double x = (double) (digits >>> 11) * 0x1p-53;
      sum.add(x * Math.exp(x) - 1);
    }

    assertThat(sum.value() / 4096).isCloseTo(error, within(halfDigit));
  }

  @Test
  void theMeanSpectrumUnderOwensScrambleHasItsClosedForm() {
    double[][] sobol = PointSets.first(Generators.builtIn("sobol"), 2, 256, 0);
    double[][] power = PowerSpectrum.underOwenScramble(sobol, 0, 1, 5).power();

    assertThat(power[6][6]).isCloseTo(0.0048291961, within(5e-11));
    assertThat(power[8][10]).isCloseTo(0.34333624, within(5e-9));
  }

  /** The exact means lie within four standard errors of those over 2,000 seeds. */
  @Test
  void theSpectrumUnderOwensScrambleHasItsExactMeans() {
    Generator owen = Generators.builtIn("sobol-owen");
    List<double[][]> all =
        IntStream.range(0, 2000)
            .mapToObj(seed -> MEASURES.powerSpectrum(PointSets.first(owen, 2, 256, seed), 0, 1, 5))
            .toList();
    Estimate low = Estimate.mean(all.stream().mapToDouble(power -> power[6][6]).toArray());
    Estimate high = Estimate.mean(all.stream().mapToDouble(power -> power[8][10]).toArray());

    assertThat(low.value()).isCloseTo(0.0048291961, within(low.high() - low.low()));
    assertThat(high.value()).isCloseTo(0.34333624, within(high.high() - high.low()));
  }
}
