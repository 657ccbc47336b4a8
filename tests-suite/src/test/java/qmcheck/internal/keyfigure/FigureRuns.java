package qmcheck.internal.keyfigure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.battery.Comparison;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.pairs.PairDiscrepancyCheck;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.InProcessGenerator;

/** Measures the key figures, with only the one check that they draw on. */
final class FigureRuns {
  private static final Map<String, Result> BUILT_INS = new HashMap<>();

  private FigureRuns() {}

  static Result run(String id, int s) {
    return BUILT_INS.computeIfAbsent(
        id + s, key -> run(id, Generators.builtIn(id), s, 1, BatterySizes.QUICK));
  }

  static Result run(String name, Generator generator, int s, long seed, BatterySizes sizes) {
    CheckContext context =
        new CheckContext(
            new InProcessGenerator(generator),
            s,
            seed,
            sizes,
            List.of(),
            ParallelRunner.allCores());
    List<Finding> findings =
        List.of(new PairDiscrepancyCheck().run(context).finish("pairs", "", null));
    List<KeyFigure> figures = KeyFigures.of(context, findings);
    return result(name, findings)
        .with(NextSteps.of(context, findings, figures, List.of()), figures);
  }

  static Result result(String name, List<Finding> findings) {
    return new Result(
        Result.Kind.RUN,
        Verdict.of(findings),
        "",
        new Result.Subject(name, "", null),
        new Result.Setup("", List.of()),
        List.of(),
        findings,
        List.of());
  }

  static KeyFigure figure(Result result, Figure figure) {
    return figure.in(result.keyFigures()).orElseThrow();
  }

  static Result compare(List<Result> members) {
    return Comparison.of(members, "");
  }
}
