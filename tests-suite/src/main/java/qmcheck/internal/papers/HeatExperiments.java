package qmcheck.internal.papers;

import static qmcheck.internal.experiment.Diffusion.Order.SORTED;
import static qmcheck.internal.experiment.Diffusion.Order.UNSORTED;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.experiment.Diffusion;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.PeriodicWalk;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.experiment.Rod;
import qmcheck.internal.experiment.Square;
import qmcheck.internal.result.Text;

/** Particle simulation of the heat equation: Morokoff and Caflisch (1993). */
final class HeatExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "heat.figure-2",
              "Heat equation, Figure 2: the discrete periodic walk",
              HeatExperiments::ring),
          new Experiment(
              "heat.figures-3-6",
              "Heat equation, Figures 3 and 6: the rod, with two kinds of step",
              HeatExperiments::rod),
          new Experiment(
              "heat.figure-7", "Heat equation, Figure 7: the square", HeatExperiments::square));

  private static final String METHOD =
      "The paper gives no sizes; these are 12 over the range of its Figure 2. Particles start by inversion of the initial heat, and steps have variance 2Δt where the paper prints Δt.";

  private record Curves(ErrorCurve sorted, ErrorCurve unsorted, ErrorCurve random) {}

  private HeatExperiments() {}

  private static void ring(ExperimentResult out, Workload work) {
    out.method(
        "One run at each of 40 sizes from 1,000 to 100,000, with 64 sites, λ = ¼ and 100 steps.");
    Curves curves = run(out, "Figure 2: the ring", 40, 1, PeriodicWalk::new, work);
    out.add(Row.rate("Random: rate", "0.5", curves.random));
    out.add(Row.rate("Van der Corput, sorted: rate", "1.0", curves.sorted));
  }

  private static void rod(ExperimentResult out, Workload work) {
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
            12,
            50,
            order -> new Rod(Rod.Step.INVERSE_ERF, order),
            work);
    out.add(Row.rate("Inverse erf, sorted: rate", "0.80", inverse.sorted));
    Curves boxMuller =
        run(
            out,
            "Figure 6: Box–Muller steps",
            12,
            22,
            order -> new Rod(Rod.Step.BOX_MULLER, order),
            work);
    out.add(Row.rate("Box–Muller, sorted: rate", "0.66", boxMuller.sorted));
    out.add(Row.below("Inverse erf's error over Box–Muller's", inverse.sorted, boxMuller.sorted));
  }

  private static void square(ExperimentResult out, Workload work) {
    out.method(METHOD);
    Curves curves = run(out, "Figure 7: the square", 12, 21, Square::new, work);
    out.add(Row.rate("Sorted: rate", "0.69", curves.sorted));
    out.add(Row.below("Sorted: Halton's error over random's", curves.sorted, curves.random));
  }

  private static Curves run(
      ExperimentResult out,
      String title,
      int sizes,
      int runs,
      Function<Diffusion.Order, Diffusion> problem,
      Workload work) {
    ConvergenceStudy study = work.study(1_000, 100_000, sizes, runs);
    Diffusion sorted = problem.apply(SORTED);
    Diffusion unsorted = problem.apply(UNSORTED);
    double exact = sorted.exact();
    List<Supplier<ErrorCurve>> simulations =
        List.of(
            () -> new ErrorCurve("Halton, sorted", study.run(HALTON.afterSkip(), sorted, exact)),
            () ->
                new ErrorCurve("Halton, unsorted", study.run(HALTON.afterSkip(), unsorted, exact)),
            () -> new ErrorCurve("random", study.run(RANDOM.afterSkip(), unsorted, exact)));
    List<ErrorCurve> found = work.map(simulations, Supplier::get);
    Curves curves = new Curves(found.get(0), found.get(1), found.get(2));

    out.show(
        Plots.curves(
            title,
            "Unsorted particles meet the same pattern of points at every step. The σ/√N line is for particles that also start at random.",
            "RMS error",
            found,
            curves.sorted.randomLine(sorted.variance())));
    double ratio = curves.unsorted.last().error() / curves.random.last().error();
    out.add(Row.aboveOne(title + ", unsorted: Halton's error over random's", ratio));
    return curves;
  }
}
