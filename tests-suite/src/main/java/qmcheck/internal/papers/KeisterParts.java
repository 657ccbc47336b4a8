package qmcheck.internal.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.internal.experiment.LateStart;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.experiment.ReachAndKeep;
import qmcheck.internal.integrand.Integrands;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** Keister's integral with generalized Faure points: Papageorgiou and Traub (1997). */
final class KeisterParts {
  static final List<Part> ALL =
      List.of(
          new Part("keister.integrals", "Keister's integral: its values", KeisterParts::values),
          new Part(
              "keister.table-2",
              "Keister's integral, Table II and Figures 1 and 2: points to reach and keep an accuracy",
              KeisterParts::reachAndKeep),
          new Part(
              "keister.figure-3",
              "Keister's integral, Figure 3 and equation 8: up to 100 dimensions",
              KeisterParts::dimensions));

  private static final int SIZE = 1_000_000;
  private static final int DRAWS = 20;
  private static final int[] DIMENSIONS = {9, 25, 60, 80, 100};
  private static final double[] ACCURACIES = {1e-2, 1e-3, 5e-4, 5e-5};
  private static final String UNPUBLISHED =
      "The paper's triangular matrices and starting point are unpublished; ours are random, with a digital shift, and the first b⁴ − 1 points are dropped.";

  private KeisterParts() {}

  private static void values(PartResult out, ParallelRunner runner) {
    out.method("Ours are π^(s/2)·₁F₁(s/2; ½; −¼), summed with 50 digits.");
    String[] printed = {
      "-71.633234291", "-1.356914e6", "4.89052986e14", "6.78878724e19", "4.57024396e24"
    };
    for (int i = 0; i < DIMENSIONS.length; i++) {
      out.add(
          Row.constant("s = " + DIMENSIONS[i], printed[i], keister().integral(DIMENSIONS[i]))
              .ifNot(
                  "The value for s = 9, which the paper takes from Keister, is off in its last two printed digits."));
    }
  }

  private static void reachAndKeep(PartResult out, ParallelRunner runner) {
    out.method(
        "s = 25, over a million points. Each figure of the paper is one draw, so it is held against the log-normal prediction interval of 20 draws of ours; an accuracy not kept by the end counts as a million. Table I quotes Keister's quadrature rules, which use no points of a generator and are not rerun.");
    List<Draw> faure = draws(generalizedFaure(), "generalized Faure", runner);
    List<Draw> random = draws(Sequence.RANDOM.started(), "random", runner);
    int[] ofFaure = {500, 1_200, 14_500, 214_000};
    for (int i = 0; i < ofFaure.length; i++) {
      out.add(row("Generalized Faure", i, ofFaure[i], faure).ifNot(UNPUBLISHED));
    }
    out.add(row("Random", 1, 219_000, random));
    out.add(row("Random", 2, 490_000, random));
    out.show(
        plot(
            "Figures 1 and 2: s = 25, first draw",
            List.of(faure.get(0).envelope, random.get(0).envelope)));
  }

  private record Draw(double[] points, Evidence.Series envelope) {}

  private static List<Draw> draws(Generator generator, String name, ParallelRunner runner) {
    return runner.map(
        "draws",
        DRAWS,
        seed -> {
          ReachAndKeep run = ReachAndKeep.run(generator.open(25, SIZE, seed), keister(), 25, SIZE);
          double[] points =
              Arrays.stream(ACCURACIES)
                  .map(accuracy -> run.points(accuracy).orElse(SIZE))
                  .toArray();
          return new Draw(points, run.envelope(name, Evidence.Role.SUBJECT));
        });
  }

  private static Row row(String name, int accuracy, int paper, List<Draw> draws) {
    Spread spread = new Spread(draws.stream().mapToDouble(draw -> draw.points[accuracy]).toArray());
    return new Row(
        Text.format("%s: points for %s", name, ACCURACIES[accuracy]),
        Text.format("%,d", paper),
        Text.format("%,d to %,d", Math.round(spread.least()), Math.round(spread.greatest())),
        Text.format("paper within %s to %s", spread.low(), spread.high()),
        spread.admits(paper),
        null);
  }

  private static void dimensions(PartResult out, ParallelRunner runner) {
    out.method(
        "One draw of a million generalized Faure points in each dimension. c is the greatest value of N times the relative error.");
    List<Evidence.Series> lines = new ArrayList<>();
    List<ReachAndKeep> runs =
        runner.map(
            "dimensions",
            DIMENSIONS.length,
            i ->
                ReachAndKeep.run(
                    generalizedFaure().open(DIMENSIONS[i], SIZE, 0),
                    keister(),
                    DIMENSIONS[i],
                    SIZE));
    for (int i = 0; i < DIMENSIONS.length; i++) {
      String name = "s = " + DIMENSIONS[i];
      double c = runs.get(i).constant();
      out.add(Row.claim(name + ": c", "below 110", Text.number(c), c < 110).ifNot(UNPUBLISHED));
      lines.add(runs.get(i).envelope(name, Evidence.Role.SUBJECT));
    }
    out.show(plot("Figure 3: generalized Faure points", lines));
  }

  private static Evidence plot(String title, List<Evidence.Series> measured) {
    List<Evidence.Series> lines = new ArrayList<>(measured);
    lines.add(Plots.formula("110/N", new double[] {100, SIZE}, n -> 110 / n));
    return Plots.logLog(
        title,
        "Each value is the greatest error since the one before. The paper's errors stay under the straight line.",
        "relative error",
        lines);
  }

  private static Generator generalizedFaure() {
    return new LateStart(Generators.builtIn("faure-generalized"), Sequence::faureStart);
  }

  private static Integrand keister() {
    return Integrands.builtIn("keister");
  }
}
