package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;
import static qmcheck.internal.gate.Tables.finding;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/** The two rules by row, which see what the excess cannot deep in a table. */
class RowRulesTest {

  /** It keeps its scan of the whole built-in table from one candidate to the next. */
  private static final GateRun GATE = new GateRun(BUILT_IN, 3, ParallelRunner.allCores());

  /** Each candidate has the fault at all four depths, so that one run of the gate serves. */
  private static final List<Integer> DEPTHS = List.of(50, 500, 5_000, 21_000);

  @Test
  @Tag("slow")
  void aPastedRowFailsAndIsNamed() {
    Result result = judge(DEPTHS.stream().flatMap(d -> Tables.pasted(d).stream()).toList());
    Finding twins = finding(result, GateCheck.TWIN_ROWS);

    assertThat(twins.status()).isEqualTo(Status.FAIL);
    assertThat(twins.summary())
        .contains(
            "The first 256 points are the same in dimensions 49 and 50 (lines 49 and 50)",
            "dimensions 50, 500, 5000, 21000");
  }

  @Test
  @Tag("slow")
  void rowsOfOnesFailByTheCriterionWhereTheyHaveNoExcess() {
    Result result = judge(Stream.of(5_000, 7_001, 21_000).map(RowRulesTest::ones).toList());

    assertThat(finding(result, GateCheck.EXCESS).status()).isNotEqualTo(Status.FAIL);
    assertThat(finding(result, GateCheck.JOE_KUO_CRITERION).status()).isEqualTo(Status.FAIL);
    assertThat(finding(result, GateCheck.JOE_KUO_CRITERION).summary())
        .contains("dimensions 5000, 7001, 21000");
    assertThat(result.headline()).startsWith("Worse than").contains("5000");
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 500})
  @Tag("slow")
  void sixtyFourRandomRowsFail(int first) {
    Result result =
        Tables.gate(Tables.with(first + 63, Tables.randomRows(first, first + 63, 1)), BUILT_IN);
    Finding criterion = finding(result, GateCheck.JOE_KUO_CRITERION);

    assertThat(criterion.status()).isEqualTo(Status.FAIL);
    assertThat(criterion.figures().get("ratioDimension")).isBetween((long) first, first + 63L);
  }

  @Test
  void aDeepExcessFailsOnlyWhereTheCriterionWarnsToo() {
    ScanComparison scans =
        GATE.compare(
            ChangedRows.of(Tables.with(JoeKuo.DIMENSIONS, List.of(ones(7_001))), BUILT_IN));
    IntFunction<Excess> threeAt = d -> new Excess(scans.scan(), scans.reference(), d, 24, 3);

    assertThat(scans.fails(threeAt.apply(1_111), 3)).isTrue();
    assertThat(scans.fails(threeAt.apply(5_186), 3)).isFalse();
    assertThat(scans.fails(threeAt.apply(5_186), 2)).isTrue();
    assertThat(scans.fails(threeAt.apply(7_001), 3)).isTrue();
  }

  @Test
  void theRatioIsToTheBaselinesGreatestSoFar() {
    GateInput table = Tables.with(40, Tables.randomRows(40, 40, 1));
    PairTValues pairs = PairTValues.of(table.matrices(), 31);
    double criterion =
        IntStream.range(0, 39).mapToDouble(j -> Tables.criterion(pairs, j, 39)).max().orElseThrow();

    // The built-in table's greatest D(6) up to dimension 40 was computed apart from this code.
    assertThat(
            new GateRun(BUILT_IN, 3, ParallelRunner.SERIAL)
                .compare(ChangedRows.of(table, BUILT_IN))
                .ratio(39))
        .isCloseTo(criterion / 19_412, Percentage.withPercentage(0.01));
  }

  @Test
  void theFloorIsTheBuiltInTablesGreatestAmongTwentyDimensions() {
    assertThat(
            finding(Tables.gate(Tables.joeKuo(20), BUILT_IN), GateCheck.JOE_KUO_CRITERION)
                .figures()
                .get("criterion")
                .doubleValue())
        .isBetween(CriterionRule.FLOOR - 1, CriterionRule.FLOOR);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 6",
    "8, 6",
    "9, 7",
    "64, 7",
    "65, 8",
    "732, 8",
    "733, 9",
    "11723, 9",
    "11724, 10"
  })
  void theLimitOnTwinsKeepsChanceBelowOneInAThousand(int dimension, int limit) {
    assertThat(TwinRows.limit(dimension)).isEqualTo(limit);
  }

  @Test
  void twinsThatTheBaselineHasAreNotHeldAgainstAnExtension() {
    Result result =
        Tables.gate(Tables.with(70, Tables.pasted(50)), Tables.with(60, Tables.pasted(50)));

    assertThat(finding(result, GateCheck.TWIN_ROWS).status()).isEqualTo(Status.PASS);
  }

  private static Row ones(int dimension) {
    Row row = JoeKuo.table().row(dimension);
    return row.withInitialValues(LongStream.generate(() -> 1).limit(row.degree()).toArray());
  }

  private static Result judge(List<Row> rows) {
    return GATE.judge(Tables.with(JoeKuo.DIMENSIONS, rows), new Result.Setup("", List.of()));
  }
}
