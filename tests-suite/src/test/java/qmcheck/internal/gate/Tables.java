package qmcheck.internal.gate;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/** Tables to test the gate on, and an oracle that counts points in boxes. */
public final class Tables {
  /** Morokoff and Caflisch (1994), with x^7 + x^4 + 1 for their misprinted first polynomial. */
  public static final String PAPER_FIRST = "7 8 1 3 5 11 3 3 35";

  public static final String PAPER_SECOND = "7 31 1 1 7 5 11 59 113";

  private Tables() {}

  /** Returns the built-in table's first dimensions, with these rows in the place of their own. */
  public static GateInput.Table joeKuo(int dimension, String... rows) {
    return named(JoeKuo.table().first(dimension).with(parse(rows)));
  }

  public static GateInput.Table of(String... rows) {
    return named(DirectionTable.of(parse(rows)));
  }

  public static GateInput.Table named(DirectionTable table) {
    return new GateInput.Table("table", table);
  }

  public static GateInput.Table ones(int dimension) {
    return withValues(dimension, values -> Arrays.stream(values).map(m -> 1).toArray());
  }

  public static GateInput.Table random(int dimension, long seed) {
    Random random = new Random(seed);
    return withValues(
        dimension,
        values -> {
          Arrays.setAll(values, k -> 2L * random.nextInt(1 << k) + 1);
          return values;
        });
  }

  /** Returns the built-in table's first dimensions, with these rows in the place of their own. */
  public static GateInput.Table with(int dimension, List<Row> rows) {
    return named(JoeKuo.table().first(dimension).with(rows));
  }

  /** Returns the built-in row of a dimension with the initial values of the one before. */
  public static List<Row> pasted(int dimension) {
    return List.of(
        JoeKuo.table()
            .row(dimension)
            .withInitialValues(JoeKuo.table().row(dimension - 1).initialValues()));
  }

  public static List<Row> randomRows(int first, int last, long seed) {
    Random random = new Random(seed);
    return IntStream.rangeClosed(first, last)
        .mapToObj(JoeKuo.table()::row)
        .map(
            row ->
                row.withInitialValues(
                    IntStream.range(0, row.degree())
                        .mapToLong(k -> 2L * random.nextInt(1 << k) + 1)
                        .toArray()))
        .toList();
  }

  /** Returns one pair's share of D(6), from the formula and by elimination at each m. */
  public static double criterion(PairTValues pairs, int earlier, int later) {
    double greatest = 0;
    for (int m = 1; m <= 31; m++) {
      double weighted = pairs.t(earlier, later, m) * Math.pow(0.9999, earlier);
      greatest = Math.max(greatest, Math.pow(weighted, 6) / (m - weighted + 1));
    }
    return greatest;
  }

  public static GateInput.Table published(String name) {
    String data = System.getenv("QMCHECK_PUBLIC_DATA");
    assumeTrue(data != null, "QMCHECK_PUBLIC_DATA is not set");
    return (GateInput.Table) GateInput.of(Inputs.read(Path.of(data, "sobol-tables", name)));
  }

  public static Result gate(GateInput candidate, GateInput baseline) {
    return gate(candidate, baseline, GateRun.DEFAULT_MARGIN);
  }

  public static Result gate(GateInput candidate, GateInput baseline, int margin) {
    return new GateRun(baseline, margin, ParallelRunner.allCores())
        .judge(candidate, new Result.Setup("", List.of()));
  }

  public static Finding finding(Result result, GateCheck check) {
    return check.in(result.checks());
  }

  public static long excess(Result result) {
    return finding(result, GateCheck.EXCESS).figures().get("excess");
  }

  /** Returns a coordinate of point n in natural order. */
  public static double coordinate(GeneratingMatrices matrices, int axis, int n) {
    long digits = 0;
    for (int k = 0; n >>> k != 0; k++) {
      digits ^= (n >>> k & 1) * matrices.column(axis, k);
    }
    return (digits >>> 11) * 0x1p-53;
  }

  /** Returns how many of the first 2^m points lie in each box of a shape. */
  static int[] counts(GeneratingMatrices matrices, int i, int j, int m, int a, int b) {
    int[] counts = new int[1 << (a + b)];
    for (int n = 0; n < 1 << m; n++) {
      int x = (int) Math.scalb(coordinate(matrices, i, n), a);
      counts[x << b | (int) Math.scalb(coordinate(matrices, j, n), b)]++;
    }
    return counts;
  }

  /** Returns the t-value from its definition. */
  static int countedT(GeneratingMatrices matrices, int i, int j, int m) {
    for (int t = 0; t < m; t++) {
      boolean level = true;
      for (int a = 0; level && a <= m - t; a++) {
        level = Arrays.stream(counts(matrices, i, j, m, a, m - t - a)).distinct().count() == 1;
      }
      if (level) {
        return t;
      }
    }
    return m;
  }

  private static GateInput.Table withValues(int dimension, UnaryOperator<long[]> values) {
    return named(
        DirectionTable.of(
            JoeKuo.table().first(dimension).rows().stream()
                .map(row -> row.withInitialValues(values.apply(row.initialValues())))
                .toList()));
  }

  /** Dimension d stands on line d + 100, so that no test can mistake one for the other. */
  private static List<Row> parse(String... rows) {
    List<Row> parsed = new ArrayList<>();
    for (String row : rows) {
      long[] n = Arrays.stream(row.split(" ", -1)).mapToLong(Long::parseLong).toArray();
      parsed.add(
          new Row(
              (int) n[0], (int) n[1], n[2], Arrays.copyOfRange(n, 3, n.length), (int) n[0] + 100));
    }
    return parsed;
  }
}
