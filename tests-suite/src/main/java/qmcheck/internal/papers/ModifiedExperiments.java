package qmcheck.internal.papers;

import static qmcheck.internal.experiment.Sampling.CRUDE;
import static qmcheck.internal.experiment.Sampling.REJECTION;
import static qmcheck.internal.experiment.Sampling.SMOOTHED_REJECTION;
import static qmcheck.internal.experiment.Sampling.WEIGHTED_UNIFORM;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import qmcheck.integration.BrownianPath;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.PathIntegral;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.experiment.Sampling;
import qmcheck.internal.integrand.Arcsine;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** The Brownian bridge and smoothed rejection: Caflisch and Moskowitz (1994). */
final class ModifiedExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "modified.table-1",
              "Modified methods, Table 1: where a path's variance lies",
              ModifiedExperiments::variances),
          new Experiment(
              "modified.figure-1",
              "Modified methods, Figure 1: the standard path and the Brownian bridge",
              ModifiedExperiments::paths),
          new Experiment(
              "modified.figures-2-3",
              "Modified methods, Figures 2 and 3: four samplers",
              ModifiedExperiments::samplers));

  private static final String SIZES =
      "The paper's text gives no sizes; these are 75 runs at each of 40 sizes from 100 to 10,000.";

  private ModifiedExperiments() {}

  private static ConvergenceStudy study(Workload work) {
    return work.study(100, 10_000, 40, 75);
  }

  private static void variances(ExperimentResult out, Workload work) {
    out.method(
        "The variance that each of 8 coordinates adds to the path, summed over its steps, in units of t.");
    String[] standard = {
      "1.0000", "0.8750", "0.7500", "0.6250", "0.5000", "0.3750", "0.2500", "0.1250"
    };
    String[] bridge = {
      "3.1875", "1.6875", "0.1875", "0.1875", "0.0625", "0.0625", "0.0625", "0.0625"
    };
    double[] ofStandard = PathIntegral.varianceByCoordinate(BrownianPath.standard(8, 1));
    double[] ofBridge = PathIntegral.varianceByCoordinate(BrownianPath.bridge(8, 1));
    for (int j = 0; j < standard.length; j++) {
      out.add(Row.constant("Standard, coordinate " + (j + 1), standard[j], ofStandard[j]));
      out.add(
          Row.constant("Bridge, coordinate " + (j + 1), bridge[j], ofBridge[j])
              .explainedBy(
                  "The paper's 1.6875 is a misprint for 0.6875: both columns must sum to 4.5."));
    }
    out.show(
        new Evidence.Bars(
            "Variance by coordinate",
            "The totals are equal, and the bridge puts most of it on the first coordinate.",
            "coordinate",
            new Evidence.Axis("variance", Evidence.Scale.LINEAR),
            IntStream.rangeClosed(1, 8).mapToObj(Integer::toString).toList(),
            List.of(
                new Evidence.BarSeries("standard", ofStandard),
                new Evidence.BarSeries("bridge", ofBridge))));
  }

  private static void paths(ExperimentResult out, Workload work) {
    out.method(
        "Example 1 with T = 0.08 and 32 steps; the potential multiplies f, not its derivative. "
            + SIZES);
    List<ErrorCurve> curves =
        work.map(List.of(0, 1, 2, 3), i -> path(i < 2 ? RANDOM : HALTON, i % 2 == 1, work));
    ErrorCurve random = curves.get(0);
    ErrorCurve halton = curves.get(2);
    String bridge = "the bridge's error over the standard path's";
    out.add(Row.regime("Random, standard: rate", false, random));
    out.add(Row.alike("Random: " + bridge, curves.get(1), random));
    out.add(Row.regime("Halton, bridge: rate", true, curves.get(3)));
    out.add(Row.below("Halton: " + bridge, curves.get(3), halton));
    out.add(Row.notAbove("Standard path: Halton's error over random's", halton, random));
    out.show(
        Plots.curves(
            "Figure 1: Example 1",
            "The bridge changes nothing for random points, and gives Halton's their rate back.",
            "RMS error at eight places",
            curves));
  }

  private static ErrorCurve path(Sequence sequence, boolean bridge, Workload work) {
    PathIntegral integral = bridge ? PathIntegral.bridge(32) : PathIntegral.standard(32);
    String name = sequence.label() + (bridge ? ", bridge" : ", standard");
    return new ErrorCurve(name, study(work).run(sequence.afterSkip(), integral, 0));
  }

  private static void samplers(ExperimentResult out, Workload work) {
    out.method(
        Text.format(
            "Example 2, where η = %s and the integral is %s. N is the mean number of accepted points, and the ramp is as wide as it can be without bias, 2e⁻³. %s",
            Text.number(Arcsine.eta(), 10), Text.number(Sampling.exact(), 8), SIZES));
    Function<Sampling, ErrorCurve> random = samplers(out, "Figure 2: random points", RANDOM, work);
    Function<Sampling, ErrorCurve> halton = samplers(out, "Figure 3: Halton points", HALTON, work);
    ErrorCurve smoothed = halton.apply(SMOOTHED_REJECTION);
    ErrorCurve weighted = halton.apply(WEIGHTED_UNIFORM);
    out.add(
        Row.below(
            "Random: rejection's error over crude's",
            random.apply(REJECTION),
            random.apply(CRUDE)));
    out.add(
        Row.below(
            "Halton: smoothed rejection's error over rejection's",
            smoothed,
            halton.apply(REJECTION)));
    out.add(
        Row.below(
            "Halton: weighted uniform's error over smoothed rejection's", weighted, smoothed));
    out.add(
        Row.below(
            "Smoothed rejection: Halton's error over random's",
            smoothed,
            random.apply(SMOOTHED_REJECTION)));
  }

  private static Function<Sampling, ErrorCurve> samplers(
      ExperimentResult out, String title, Sequence sequence, Workload work) {
    List<Sampling> methods = List.of(Sampling.values());
    double exact = Sampling.exact();
    List<ErrorCurve> curves =
        work.map(
            methods,
            method -> {
              Convergence errors =
                  study(work).run(sequence.afterSkip(), method.byAccepted(), exact);
              return ErrorCurve.relative(method.label(), errors, exact);
            });
    out.show(Plots.errors(title, "Lower is better.", curves, OptionalDouble.empty()));
    return method -> curves.get(methods.indexOf(method));
  }
}
