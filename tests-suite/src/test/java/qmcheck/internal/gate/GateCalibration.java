package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qmcheck.internal.gate.search.RowSearch;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/** Prints the calibration in docs/reference/gate.md. It takes minutes, so it runs only by name. */
class GateCalibration {

  private static final int ROWS = 500;
  private static final ParallelRunner RUNNER = ParallelRunner.allCores();

  @Test
  void publishedTablesAgainstOneAnother() {
    BaselineScans builtIn = scans(GateInput.Table.BUILT_IN);
    for (String name : List.of("new-joe-kuo-7.21201", "new-joe-kuo-5.21201")) {
      GateInput table = Tables.published(name);
      BaselineScans other = scans(table);
      assertThat(report(name, table, other.own(), builtIn)).isFalse();
      assertThat(report("built-in against " + name, GateInput.Table.BUILT_IN, builtIn.own(), other))
          .isFalse();
    }
    for (String name : List.of("joe-kuo-other-4.5600", "joe-kuo-2003.1111", "one-two.692")) {
      GateInput table = Tables.published(name);
      report(name, table, scans(table).own(), builtIn);
    }
  }

  /** Each trial changes the last of the first rows of the built-in table. */
  @Test
  void singleRowsAtEachDepth() {
    BaselineScans builtIn = scans(GateInput.Table.BUILT_IN);
    RowSearch table = new RowSearch(JoeKuo.DIMENSIONS);
    JoeKuo.table().rows().forEach(table::put);
    Random random = new Random(1);
    for (int depth : new int[] {10, 50, 500, 5_000, 21_000, 30_000}) {
      int[][] outcomes = new int[2][3];
      for (int trial = 0; trial < ROWS; trial++) {
        // The ten rows up to this depth take turns. Past the table's end, rows have degree 19.
        int dimension = depth - trial % Math.min(10, depth / 2);
        Row row =
            depth <= JoeKuo.DIMENSIONS
                ? JoeKuo.table().row(dimension)
                : Row.of(dimension, 0x80027, new long[19], 0);
        outcomes[0][outcome(table, builtIn, RowSearch.randomized(row, random.nextLong()))]++;
        if (depth <= JoeKuo.DIMENSIONS) {
          outcomes[1][outcome(table, builtIn, mistyped(row, random))]++;
        }
      }
      System.out.printf(
          Locale.ROOT,
          "dimension %d, pass/warn/fail: random %s, mistyped %s%n",
          depth,
          Arrays.toString(outcomes[0]),
          Arrays.toString(outcomes[1]));
    }
  }

  @Test
  void sixtyFourRandomRowsFailDeepInTheTable() {
    List<Row> rows =
        Stream.of(5_000, 21_000).flatMap(d -> Tables.randomRows(d, d + 63, 1).stream()).toList();
    ScanComparison scans =
        new GateRun(GateInput.Table.BUILT_IN, 3, RUNNER)
            .compare(
                ChangedRows.of(Tables.with(JoeKuo.DIMENSIONS, rows), GateInput.Table.BUILT_IN));

    for (int first : new int[] {5_000, 21_000}) {
      assertThat(
              IntStream.range(first - 1, first + 63).mapToDouble(scans::ratio).max().orElseThrow())
          .isGreaterThanOrEqualTo(CriterionRule.fails(3));
    }
  }

  /** Changes one decimal digit of one value, such that the row is still valid. */
  private static Row mistyped(Row row, Random random) {
    while (true) {
      long[] values = row.initialValues();
      int k = random.nextInt(values.length);
      char[] digits = Long.toString(values[k]).toCharArray();
      digits[random.nextInt(digits.length)] = (char) ('0' + random.nextInt(10));
      values[k] = Long.parseLong(new String(digits));
      Row changed = row.withInitialValues(values);
      if (!changed.equals(row) && changed.equals(ValidRow.nearest(changed))) {
        return changed;
      }
    }
  }

  /** Returns 0, 1 or 2 for pass, warn or fail, with the row as the last of a table. */
  private static int outcome(RowSearch table, BaselineScans builtIn, Row row) {
    int dimension = row.dimension();
    int earlier = Math.min(dimension - 1, JoeKuo.DIMENSIONS);
    // Where no excess is possible, only the partners that weigh enough for a warning matter.
    boolean blind =
        IntStream.rangeClosed(1, Excess.MAX_M).allMatch(m -> builtIn.worstT(dimension, m) == m - 1);
    double divisor = builtIn.criterion(dimension);
    int[][] t =
        table.tValues(
            row,
            blind
                ? JoeKuoCriterion.reach(
                    CriterionRule.WARNS * divisor, JoeKuoCriterion.MAX_M, earlier)
                : earlier);
    int excess =
        IntStream.rangeClosed(1, Excess.MAX_M)
            .map(m -> Arrays.stream(t[m]).max().orElseThrow() - builtIn.worstT(dimension, m))
            .max()
            .orElseThrow();
    double ratio = JoeKuoCriterion.of(t).value() / divisor;
    boolean counts =
        dimension <= ScanComparison.LAST_CALIBRATED_DIMENSION || ratio >= CriterionRule.WARNS;
    if ((excess >= Excess.POOR && counts)
        || ratio >= CriterionRule.fails(Excess.POOR)
        || table.twins(row, earlier).findAny().isPresent()) {
      return 2;
    }
    return excess > 0 || ratio >= CriterionRule.WARNS ? 1 : 0;
  }

  private static BaselineScans scans(GateInput table) {
    return new BaselineScans(table, ProjectionSet.PAIRS, table.dimension(), RUNNER);
  }

  /** Returns whether any rule fails. No row counts as inherited, so every twin is shown. */
  private static boolean report(
      String name, GateInput table, NetScan scan, BaselineScans baseline) {
    ScanComparison scans =
        new ScanComparison(
            table,
            table,
            scan,
            baseline,
            Excess.byDimension(scan, baseline, 0),
            TwinRows.find(table, ProjectionSet.PAIRS, new BitSet()));
    double first = IntStream.range(1, 19).mapToDouble(scans::ratio).max().orElseThrow();
    double[] rest =
        IntStream.range(19, table.dimension()).mapToDouble(scans::ratio).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: excess %d, ratio up to 19 %.2f, then median %.2f and greatest %.2f, twins %d%n",
        name,
        scans.worst().value(),
        first,
        rest[rest.length / 2],
        rest[rest.length - 1],
        scans.twins().size());
    return scans.excesses().stream().anyMatch(excess -> scans.fails(excess, Excess.POOR))
        || Math.max(first, rest[rest.length - 1]) >= CriterionRule.fails(Excess.POOR)
        || !scans.twins().isEmpty();
  }
}
