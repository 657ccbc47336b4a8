package qmcheck.internal.measure.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.NetPairScan;

class TValuesTest {
  private static final long[] FORTY_AT_12 = {2, 110, 283, 233, 101, 40, 9, 2};

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "sobol-lms"})
  void joeKuoPairsHaveTheirKnownDistribution(String id) {
    PairSummary forty = PairTValues.of(Sets.matrices(id, 40), 12).summary(1, ParallelRunner.SERIAL);
    assertThat(forty.histogram(12)).containsExactly(FORTY_AT_12);
    assertThat(
            NetPairScan.of(Sets.matrices(id, 40), 40, 12, ParallelRunner.SERIAL)
                .worst(40, 12)
                .axes())
        .containsExactly(14, 39);

    PairSummary all = PairTValues.of(Sets.matrices(id, 1111), 24).summary(1, Sets.THREE_THREADS);
    assertThat(all.histogram(16))
        .containsExactly(
            31, 14762, 111025, 180598, 145832, 86148, 43561, 20460, 8847, 3760, 1278, 293, 10);
    IntStream firstReached =
        IntStream.rangeClosed(0, 11)
            .map(
                t ->
                    IntStream.range(1, 1111).filter(d -> all.worst(d, 12) >= t).min().orElse(0)
                        + 1);
    assertThat(firstReached).containsExactly(2, 3, 4, 6, 10, 16, 34, 40, 109, 233, 559, 1069);
  }

  @Test
  void aCandidateIsJudgedAsIfItWereInTheTable() {
    GeneratingMatrices matrices = Sets.matrices("sobol", 200);
    PairTValues pairs = PairTValues.of(matrices, 16);
    long[] last = BinaryRows.columns(matrices, 199, 16);
    assertThat(pairs.against(last, 199)).isEqualTo(pairs.row(199));
    pairs.replace(150, last);
    assertThat(Arrays.stream(pairs.against(last, 199)[16]).max().orElseThrow()).isEqualTo(15);
    assertThat(pairs.t(150, 199, 16)).isEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, %.17g",
    "sobol, %.6f",
    "sobol, %.6g",
    "sobol, float",
    "sobol-shift, %.6f",
    "sobol-owen, %.17g",
    "sobol-owen, float",
    "sobol-owen, %.7f"
  })
  @Tag("slow")
  void countingSeesThroughScramblesAndRounding(String id, String format) {
    CellCounts cells = CellCounts.of(saved(Sets.builtIn(id, 40, 4096), format), 2);
    long[] histogram = new long[13];
    for (int j = 1; j < 40; j++) {
      for (int i = 0; i < j; i++) {
        histogram[cells.tValue(i, j).t()]++;
      }
    }
    assertThat(histogram).isEqualTo(Arrays.copyOf(FORTY_AT_12, 13));
    assertThat(cells.resolved()).isTrue();
  }

  @Test
  void digitsThatAreCutOffKeepTheirCells() {
    double[][] points = Sets.builtIn("sobol-owen", 2, 4096);
    Arrays.stream(points)
        .forEach(point -> Arrays.setAll(point, j -> Math.floor(point[j] * 1e6) / 1e6));
    assertThat(CellCounts.of(points, 2).t(0, 1)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"3, 7, %.17g", "3, 7, %.6f", "5, 5, float", "7, 4, %.5g", "7, 4, %.12f"})
  void faurePointsOnCellEdgesFormAZeroNet(int base, int m, String format) {
    double[][] points = saved(Sets.builtIn("faure", base, (int) Math.pow(base, m)), format);
    assertThat(CellCounts.of(points, base).tValue(TValues.firstAxes(base)).t()).isZero();
    assertThat(TValues.of(Sets.matrices("faure", base), m, TValues.firstAxes(base)).t()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.17g", "%.6f", "float"})
  void snappingDoesNotHideADroppedFirstPoint(String format) {
    double[][] points = Arrays.copyOfRange(saved(Sets.builtIn("sobol", 3, 1025), format), 1, 1025);
    assertThat(CellCounts.of(points, 2).stratified(2)).isFalse();
  }

  @Test
  void tooFewDigitsAreReported() {
    assertThat(CellCounts.of(Sets.builtIn("grid", 6, 4096), 2).resolved()).isTrue();
    assertThat(CellCounts.of(saved(Sets.builtIn("sobol", 2, 4096), "%.3f"), 2).resolved())
        .isFalse();
  }

  @Test
  void aSizeOrBaseThatFitsNoNetIsRefused() {
    assertThatThrownBy(() -> CellCounts.of(Sets.random(2, 100, 1), 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("such as 64");
    assertThatThrownBy(() -> CellCounts.of(Sets.random(2, 16, 1), 4))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("prime");
  }

  @Test
  void agreesWithThePublishedNiederreiterXingNets() throws IOException {
    List<String> lines = Files.readAllLines(Sets.publicData("nets/low-wafom-nx.txt"));
    assertThat(lines).hasSize(82);
    for (String line : lines.subList(1, lines.size())) {
      String[] words = line.split(" ", -1);
      int s = Integer.parseInt(words[0]);
      int m = Integer.parseInt(words[1]);
      long[][] columns = new long[s][m];
      for (int i = 0; i < s * m; i++) {
        columns[i % s][i / s] = Long.parseUnsignedLong(words[4 + i]);
      }
      assertThat(TValues.of(GeneratingMatrices.binary(columns), m, TValues.firstAxes(s)).t())
          .as("s = %d, m = %d", s, m)
          .isEqualTo(Integer.parseInt(words[3]));
    }
  }

  private static double[][] saved(double[][] points, String format) {
    DoubleUnaryOperator round =
        switch (format) {
          case "%.17g" -> x -> x;
          case "float" -> x -> (float) x;
          default -> x -> Double.parseDouble(String.format(Locale.ROOT, format, x));
        };
    return Arrays.stream(points)
        .map(p -> Arrays.stream(p).map(round).toArray())
        .toArray(double[][]::new);
  }
}
