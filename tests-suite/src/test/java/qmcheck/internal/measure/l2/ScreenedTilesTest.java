package qmcheck.internal.measure.l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScreenedTilesTest {
  private static final int DIMENSION = 400;

  /** Point 70 repeats point 20, so its row has one term that must not be skipped. */
  @ParameterizedTest
  @EnumSource(names = {"STAR", "UNANCHORED"})
  void onlyNegligibleTilesAreSkipped(L2Metric metric) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] points = new double[80][];
    Arrays.setAll(points, i -> i == 70 ? points[20] : random.doubles(DIMENSION).toArray());
    Factors factors = new Factors(metric, points);
    double[] screened = new double[Tiles.WIDTH * Tiles.SUMS];
    double[] whole = screened.clone();

    ScreenedTiles.of(L2Kernel.of(metric, DIMENSION), points, factors, ScalarTiles::new)
        .add(4, 0, 4, screened, 0);
    new ScalarTiles(factors).add(4, 0, 4, whole, 0);

    assertThat(screened).isNotEqualTo(whole);
    for (int i = 0; i < whole.length; i++) {
      int row = 64 + i / Tiles.SUMS;
      assertThat(screened[i]).isCloseTo(whole[i], within(0x1p-60 * factors.product(row, row)));
    }
    assertThat(screened[6 * Tiles.SUMS + 4]).isEqualTo(factors.product(70, 70));
  }
}
