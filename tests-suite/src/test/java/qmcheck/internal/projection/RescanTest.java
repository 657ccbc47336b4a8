package qmcheck.internal.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.gate.Tables;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/** A scan that is stored, or made from another, equals one that is made afresh. */
class RescanTest {

  private static final ParallelRunner THREE_THREADS = new ParallelRunner(3, Progress.NONE);

  @ParameterizedTest
  @CsvSource({"300, 300, 1", "300, 300, 2", "300, 390, 3", "300, 277, 4", "1100, 1100, 5"})
  @Tag("slow")
  void anUpdatedSummaryIsThatOfAFullScan(int before, int after, int seed) {
    int maxM = before > 1_000 ? 10 : 31;
    Random random = new Random(seed);
    NetPairScan scan = NetPairScan.of(JoeKuo.table().matrices(before), before, maxM, THREE_THREADS);
    // The second update starts from the first, whose heat map has cells that are only bounds.
    for (int round = 0; round < 2; round++) {
      List<Row> rows =
          IntStream.of(3 + random.nextInt(10), 20 + random.nextInt(250), 20 + random.nextInt(250))
              .mapToObj(d -> Tables.randomRows(d, d, random.nextLong()).get(0))
              .toList();
      GeneratingMatrices matrices = Tables.with(after, rows).matrices();
      scan = scan.rescan(matrices, after, maxM, THREE_THREADS);
      assertSummarises(scan.summary(), PairTValues.of(matrices, maxM));
    }
  }

  @Test
  void theStoredScanAgreesWithTheTable() {
    NetPairScan stored = BuiltInScan.first(JoeKuo.DIMENSIONS, ParallelRunner.SERIAL);
    PairSummary summary = stored.summary();
    PairTValues pairs = PairTValues.of(stored.matrices(), 31);
    new Random(1)
        .ints(10, 1, JoeKuo.DIMENSIONS)
        .forEach(axis -> assertMaxima(summary, axis, pairs.row(axis)));

    int[] corner = new int[32];
    for (int axis = 1; axis < summary.cellSize(); axis++) {
      int[][] t = pairs.row(axis);
      Arrays.setAll(corner, m -> Math.max(corner[m], IntStream.of(t[m]).max().orElseThrow()));
    }
    for (int m = 2; m <= 31; m++) {
      assertThat(summary.heatMap(m)[0][0]).isEqualTo(corner[m]);
      long[] histogram = Arrays.copyOf(summary.histogram(m), m);
      assertThat(LongStream.of(histogram).sum()).isEqualTo(224_730_600);
      assertThat(histogram[m - 1]).isEqualTo(pairsWithTheSameFirstRow(stored.matrices(), m));
    }
    // This figure was computed apart from this code.
    assertThat(
            IntStream.range(0, JoeKuo.DIMENSIONS)
                .mapToDouble(summary::joeKuoCriterion)
                .max()
                .orElseThrow())
        .isBetween(760_512.5, 760_513.5);
  }

  /** Those are exactly the pairs with t = m − 1. */
  private static long pairsWithTheSameFirstRow(GeneratingMatrices matrices, int m) {
    Map<Long, Integer> seen = new HashMap<>();
    long pairs = 0;
    for (int axis = 0; axis < matrices.dimension(); axis++) {
      long row = 0;
      for (int c = 0; c < m; c++) {
        row = row << 1 | matrices.column(axis, c) >>> 63;
      }
      pairs += seen.merge(row, 1, Integer::sum) - 1;
    }
    return pairs;
  }

  private static void assertSummarises(PairSummary summary, PairTValues pairs) {
    int maxM = pairs.maxM();
    int span = summary.cellSize();
    int cells = (pairs.dimension() - 1) / span + 1;
    int[][][] heat = new int[maxM + 1][cells][cells];
    long[][] histogram = new long[maxM + 1][maxM + 1];
    for (int axis = 1; axis < pairs.dimension(); axis++) {
      int[][] t = pairs.row(axis);
      assertMaxima(summary, axis, t);
      for (int m = 1; m <= maxM; m++) {
        for (int j = 0; j < axis; j++) {
          histogram[m][t[m][j]]++;
          heat[m][axis / span][j / span] = Math.max(heat[m][axis / span][j / span], t[m][j]);
          heat[m][j / span][axis / span] = heat[m][axis / span][j / span];
        }
      }
    }
    for (int m = 1; m <= maxM; m++) {
      assertThat(summary.histogram(m)).isEqualTo(PairSummary.trimmed(histogram[m]));
      assertThat(Arrays.deepEquals(summary.heatMap(m), heat[m]))
          .as("heat map at m = %d", m)
          .isTrue();
    }
  }

  private static void assertMaxima(PairSummary summary, int axis, int[][] t) {
    assertThat(IntStream.range(1, t.length).map(m -> summary.worst(axis, m)).toArray())
        .isEqualTo(
            IntStream.range(1, t.length)
                .map(m -> IntStream.of(t[m]).max().orElseThrow())
                .toArray());
    assertThat(summary.joeKuoCriterion(axis)).isEqualTo(JoeKuoCriterion.of(t).value());
  }
}
