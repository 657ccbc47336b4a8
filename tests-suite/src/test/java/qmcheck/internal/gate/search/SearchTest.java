package qmcheck.internal.gate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.gate.GateCheck;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.Tables;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

class SearchTest {

  /** Dimensions 4 to 13 have degrees 3 to 5, so all of their initial values can be tried. */
  @ParameterizedTest
  @ValueSource(ints = {4, 6, 7, 8, 11, 13})
  void anAttemptSucceedsExactlyWhenSomeValuesWould(int dimension) {
    GateInput.Table table = Tables.random(dimension, dimension);
    RowSearch search = new RowSearch(dimension);
    table.table().rows().forEach(search::put);
    Row row = table.table().row(dimension);
    PairTValues pairs = PairTValues.of(table.matrices(), 31);
    double least =
        everyChoice(row).mapToDouble(choice -> criterion(pairs, choice)).min().orElseThrow();

    RowSearch.Attempt above = attempt(search, row, least * 1.000001);
    RowSearch.Attempt below = attempt(search, row, least * 0.999999);

    assertThat(criterion(pairs, above.row().orElseThrow())).isEqualTo(least);
    assertThat(below.row()).isEmpty();
    assertThat(below.impossible()).isTrue();
  }

  @Test
  void aNewTableKeepsPropertyAAndBeatsJoeAndKuos() {
    DirectionTable found = search(TableSearch.start(96), 96, 1, ParallelRunner.SERIAL);
    Result result = Tables.gate(Tables.named(found), BUILT_IN);

    assertThat(result.verdict()).isNotEqualTo(Verdict.FAIL);
    assertThat(Tables.finding(result, GateCheck.PROPERTY_A).figures())
        .containsEntry("propertyA", 96L);
    assertThat(Tables.finding(result, GateCheck.JOE_KUO_CRITERION).figures().get("meanPercent"))
        .isLessThan(97);
    assertThat(found.rows())
        .allMatch(row -> row.polynomial() == BUILT_IN.table().row(row.dimension()).polynomial());
  }

  @Test
  @Tag("slow")
  void neitherThreadsNorAStopChangeTheTable() {
    DirectionTable whole = search(TableSearch.start(48), 48, 1, ParallelRunner.SERIAL);

    assertThat(search(TableSearch.start(48), 48, 1, new ParallelRunner(3, Progress.NONE)).rows())
        .isEqualTo(whole.rows());
    assertThat(search(whole.first(32), 48, 1, ParallelRunner.SERIAL).rows())
        .isEqualTo(whole.rows());
    assertThat(search(TableSearch.start(48), 48, 2, ParallelRunner.SERIAL).rows())
        .isNotEqualTo(whole.rows());
  }

  @Test
  void anExtensionTakesThePolynomialsThatAreLeft() {
    DirectionTable kept = Tables.of("2 3 2 1 3 5", "3 1 0 1").table();
    DirectionTable found = search(kept, 8, 1, ParallelRunner.SERIAL);

    assertThat(found.rows())
        .startsWith(kept.rows().toArray(Row[]::new))
        .extracting(Row::polynomial)
        .containsExactly(13L, 3L, 7L, 11L, 19L, 25L, 37L);
    assertThat(found.violations()).isEmpty();
  }

  /** Dimension 1,112 is the first of degree 14, where only some rows of the matrix are chosen. */
  @Test
  @Tag("slow")
  void deepRowsPassTheGate() {
    DirectionTable found = search(JoeKuo.table().first(1_108), 1_116, 1, ParallelRunner.SERIAL);
    Result result = Tables.gate(Tables.named(found), BUILT_IN);

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Tables.finding(result, GateCheck.PROPERTY_A).figures().get("propertyA"))
        .isGreaterThanOrEqualTo(1_111);
  }

  /** Joe and Kuo's greatest values were computed apart from this code. */
  @Test
  void theShippedTableIsAsTheManualSays() {
    GateInput table = GateInput.of(Inputs.read(Path.of("../tables/qmcheck-6.1111")));
    PairSummary ours = NetPairScan.of(table.matrices(), 1_111, 31, ParallelRunner.SERIAL).summary();
    Result result = Tables.gate(table, BUILT_IN);

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Tables.finding(result, GateCheck.PROPERTY_A).figures())
        .containsEntry("propertyA", 1_111L);
    assertThat(Tables.finding(result, GateCheck.JOE_KUO_CRITERION).figures())
        .containsEntry("meanPercent", 85L);
    Map.of(100, 40_014, 300, 139_310, 1_111, 348_287)
        .forEach(
            (dimension, theirs) ->
                assertThat(
                        IntStream.range(0, dimension)
                            .mapToDouble(ours::joeKuoCriterion)
                            .max()
                            .orElseThrow())
                    .isLessThan(theirs));
  }

  private static DirectionTable search(
      DirectionTable kept, int dimension, long seed, ParallelRunner runner) {
    return new TableSearch(kept, dimension, seed, dimension * 0.01, runner).run(rows -> {});
  }

  private static RowSearch.Attempt attempt(RowSearch search, Row row, double bound) {
    RowSearch.Limits limits =
        (partner, allowed) -> {
          Arrays.fill(allowed, 31);
          JoeKuoCriterion.restrict(allowed, partner, bound);
        };
    return search.attempt(row, 0, row.dimension() - 1, limits, 0, Long.MAX_VALUE);
  }

  private static double criterion(PairTValues pairs, Row row) {
    int axis = row.dimension() - 1;
    pairs.replace(axis, row.columns(31));
    return IntStream.range(0, axis)
        .mapToDouble(j -> Tables.criterion(pairs, j, axis))
        .max()
        .orElseThrow();
  }

  private static Stream<Row> everyChoice(Row row) {
    int degree = row.degree();
    return IntStream.range(0, 1 << (degree * (degree - 1) / 2))
        .mapToObj(
            bits ->
                row.withInitialValues(
                    IntStream.range(0, degree)
                        .mapToLong(k -> (bits >> (k * (k - 1) / 2) & ((1L << k) - 1)) << 1 | 1)
                        .toArray()));
  }
}
