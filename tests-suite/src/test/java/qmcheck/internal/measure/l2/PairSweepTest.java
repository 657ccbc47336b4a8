package qmcheck.internal.measure.l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

class PairSweepTest {
  /** Rounding to sevenths gives ties across strips, and the coordinates 0 and 1. */
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 64, 333, 1030})
  void bothKernelsGiveTheSameBitsAndTheDirectSum(int size) {
    double[][] points = random(size);
    for (int i = 0; i < size; i += 3) {
      points[i][i % 2] = Math.rint(7 * points[i][i % 2]) / 7;
    }
    double square = 1.0 / 144;
    for (double[] p : points) {
      square -= 0.5 * p[0] * (1 - p[0]) * p[1] * (1 - p[1]) / size;
      double row = 0;
      for (double[] q : points) {
        row += (Math.min(p[0], q[0]) - p[0] * q[0]) * (Math.min(p[1], q[1]) - p[1] * q[1]);
      }
      square += row / size / size;
    }

    assertThat(ratio(points, false))
        .isCloseTo(Math.sqrt(48 * size * square), withinPercentage(1e-7))
        .isEqualTo(ratio(points, true));
  }

  @Test
  void stripsGrowLongerWhereKeysCannotNumberMore() {
    double[][] points = random((1 << 18) + 1);

    assertThat(ratio(points, false))
        .isCloseTo(
            L2Discrepancy.of(L2Metric.UNANCHORED, points, ParallelRunner.SERIAL).ratioToRandom(),
            withinPercentage(1e-6));
  }

  private static double[][] random(int size) {
    SplittableRandom random = new SplittableRandom(size);
    double[][] points = new double[size][];
    Arrays.setAll(points, i -> random.doubles(2).toArray());
    return points;
  }

  private static double ratio(double[][] points, boolean vector) {
    return new PairSweep(new StripAxis(SortedAxis.of(points, 0)))
        .ratio(new StripAxis(SortedAxis.of(points, 1)), vector);
  }
}
