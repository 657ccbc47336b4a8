package qmcheck.internal.gate.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.gate.Tables;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.sobol.DirectionTable.Row;

class RepairTest {

  @Test
  void mendsTheOldJoeKuoTableWithFewerRowsThanARandomSearch() {
    RepairResult.Found found =
        repaired(Tables.published("joe-kuo-2003.1111").first(100), BUILT_IN, 3);

    assertThat(found.rows()).hasSizeLessThan(35);
    assertThat(found.fewest()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 3", "3, 2"})
  void changesOnlyRowsOfOffendingPairs(int seed, int margin) {
    GateInput.Table table = Tables.random(50, seed);

    RepairResult.Found found = repaired(table, BUILT_IN, margin);

    assertThat(found.rows())
        .isNotEmpty()
        .extracting(Row::dimension)
        .isSubsetOf(offenders(table, margin));
    assertThat(found.rows())
        .allMatch(row -> row.polynomial() == table.table().row(row.dimension()).polynomial());
  }

  @Test
  void mendsEvenTheWorstTable() {
    assertThat(repaired(Tables.ones(200), BUILT_IN, 3).rows()).hasSizeBetween(1, 199);
  }

  @Test
  void theSeedAloneDecides() {
    GateInput.Table table = Tables.ones(40);
    RepairResult first = search(table, 1, ParallelRunner.SERIAL);

    assertThat(search(table, 1, ParallelRunner.allCores())).isEqualTo(first);
    assertThat(search(table, 2, ParallelRunner.SERIAL)).isNotEqualTo(first);
  }

  @Test
  void aTableThatDoesNotFailIsLeftAlone() {
    assertThat(repaired(Tables.ones(8), BUILT_IN, 3).rows()).isEmpty();
  }

  /** Dimension 35 would be the easier one to change, but its users never asked for that. */
  @Test
  void aHarmfulEditIsUndoneAndItsInnocentPartnerStays() {
    GateInput.Table edited = Tables.joeKuo(40, "28 " + Tables.PAPER_SECOND);

    RepairResult.Found found = repaired(edited, Tables.joeKuo(40), 3);

    assertThat(found.rows())
        .singleElement()
        .matches(row -> row.sameNumbers(BUILT_IN.table().row(28)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 1 0 2",
        "6 4 1 1 1 4 3",
        "6 4 1 1 1 9 3",
        "6 4 1",
        "6 4 1 1 1 3 3 5",
        "20 7 8 2 2 2"
      })
  void invalidInitialValuesAreMended(String row) {
    assertThat(repaired(Tables.joeKuo(20, row), BUILT_IN, 3).rows()).hasSize(1);
  }

  @Test
  void aReduciblePolynomialIsBeyondInitialValues() {
    assertThat(search(Tables.joeKuo(10, "6 4 2 1 1 3 3"), 1, ParallelRunner.SERIAL))
        .isInstanceOfSatisfying(
            RepairResult.NotFound.class,
            failure ->
                assertThat(failure.reason()).contains("line 106", "reducible", "x^4 + x + 1"));
  }

  /** The baseline's first two dimensions have t = 0, which only degree 1 can match. */
  @Test
  void saysSoWhenNoValuesWillDo() {
    RepairResult outcome =
        Repair.search(
            Tables.of("2 3 1 1 1 1"),
            new GateRun(BUILT_IN, 1, ParallelRunner.SERIAL),
            1,
            ParallelRunner.SERIAL);

    assertThat(outcome)
        .isInstanceOfSatisfying(
            RepairResult.NotFound.class,
            failure -> assertThat(failure.reason()).contains("dimension 2 (line 102)"));
  }

  @Test
  void aPastedRowAndAHighCriterionAreMendedToo() {
    GateInput.Table pasted = Tables.with(300, Tables.pasted(300));
    assertThat(repaired(pasted, Tables.joeKuo(200), 30).rows())
        .extracting(Row::dimension)
        .containsExactly(300);
    GateInput.Table random = Tables.with(400, Tables.randomRows(337, 400, 1));
    assertThat(repaired(random, Tables.joeKuo(300), 3).rows())
        .isNotEmpty()
        .allMatch(row -> row.dimension() >= 337);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aligned:2", "window:2", "window:3", "aligned:4"})
  @Tag("slow")
  void mendsWindows(String projections) {
    GateInput.Table table = Tables.ones(30);
    GateRun gate =
        new GateRun(
            BUILT_IN,
            OptionalInt.empty(),
            3,
            ProjectionSet.parse(projections),
            ParallelRunner.SERIAL);
    Result.Setup setup = new Result.Setup("", List.of());
    RepairResult.Found found =
        (RepairResult.Found) Repair.search(table, gate, 1, ParallelRunner.SERIAL);
    assertThat(gate.judge(table, setup).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(gate.judge(Tables.named(table.table().with(found.rows())), setup).verdict())
        .isNotEqualTo(Verdict.FAIL);
  }

  private static RepairResult search(GateInput.Table table, long seed, ParallelRunner runner) {
    return Repair.search(table, new GateRun(BUILT_IN, 3, runner), seed, runner);
  }

  private static RepairResult.Found repaired(
      GateInput.Table table, GateInput baseline, int margin) {
    RepairResult outcome =
        Repair.search(
            table, new GateRun(baseline, margin, ParallelRunner.SERIAL), 1, ParallelRunner.SERIAL);
    assertThat(outcome).isInstanceOf(RepairResult.Found.class);
    RepairResult.Found found = (RepairResult.Found) outcome;
    assertThat(
            Tables.gate(Tables.named(table.table().with(found.rows())), baseline, margin).verdict())
        .isNotEqualTo(Verdict.FAIL);
    return found;
  }

  private static Set<Integer> offenders(GateInput table, int margin) {
    PairTValues ours = PairTValues.of(table.matrices(), 31);
    PairTValues theirs = PairTValues.of(BUILT_IN.first(table.dimension()).matrices(), 31);
    Set<Integer> dimensions = new HashSet<>();
    double greatest = 5_550;
    for (int j = 1; j < table.dimension(); j++) {
      for (int i = 0; i < j; i++) {
        greatest = Math.max(greatest, Tables.criterion(theirs, i, j));
      }
      for (int i = 0; i < j; i++) {
        if (Tables.criterion(ours, i, j) >= 5 * greatest) {
          dimensions.addAll(Set.of(i + 1, j + 1));
        }
      }
    }
    for (int m = 1; m <= Excess.MAX_M; m++) {
      int worst = 0;
      for (int j = 1; j < table.dimension(); j++) {
        for (int i = 0; i < j; i++) {
          worst = Math.max(worst, theirs.t(i, j, m));
        }
        for (int i = 0; i < j; i++) {
          if (ours.t(i, j, m) >= worst + margin) {
            dimensions.addAll(Set.of(i + 1, j + 1));
          }
        }
      }
    }
    return dimensions;
  }
}
