package qmcheck.internal.measure.l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.parallel.ParallelRunner;

class L2PropertiesTest {

  @Provide
  Arbitrary<double[][]> small() {
    return Sets.awkward(1, 7, 40);
  }

  @Provide
  Arbitrary<double[][]> low() {
    return Sets.awkward(2, 5, 500);
  }

  @Property(seed = "1", tries = 150)
  void equalsTheFormulaWithinItsStatedError(
      @ForAll L2Metric metric, @ForAll("small") double[][] points) {
    L2Value value = L2Discrepancy.of(metric, points, ParallelRunner.SERIAL);
    double exact = ExactL2.log10(metric, points);
    double random = ExactL2.log10Random(metric, points[0].length, points.length);
    assertThat(value.relativeError()).isLessThan(1e-10);
    assertThat(value.log10()).isCloseTo(exact, within(value.relativeError() + 2e-15));
    assertThat(value.ratioToRandom())
        .isCloseTo(Math.pow(10, exact - random), withinPercentage(1e-8));
  }

  @Property(seed = "2", tries = 60)
  void aCurveHoldsEveryPrefix(@ForAll L2Metric metric, @ForAll("small") double[][] points) {
    L2Curve curve = L2Discrepancy.curve(metric, points, ParallelRunner.SERIAL);
    for (int size : new int[] {1, (points.length + 1) / 2, points.length}) {
      assertThat(curve.at(size).log10())
          .isCloseTo(ExactL2.log10(metric, Arrays.copyOf(points, size)), within(1e-11));
    }
  }

  @Property(seed = "3", tries = 60)
  void dividingAgreesWithThePairwiseSum(@ForAll("low") double[][] points) {
    for (L2Metric metric : Arrays.stream(L2Metric.values()).filter(L2Metric::separable).toList()) {
      L2Kernel kernel = L2Kernel.of(metric, points[0].length);
      L2Value divided = Heinrich.discrepancy(kernel, points, ParallelRunner.SERIAL);
      L2Value pairwise =
          PairwiseSum.curve(kernel, points, ScalarTiles::new, ParallelRunner.SERIAL)
              .at(points.length);
      assertThat(divided.log10()).isCloseTo(pairwise.log10(), within(1e-11));
      assertThat(Heinrich.discrepancy(kernel, points, Sets.THREE_THREADS)).isEqualTo(divided);
    }
  }

  @Property(seed = "4", tries = 100)
  void pairRatiosAreThoseOfTheProjections(@ForAll("low") double[][] points) {
    double[][] all = PairDiscrepancy.of(points, ParallelRunner.SERIAL).all(Sets.THREE_THREADS);
    for (int j = 1; j < all.length; j++) {
      for (int i = 0; i < j; i++) {
        double[][] projection = PointSets.project(points, i, j);
        L2Curve pairwise =
            PairwiseSum.curve(
                L2Kernel.of(L2Metric.UNANCHORED, 2),
                projection,
                ScalarTiles::new,
                ParallelRunner.SERIAL);
        assertThat(all[j][i])
            .isCloseTo(pairwise.at(points.length).ratioToRandom(), withinPercentage(1e-7))
            .isEqualTo(PairDiscrepancy.ratio(points, i, j));
      }
    }
  }
}
