package qmcheck.internal.measure.l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qmcheck.internal.measure.l2.L2Metric.CENTERED;
import static qmcheck.internal.measure.l2.L2Metric.STAR;
import static qmcheck.internal.measure.l2.L2Metric.UNANCHORED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.measures.Weights;
import umontreal.ssj.discrepancy.DiscL2Star;
import umontreal.ssj.discrepancy.DiscL2Unanchored;

class L2DiscrepancyTest {

  private static L2Value of(L2Metric metric, double[][] points) {
    return L2Discrepancy.of(metric, points, Sets.THREE_THREADS);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1024, 8.679282639e-4, 0.0745, 5.532791590e-4, 0.1227, 1.052015394e-3",
    "8, 4096, 4.933374907e-4, 0.5153, 9.923511472e-6, 0.8247, 5.505680849e-3",
    "16, 4096, 2.484331997e-4, 4.0734, 9.786070343e-9, 1.0520, 4.719112092e-2"
  })
  void sobolHasItsReferenceValues(
      int s,
      int size,
      double star,
      double starRatio,
      double all,
      double allRatio,
      double centered) {
    double[][] points = Sets.builtIn("sobol", s, size);
    assertTenDigits(of(STAR, points).value(), star);
    assertTenDigits(of(UNANCHORED, points).value(), all);
    assertTenDigits(of(CENTERED, points).value(), centered);
    assertThat(of(STAR, points).ratioToRandom()).isCloseTo(starRatio, within(5e-5));
    assertThat(of(UNANCHORED, points).ratioToRandom()).isCloseTo(allRatio, within(5e-5));
  }

  private static void assertTenDigits(double actual, double printed) {
    double unit = Math.pow(10, Math.floor(Math.log10(printed)) - 9);
    assertThat(actual).isCloseTo(printed, within(unit / 2));
  }

  @Test
  void agreesWithSsj() {
    double[][] points = Sets.random(6, 2500, 1);
    assertThat(of(STAR, points).value())
        .isCloseTo(new DiscL2Star().compute(points, 2500, 6), withinPercentage(1e-7));
    assertThat(of(UNANCHORED, points).value())
        .isCloseTo(new DiscL2Unanchored().compute(points, 2500, 6), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @EnumSource
  void vectorsAndThreadsChangeNoBit(L2Metric metric) {
    for (double[][] points : List.of(Sets.random(3, 2101, 2), Sets.random(600, 37, 3))) {
      int s = points[0].length;
      for (L2Kernel kernel :
          List.of(
              L2Kernel.of(metric, s), L2Kernel.weighted(metric, Weights.decaying(1).values(s)))) {
        L2Curve scalar = PairwiseSum.curve(kernel, points, ScalarTiles::new, ParallelRunner.SERIAL);
        L2Curve vector = PairwiseSum.curve(kernel, points, VectorTiles::of, Sets.THREE_THREADS);
        for (int size = 1; size <= points.length; size++) {
          assertThat(vector.at(size)).isEqualTo(scalar.at(size));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void isRightInTwoThousandDimensions(L2Metric metric) {
    double[][] distinct = Sets.random(2000, 5, 4);
    Arrays.fill(distinct[3], 0, 40, 1 - 0x1p-53);
    Arrays.fill(distinct[3], 40, 2000, 0.4);
    // Enough points to reach past the first tile.
    double[][] random = new double[35][];
    Arrays.setAll(random, i -> distinct[i % distinct.length]);
    for (double[][] points : List.of(random, Sets.builtIn("sobol", 2000, 5))) {
      L2Value value = of(metric, points);
      double exact = ExactL2.log10(metric, points);
      assertThat(value.log10()).isCloseTo(exact, within(1e-11));
      assertThat(value.log10Ratio())
          .isCloseTo(exact - ExactL2.log10Random(metric, 2000, points.length), within(1e-11));
      assertThat(value.precise()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void coordinatesNextToOneOverflowNothing(L2Metric metric) {
    double[][] distinct = Sets.random(150, 3, 5);
    Arrays.fill(distinct[0], 1 - 0x1p-53);
    Arrays.fill(distinct[1], 0, 75, Double.MIN_VALUE);
    Arrays.fill(distinct[1], 75, 150, 1 - 0x1p-53);
    double[][] points = new double[35][];
    Arrays.setAll(points, i -> distinct[i % distinct.length]);
    assertThat(of(metric, points).log10()).isCloseTo(ExactL2.log10(metric, points), within(1e-11));
  }

  /** Halton and Zaremba (1969) give the T* of the Hammersley set in closed form. */
  @Test
  void keepsSixDigitsAtAMillionPoints() {
    int m = 20;
    double size = 1 << m;
    double[][] points =
        IntStream.range(0, 1 << m)
            .mapToObj(i -> new double[] {i / size, (Integer.reverse(i) >>> (32 - m)) / size})
            .toArray(double[][]::new);
    double scaled =
        m * m / 64.0
            + 29 * m / 192.0
            + 0.375
            - m / size / 16
            + 0.25 / size
            - 1 / (72 * size * size);
    L2Value value = of(STAR, points);
    assertThat(value.value()).isCloseTo(Math.sqrt(scaled) / size, withinPercentage(1e-5));
    assertThat(value.precise()).isTrue();
  }

  @Test
  void midpointsLoseNothingToCancellation() {
    int size = 300_000;
    double[][] points = new double[size][];
    Arrays.setAll(points, i -> new double[] {(i + 0.5) / size});
    assertThat(of(STAR, points).value())
        .isCloseTo(1 / Math.sqrt(12) / size, withinPercentage(1e-12));
  }

  @Test
  void aSwampedSquareIsFlaggedAndNeverZero() {
    int size = 1 << 30;
    L2Kernel kernel = L2Kernel.of(STAR, 1);
    L2Formula formula = new L2Formula(kernel);
    var pairs = kernel.constant().times(size).times(size);
    L2Value value = formula.value(pairs, kernel.constant().times(12).times(size), size);
    assertThat(value.precise()).isFalse();
    assertThat(value.value()).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void randomPointsAverageTheirExpectation(L2Metric metric) {
    double meanSquare =
        IntStream.range(0, 4000)
            .mapToObj(
                seed -> L2Discrepancy.of(metric, Sets.random(3, 8, seed), ParallelRunner.SERIAL))
            .mapToDouble(value -> value.ratioToRandom() * value.ratioToRandom())
            .average()
            .orElseThrow();
    // A square's deviation is below √2 times its mean, so this is over four standard errors.
    assertThat(meanSquare).isCloseTo(1, within(0.09));
  }

  @Test
  void chosenPrefixesAgreeWithTheCurve() {
    double[][] points = Sets.builtIn("halton", 2, 16_000);
    int[] sizes = {1, 100, 16_000};
    L2Curve curve = L2Discrepancy.curve(STAR, points, Sets.THREE_THREADS);
    List<L2Value> values = L2Discrepancy.at(STAR, points, sizes, ParallelRunner.SERIAL);
    for (int i = 0; i < sizes.length; i++) {
      assertThat(values.get(i).log10()).isCloseTo(curve.at(sizes[i]).log10(), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, 1024, 2.3, 0.05",
    "halton, 1024, 7.7, 0.05",
    "sobol, 4096, 0.59, 0.005",
    "halton, 4096, 5.9, 0.05"
  })
  void theWorstOf496PairsHasItsKnownRatio(String id, int size, double ratio, double rounding) {
    double[][] all =
        PairDiscrepancy.of(Sets.builtIn(id, 32, size), ParallelRunner.SERIAL)
            .all(ParallelRunner.SERIAL);
    assertThat(Arrays.stream(all).flatMapToDouble(Arrays::stream).max().orElseThrow())
        .isCloseTo(ratio, within(rounding));
  }
}
