package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.result.Evidence;

/** Holds the excess, its gaps and their plots against points that are counted one by one. */
class ExcessTest {
  private static final int DIMENSION = 7;
  private static final int COLUMNS = 9;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void isTheGreatestDifferenceOfWorstTValues(int seed) {
    GeneratingMatrices candidate =
        seed % 2 == 0 ? arbitrary(seed) : cut(Tables.random(DIMENSION, seed));
    GeneratingMatrices baseline = cut(Tables.random(DIMENSION, -seed));
    int greatest = 0;
    for (int m = 1; m <= COLUMNS; m++) {
      int ours = 0;
      int theirs = 0;
      for (int j = 1; j < DIMENSION; j++) {
        for (int i = 0; i < j; i++) {
          ours = Math.max(ours, Tables.countedT(candidate, i, j, m));
          theirs = Math.max(theirs, Tables.countedT(baseline, i, j, m));
        }
        greatest = Math.max(greatest, ours - theirs);
      }
    }

    Excess excess =
        Excess.byDimension(
                NetPairScan.of(candidate, DIMENSION, COLUMNS, ParallelRunner.SERIAL),
                NetPairScan.of(baseline, DIMENSION, COLUMNS, ParallelRunner.SERIAL),
                0)
            .get(0);

    assertThat(excess.value()).isEqualTo(greatest);
    for (NetProjection pair : List.of(excess.projection(), excess.baseline())) {
      assertThat(pair.t())
          .isEqualTo(Tables.countedT(pair.matrices(), pair.first(), pair.last(), pair.m()));
      assertThat(pair.last()).isLessThan(excess.dimension());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aGapIsEmptyUntilItIsSaidToFill(int seed) {
    GeneratingMatrices net = seed % 2 == 0 ? arbitrary(seed) : cut(Tables.random(DIMENSION, seed));
    for (int m = 1; m < COLUMNS; m++) {
      NetProjection pair =
          new NetProjection(net, new int[] {4, 6}, m, Tables.countedT(net, 4, 6, m));
      assertThat(EmptyBoxes.of(pair).isPresent()).isEqualTo(pair.t() > 0);
      EmptyBoxes.of(pair).ifPresent(ExcessTest::assertTrueToItsWords);
    }
  }

  private static void assertTrueToItsWords(EmptyBoxes gap) {
    int last = gap.filledAt().orElse(COLUMNS + 1) - 1;
    int[] now = counts(gap, gap.projection().m());
    assertThat(Arrays.stream(now).distinct()).containsExactlyInAnyOrder(0, 2 * (int) gap.share());
    assertThat(last).isGreaterThanOrEqualTo(gap.projection().m());
    int[] before = counts(gap, last);
    assertThat(before[(int) gap.box().index()]).isZero();
    if (gap.filledAt().isPresent()) {
      // The full boxes gain nothing, and every box of that area is level.
      assertThat(counts(gap, last + 1)).containsOnly(Arrays.stream(before).max().orElseThrow());
      assertThat(last + 1 - Tables.countedT(gap.projection().matrices(), 4, 6, last + 1))
          .isGreaterThan(gap.projection().m() - gap.projection().t());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12, 13, 17, 20})
  void thePlotShowsTheBoxEmptyAndItsTrueCountInTheBaseline(int m) {
    NetProjection poor =
        NetPairScan.of(Tables.ones(12).matrices(), 12, m, ParallelRunner.SERIAL).worst(12, m);
    NetProjection perfect = new NetProjection(poor.matrices(), new int[] {0, 1}, m, 0);

    List<Evidence.Scatter> plots = NetPairPlot.beside(poor, perfect, "baseline");

    long share = 1L << (poor.t() - 1);
    assertThat(inBox(plots.get(0))).isZero();
    assertThat(plots.get(0).box().label()).isEqualTo("holds 0, should hold " + share);
    assertThat(inBox(plots.get(1))).isBetween(1L, share);
    assertThat(plots.get(1).box().label()).isEqualTo("holds " + share + ", should hold " + share);
    assertThat(plots.get(0).x()).hasSize(Math.min(1 << m, 4096));
  }

  @Test
  void theHeatMapHasACellForEachPairAndNoneForAnAxisWithItself() {
    GeneratingMatrices net = cut(Tables.random(DIMENSION, 1));
    NetPairScan scan = NetPairScan.of(net, DIMENSION, COLUMNS, ParallelRunner.SERIAL);

    double[][] cells = ProjectionPlots.heatMap(scan.summary(), 8).cells();

    for (int j = 0; j < DIMENSION; j++) {
      for (int i = 0; i <= j; i++) {
        assertThat(cells[j][i]).isEqualTo(i == j ? -1 : Tables.countedT(net, i, j, 8));
      }
    }
  }

  private static long inBox(Evidence.Scatter plot) {
    Evidence.Box box = plot.box();
    // A plotted coordinate is cut to four decimals.
    return IntStream.range(0, plot.x().length)
        .filter(n -> plot.x()[n] >= box.x0() && plot.x()[n] + 1e-4 < box.x1())
        .filter(n -> plot.y()[n] >= box.y0() && plot.y()[n] + 1e-4 < box.y1())
        .count();
  }

  private static int[] counts(EmptyBoxes gap, int m) {
    return Tables.counts(
        gap.projection().matrices(), 4, 6, m, gap.box().digits()[0], gap.box().digits()[1]);
  }

  private static GeneratingMatrices cut(GateInput table) {
    return table.matrices(DIMENSION, COLUMNS);
  }

  /** Not triangular, and often singular. */
  private static GeneratingMatrices arbitrary(int seed) {
    Random random = new Random(seed);
    long[][] columns = new long[DIMENSION][];
    Arrays.setAll(columns, axis -> random.longs(COLUMNS).toArray());
    return GeneratingMatrices.binary(columns);
  }
}
