package qmcheck.internal.integrand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.api.Integrand;
import qmcheck.integration.Integrands;

class IntegrandsTest {
  private static final int SHIFTS = 16;
  private static final int POINTS = 1 << 14;

  /** Student's t with 15 degrees of freedom passes this once in 40,000 times. */
  private static final double STANDARD_ERRORS = 6;

  static Stream<Arguments> inSeveralDimensions() {
    return Stream.concat(
        cases(1, 2, 3, 6),
        Stream.of(
            named("absorption-analog", 20),
            named("absorption-weighted", 20),
            named("absorption-smooth", 20),
            named("feynman-kac", 40),
            named("keister", 25),
            named("asian-option-bridge", 13)));
  }

  static Stream<Arguments> atTheLimits() {
    return cases(1, 5, Integer.MAX_VALUE);
  }

  @Test
  void theServiceLoaderFindsThemAllUnderDistinctIds() {
    assertThat(Integrands.builtIns().stream().map(Integrand::id))
        .hasSize(25)
        .doesNotHaveDuplicates()
        .isSubsetOf(ServiceLoader.load(Integrand.class).stream().map(p -> p.get().id()).toList());
  }

  @ParameterizedTest
  @MethodSource("inSeveralDimensions")
  @Tag("slow")
  void shiftedPointsOfCommonsMathConfirmIntegralAndVariance(Integrand f, int s) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(s);
    double[][] points = Stream.generate(sobol::nextVector).limit(POINTS).toArray(double[][]::new);
    SplittableRandom random = new SplittableRandom(1);
    double integral = f.integral(s);
    SummaryStatistics means = new SummaryStatistics();
    SummaryStatistics variances = new SummaryStatistics();
    double[] x = new double[s];
    for (int replicate = 0; replicate < SHIFTS; replicate++) {
      long[] shift = random.longs(s, 0, 1L << 52).toArray();
      double sum = 0;
      double squares = 0;
      for (double[] point : points) {
        for (int j = 0; j < s; j++) {
          x[j] = ((long) (point[j] * 0x1p52) ^ shift[j]) * 0x1p-52;
        }
        double value = f.value(x);
        sum += value;
        squares += (value - integral) * (value - integral);
      }
      means.addValue(sum / POINTS);
      variances.addValue(squares / POINTS);
    }
    assertConfirms(means, integral);
    f.variance(s).ifPresent(variance -> assertConfirms(variances, variance));
  }

  @ParameterizedTest
  @MethodSource("atTheLimits")
  void isFiniteAtCornersAndCentre(Integrand f, int s) {
    double[] special = {0, 0.5, Math.nextDown(1.0)};
    SplittableRandom random = new SplittableRandom(2);
    double[] x = new double[s];
    for (double coordinate : special) {
      Arrays.fill(x, coordinate);
      assertThat(f.value(x)).isFinite();
    }
    for (int trial = 0; trial < 200; trial++) {
      Arrays.setAll(x, j -> special[random.nextInt(3)]);
      assertThat(f.value(x)).isFinite();
    }
    assertThat(f.integral(s)).isFinite().isNotZero();
    f.variance(s).ifPresent(variance -> assertThat(variance).isPositive());
  }

  @ParameterizedTest
  @CsvSource({
    "product-kink",
    "product-root",
    "product-linear",
    "product-rising",
    "product-falling",
    "cube",
    "genz-product-peak",
    "genz-gaussian",
    "genz-continuous",
    "genz-discontinuous"
  })
  void variationIsTheSumOfDifferencesOverAFineGrid(String id) {
    Integrand f = Integrands.builtIn(id);
    int cells = 1000;
    double[][] v = new double[cells + 1][cells + 1];
    for (int i = 0; i <= cells; i++) {
      for (int j = 0; j <= cells; j++) {
        v[i][j] = f.value(new double[] {(double) i / cells, (double) j / cells});
      }
    }
    double sum = 0;
    for (int i = 0; i < cells; i++) {
      sum += Math.abs(v[i + 1][cells] - v[i][cells]) + Math.abs(v[cells][i + 1] - v[cells][i]);
      for (int j = 0; j < cells; j++) {
        sum += Math.abs(v[i + 1][j + 1] - v[i + 1][j] - v[i][j + 1] + v[i][j]);
      }
    }
    // The grid misses a peak by half a cell, and the steepest peaks have slopes that sum to 20.4.
    assertThat(sum).isCloseTo(f.variation(2).orElseThrow(), withinPercentage(100 * 10.2 / cells));
  }

  @ParameterizedTest
  @CsvSource({
    "keister, 9, -71.6332342802, 1e-10",
    "keister, 25, -1356914.0979, 1e-4",
    "keister, 60, 4.89052985757e14, 1e3",
    "keister, 80, 6.78878723988e19, 1e8",
    "keister, 100, 4.57024395564e24, 1e13",
    "absorption-analog, 40, 0.3512787293, 1e-10",
    "absorption-weighted, 20, 0.3512787293, 1e-10",
    "absorption-smooth, 20, 0.3512787293, 1e-10",
    "boltzmann, 5, 2.4442391, 1e-7",
    "arcsine, 7, 0.75172923, 1e-8"
  })
  void integralHasItsKnownDigits(String id, int s, double expected, double lastDigit) {
    assertThat(Integrands.builtIn(id).integral(s)).isCloseTo(expected, within(lastDigit));
  }

  @Test
  void cornerPeakMatchesItsClosedFormInTwoDimensions() {
    double a = 1.85 / 1.5;
    double b = a / 2;
    double closed = (1 - 1 / (1 + a) - 1 / (1 + b) + 1 / (1 + a + b)) / (2 * a * b);
    assertThat(Integrands.builtIn("genz-corner-peak").integral(2)).isCloseTo(closed, within(1e-14));
  }

  @Test
  void anAsianOptionWithOneDateIsAEuropeanCall() {
    assertThat(Integrands.builtIn("asian-option").integral(1)).isCloseTo(10.450584, within(1e-6));
  }

  private static void assertConfirms(SummaryStatistics replicates, double stated) {
    double standardError = replicates.getStandardDeviation() / Math.sqrt(SHIFTS);
    // Shifts of a net in one dimension can all count the same points inside a jump.
    double onePoint = standardError == 0 ? 2.0 / POINTS : 1e-12 * Math.abs(stated);
    assertThat(replicates.getMean())
        .isCloseTo(stated, within(STANDARD_ERRORS * standardError + onePoint));
    assertThat(standardError).isLessThan(0.02 * Math.abs(stated));
  }

  private static Stream<Arguments> cases(int... dimensions) {
    return Integrands.builtIns().stream()
        .flatMap(
            f ->
                IntStream.of(dimensions)
                    .map(s -> Math.max(f.minDimension(), Math.min(f.maxDimension(), s)))
                    .distinct()
                    .mapToObj(s -> named(f.id(), s)));
  }

  private static Arguments named(String id, int s) {
    return Arguments.of(Named.of(id, Integrands.builtIn(id)), s);
  }
}
