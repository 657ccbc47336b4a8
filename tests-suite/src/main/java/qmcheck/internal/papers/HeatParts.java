package qmcheck.internal.papers;

import static qmcheck.internal.experiment.Diffusion.Order.SORTED;
import static qmcheck.internal.experiment.Diffusion.Order.UNSORTED;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.experiment.Diffusion;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.PeriodicWalk;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.experiment.Rod;
import qmcheck.internal.experiment.Square;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** Particle simulation of the heat equation: Morokoff and Caflisch (1993). */
final class HeatParts {
  static final List<Part> ALL =
      List.of(
          new Part(
              "heat.figure-2",
              "Heat equation, Figure 2: the discrete periodic walk",
              HeatParts::ring),
          new Part(
              "heat.figures-3-6",
              "Heat equation, Figures 3 and 6: the rod, with two kinds of step",
              HeatParts::rod),
          new Part("heat.figure-7", "Heat equation, Figure 7: the square", HeatParts::square));

  private static final ConvergenceStudy STUDY = ConvergenceStudy.logSpaced(1_000, 100_000, 12);
  private static final String METHOD =
      "The paper gives no sizes; these are 12 over the range of its Figure 2. Particles start by inversion of the initial heat, and steps have variance 2Δt where the paper prints Δt.";

  private record Curves(ErrorCurve sorted, ErrorCurve unsorted, ErrorCurve random) {}

  private HeatParts() {}

  private static void ring(PartResult out, ParallelRunner runner) {
    out.method(
        "One run at each of 40 sizes from 1,000 to 100,000, with 64 sites, λ = ¼ and 100 steps.");
    Curves curves =
        run(
            out,
            "Figure 2: the ring",
            ConvergenceStudy.logSpaced(1_000, 100_000, 40).withRuns(1),
            PeriodicWalk::new,
            runner);
    out.add(Row.rate("Random: rate", "0.5", curves.random));
    out.add(Row.rate("Van der Corput, sorted: rate", "1.0", curves.sorted));
  }

  private static void rod(PartResult out, ParallelRunner runner) {
    Rod rod = new Rod(Rod.Step.INVERSE_ERF, SORTED);
    out.method(
        METHOD
            + Text.format(
                " With Δt the error would stall at %s%%.",
                100 * (Rod.heatAt(Rod.HORIZON / 2) / rod.exact() - 1)));
    out.add(Row.constant("Normalized variance", "5.23", rod.variance() / Math.pow(rod.exact(), 2)));
    Curves inverse =
        run(
            out,
            "Figure 3: inverse-erf steps",
            STUDY.withRuns(50),
            order -> new Rod(Rod.Step.INVERSE_ERF, order),
            runner);
    out.add(Row.rate("Inverse erf, sorted: rate", "0.80", inverse.sorted));
    Curves boxMuller =
        run(
            out,
            "Figure 6: Box–Muller steps",
            STUDY.withRuns(22),
            order -> new Rod(Rod.Step.BOX_MULLER, order),
            runner);
    out.add(Row.rate("Box–Muller, sorted: rate", "0.66", boxMuller.sorted));
    out.add(Row.below("Inverse erf's error over Box–Muller's", inverse.sorted, boxMuller.sorted));
  }

  private static void square(PartResult out, ParallelRunner runner) {
    out.method(METHOD);
    Curves curves = run(out, "Figure 7: the square", STUDY.withRuns(21), Square::new, runner);
    out.add(Row.rate("Sorted: rate", "0.69", curves.sorted));
    out.add(Row.below("Sorted: Halton's error over random's", curves.sorted, curves.random));
  }

  private static Curves run(
      PartResult out,
      String title,
      ConvergenceStudy study,
      Function<Diffusion.Order, Diffusion> problem,
      ParallelRunner runner) {
    Diffusion sorted = problem.apply(SORTED);
    Diffusion unsorted = problem.apply(UNSORTED);
    List<String> names = List.of("Halton, sorted", "Halton, unsorted", "random");
    List<ErrorCurve> found =
        runner.map(
            "simulations",
            names.size(),
            i ->
                new ErrorCurve(
                    names.get(i),
                    study.run(
                        (i < 2 ? HALTON : RANDOM).started(),
                        i == 0 ? sorted : unsorted,
                        sorted.exact())));
    Curves curves = new Curves(found.get(0), found.get(1), found.get(2));
    List<Evidence.Series> lines = new ArrayList<>();
    found.forEach(curve -> lines.add(curve.series(Evidence.Role.SUBJECT)));
    lines.add(curves.sorted.randomLine(sorted.variance()));
    out.show(
        Plots.logLog(
            title,
            "Unsorted particles meet the same pattern of points at every step. The σ/√N line is for particles that also start at random.",
            "RMS error",
            lines));
    double ratio = curves.unsorted.last().error() / curves.random.last().error();
    out.add(
        Row.claim(
            title + ", unsorted: Halton's error over random's",
            "above 1",
            Text.number(ratio),
            ratio > 1));
    return curves;
  }
}
