package qmcheck.internal.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import qmcheck.generators.Generators;
import qmcheck.integration.Integrands;
import qmcheck.integration.IntegrationStudy;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.battery.BatteryRun;
import qmcheck.internal.battery.Comparison;
import qmcheck.internal.battery.Plugins;
import qmcheck.internal.battery.Request;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.papers.Reproduction;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.HasResult;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.source.InProcessGenerator;

/** One result of each kind, made once by the product's own code at a small size. */
enum RealReport {
  PASSING(Verdict.PASS),
  FAILING(Verdict.FAIL),
  COMPARE(Verdict.FAIL),
  GATE(Verdict.FAIL),
  REPRODUCE(Verdict.WARN),
  INTEGRATE(Verdict.PASS),
  MISSTATED(Verdict.FAIL);

  private static final Map<RealReport, Result> MADE = new EnumMap<>(RealReport.class);

  final Verdict verdict;

  RealReport(Verdict verdict) {
    this.verdict = verdict;
  }

  Result result() {
    if (!MADE.containsKey(this)) {
      MADE.put(this, make());
    }
    return MADE.get(this);
  }

  private Result make() {
    return switch (this) {
      case PASSING -> run("sobol");
      case FAILING -> run("random");
      case COMPARE ->
          Comparison.of(
              List.of(PASSING.result(), FAILING.result()), "qmcheck compare sobol random");
      case GATE -> gate();
      case INTEGRATE -> integrate(asianOption().withTolerance(1e-3));
      case MISSTATED -> integrate(asianOption().with(Generators.builtIn("faure")).withIntegral(9));
      case REPRODUCE ->
          Reproduction.of(
                  List.of(
                      "keister.integrals",
                      "discrepancies.figures-3-4",
                      "discrepancies.figures-12-14"))
              .run("qmcheck reproduce", List.of(), ParallelRunner.allCores());
    };
  }

  private static IntegrationStudy asianOption() {
    return IntegrationStudy.of(Integrands.builtIn("asian-option")).inDimension(12).withPoints(256);
  }

  private static Result integrate(IntegrationStudy study) {
    return HasResult.class.cast(study.run()).result();
  }

  private static Result run(String id) {
    Request request =
        new Request(BatteryDefinition.QUICK, 8, 1, List.of(), id, "qmcheck run " + id, List.of());
    return BatteryRun.run(
        new InProcessGenerator(Generators.builtIn(id)),
        Plugins.NONE,
        request,
        ParallelRunner.allCores());
  }

  /** Initial values that are all 1 are valid, and the worst that a table can have. */
  private static Result gate() {
    List<Row> rows = JoeKuo.table().first(40).rows().stream().map(RealReport::ones).toList();
    return new GateRun(GateInput.Table.BUILT_IN, GateRun.DEFAULT_MARGIN, ParallelRunner.allCores())
        .judge(
            new GateInput.Table("ones.txt", DirectionTable.of(rows)),
            new Result.Setup("qmcheck gate ones.txt", List.of()));
  }

  private static Row ones(Row row) {
    return row.withInitialValues(Arrays.stream(row.initialValues()).map(m -> 1).toArray());
  }
}
