package qmcheck.internal.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.integration.Integrands;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.experiment.ReachAndKeep;
import qmcheck.internal.experiment.SkippedSequence;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** Keister's integral with generalized Faure points: Papageorgiou and Traub (1997). */
final class KeisterExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "keister.integrals", "Keister's integral: its values", KeisterExperiments::values),
          new Experiment(
              "keister.table-2",
              "Keister's integral, Table II and Figures 1 and 2: points to reach and keep an accuracy",
              KeisterExperiments::reachAndKeep),
          new Experiment(
              "keister.figure-3",
              "Keister's integral, Figure 3 and equation 8: up to 100 dimensions",
              KeisterExperiments::dimensions));

  private static final int SIZE = 1_000_000;
  private static final int DRAWS = 20;
  private static final List<Integer> DIMENSIONS = List.of(9, 25, 60, 80, 100);
  private static final double[] ACCURACIES = {1e-2, 1e-3, 5e-4, 5e-5};
  private static final String UNPUBLISHED =
      "The paper's triangular matrices and starting point are unpublished; ours are random, with a digital shift, and the first b⁴ − 1 points are dropped.";

  private KeisterExperiments() {}

  private static void values(ExperimentResult out, Workload work) {
    out.method("Ours are π^(s/2)·₁F₁(s/2; ½; −¼), summed with 50 digits.");
    String[] printed = {
      "-71.633234291", "-1.356914e6", "4.89052986e14", "6.78878724e19", "4.57024396e24"
    };
    for (int i = 0; i < DIMENSIONS.size(); i++) {
      out.add(
          Row.constant(
                  "s = " + DIMENSIONS.get(i), printed[i], keister().integral(DIMENSIONS.get(i)))
              .explainedBy(
                  "The value for s = 9, which the paper takes from Keister, is off in its last two printed digits."));
    }
  }

  private static void reachAndKeep(ExperimentResult out, Workload work) {
    out.method(
        "s = 25, over a million points. Each figure of the paper is one draw, so it is held against the log-normal prediction interval of 20 draws of ours; an accuracy not kept by the end counts as a million. Table I quotes Keister's quadrature rules, which use no points of a generator and are not rerun.");
    List<Draw> faure = draws(generalizedFaure(), "generalized Faure", work);
    List<Draw> random = draws(Sequence.RANDOM.afterSkip(), "random", work);
    int[] ofFaure = {500, 1_200, 14_500, 214_000};
    for (int i = 0; i < ofFaure.length; i++) {
      out.add(row("Generalized Faure", i, ofFaure[i], faure).explainedBy(UNPUBLISHED));
    }
    out.add(row("Random", 1, 219_000, random));
    out.add(row("Random", 2, 490_000, random));
    out.show(
        plot(
            "Figures 1 and 2: s = 25, first draw",
            List.of(faure.get(0).envelope, random.get(0).envelope)));
  }

  private record Draw(double[] points, Evidence.Series envelope) {}

  private static List<Draw> draws(Generator generator, String name, Workload work) {
    return work.runner()
        .map(
            "draws",
            work.scaled(DRAWS),
            seed -> {
              ReachAndKeep run = run(generator, 25, seed, work);
              double[] points =
                  Arrays.stream(ACCURACIES).map(e -> run.points(e).orElse(run.size())).toArray();
              return new Draw(points, run.envelope(name, Evidence.Role.SUBJECT));
            });
  }

  private static ReachAndKeep run(Generator generator, int s, long seed, Workload work) {
    int size = work.scaled(SIZE);
    return ReachAndKeep.run(generator.open(s, size, seed), keister(), s, size);
  }

  private static Row row(String name, int accuracy, int paper, List<Draw> draws) {
    PredictionInterval spread =
        new PredictionInterval(draws.stream().map(draw -> draw.points[accuracy]).toList());
    return new Row(
        Text.format("%s: points for %s", name, ACCURACIES[accuracy]),
        Text.format("%,d", paper),
        Text.format("%,d to %,d", Math.round(spread.least()), Math.round(spread.greatest())),
        Text.format("paper within %s to %s", spread.low(), spread.high()),
        spread.contains(paper),
        null);
  }

  private static void dimensions(ExperimentResult out, Workload work) {
    out.method(
        "One draw of a million generalized Faure points in each dimension. c is the greatest value of N times the relative error.");
    List<Evidence.Series> lines = new ArrayList<>();
    List<ReachAndKeep> runs = work.map(DIMENSIONS, s -> run(generalizedFaure(), s, 0, work));
    for (int i = 0; i < DIMENSIONS.size(); i++) {
      String name = "s = " + DIMENSIONS.get(i);
      double c = runs.get(i).constant();
      out.add(
          Row.claim(name + ": c", "below 110", Text.number(c), c < 110).explainedBy(UNPUBLISHED));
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
    return new SkippedSequence(Generators.builtIn("faure-generalized"), Sequence::faureSkip);
  }

  private static Integrand keister() {
    return Integrands.builtIn("keister");
  }
}
