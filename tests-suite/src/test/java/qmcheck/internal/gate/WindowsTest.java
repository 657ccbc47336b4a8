package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;
import static qmcheck.internal.gate.Tables.finding;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

/** The gate on windows. The figures of published tables were computed apart from this code. */
class WindowsTest {

  @ParameterizedTest
  @CsvSource({"2, 6, 75", "3, 9, 89", "4, 9, 88", "5, 9, 84"})
  void theBuiltInTablesWorstWindows(int width, int t, int first) {
    NetScan scan =
        NetScan.of(
            BUILT_IN.first(100).matrices(),
            ProjectionSet.parse("window:" + width),
            100,
            12,
            ParallelRunner.SERIAL);

    assertThat(scan.worstT(100, 12)).isEqualTo(t);
    assertThat(scan.worst(100, 12).axes()).hasSize(width).startsWith(first - 1);
    assertThat(LongStream.of(scan.histogram(12)).sum()).isEqualTo(101 - width);
  }

  @Test
  void propertyAPrimeIsReportedOnWindowsOfFive() {
    assertThat(
            finding(Tables.gate(BUILT_IN.first(1_111), BUILT_IN), GateCheck.PROPERTY_A).figures())
        .containsEntry("windows", 1_107L)
        .containsEntry("windowsWithoutAPrime", 757L);
  }

  @Test
  void oneTwoIsJudgedOnWhatItWasBuiltFor() {
    GateInput oneTwo = Tables.published("one-two.692");

    assertThat(Tables.gate(oneTwo, BUILT_IN).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(gate(oneTwo, BUILT_IN, "aligned:2").verdict()).isIn(Verdict.PASS, Verdict.WARN);
    assertThat(gate(BUILT_IN.first(692), oneTwo, "aligned:2").verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aPairCountsOnlyWhereAWindowHasIt() {
    GateInput pasted = Tables.with(51, Tables.pasted(49));
    Result aligned = gate(pasted, BUILT_IN, "aligned:2");

    assertThat(finding(aligned, GateCheck.TWIN_ROWS).status()).isEqualTo(Status.PASS);
    assertThat(aligned.notes()).anyMatch(note -> note.contains("leaves out dimension 51"));
    assertThat(finding(gate(pasted, BUILT_IN, "window:2"), GateCheck.TWIN_ROWS).status())
        .isEqualTo(Status.FAIL);
  }

  @Test
  void theWitnessOfAWindowIsEmpty() {
    GeneratingMatrices matrices = Tables.random(12, 3).matrices();
    NetProjection worst =
        NetScan.of(matrices, ProjectionSet.parse("window:3"), 12, 10, ParallelRunner.SERIAL)
            .worst(12, 10);
    EmptyBoxes gap = EmptyBoxes.of(worst).orElseThrow();
    int[] digits = gap.box().digits();
    int[] counts = new int[1 << IntStream.of(digits).sum()];
    for (int n = 0; n < 1 << 10; n++) {
      int box = 0;
      for (int k = 0; k < 3; k++) {
        box =
            box << digits[k]
                | (int) Math.scalb(Tables.coordinate(matrices, worst.axes()[k], n), digits[k]);
      }
      counts[box]++;
    }

    assertThat(counts[(int) gap.box().index()]).isZero();
    assertThat(counts).containsOnly(0, 2 * (int) gap.share());
  }

  private static Result gate(GateInput candidate, GateInput baseline, String projections) {
    return new GateRun(
            baseline,
            OptionalInt.empty(),
            3,
            ProjectionSet.parse(projections),
            ParallelRunner.SERIAL)
        .judge(candidate, new Result.Setup("", List.of()));
  }
}
