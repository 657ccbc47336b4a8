package qmcheck.internal.papers;

import static qmcheck.internal.papers.Sequence.FAURE;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;
import static qmcheck.internal.papers.Sequence.SOBOL;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.integration.Integrands;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.integrand.Boltzmann;

/** The three problems from physics: Morokoff and Caflisch (1995), sections 2.3 to 2.5. */
final class PhysicsExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "integration.figures-3-4",
              "Integration, Figures 3 and 4: absorption in a slab",
              PhysicsExperiments::absorption),
          new Experiment(
              "integration.figure-5",
              "Integration, Figure 5: the Boltzmann collision integral",
              PhysicsExperiments::boltzmann),
          new Experiment(
              "integration.figure-6",
              "Integration, Figure 6: a path integral in 40 dimensions",
              PhysicsExperiments::pathIntegral));

  private static final String TWO_ANALOGS =
      "The paper prints the weighted integrand and the variance of the 0/1 one, and Figure 3 can show only one of them.";
  private static final String WRONG_SERIES =
      "The paper's series is 0.08% below the integral of its integrand. That offset puts a floor under the errors and flattens the fitted rates.";

  private PhysicsExperiments() {}

  private static void absorption(ExperimentResult out, Workload work) {
    out.method(
        "100 runs at each of 50 sizes from 1,000 to 30,000, in 20 dimensions with γ = ½. The smooth integrand has a product where the paper prints a sum.");
    List<Integrand> integrands =
        Stream.of("absorption-analog", "absorption-weighted", "absorption-smooth")
            .map(Integrands::builtIn)
            .toList();
    List<SequenceErrors> errors =
        SequenceErrors.run(work.study(1_000, 30_000, 50, 100), integrands, 20, work);
    SequenceErrors smooth = errors.get(2);
    out.add(
        Row.formula(
            "Chance of crossing the slab", 2 - Math.exp(0.5), smooth.integrand().integral(20)));
    analog(out, "0/1", errors.get(0));
    analog(out, "weighted", errors.get(1));
    out.add(
        Row.constant("Smooth: normalized variance", "0.0742", smooth.variance())
            .explainedBy(
                "The smooth variance is exact here, as a sum of moments; the paper's last digit is off."));
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      out.add(
          sequence,
          Row.rate("Smooth, " + sequence.label() + ": rate", "0.95", smooth.curve(sequence)));
    }
    out.add(
        Row.below(
            "Smooth: Halton's error over Faure's", smooth.curve(HALTON), smooth.curve(FAURE)));
    out.show(smooth.plot("Figure 4: smooth absorption"));
  }

  private static void analog(ExperimentResult out, String kind, SequenceErrors errors) {
    String name = "Analog, " + kind;
    out.add(
        Row.constant(name + ": normalized variance", "1.8467", errors.variance())
            .explainedBy(TWO_ANALOGS));
    out.add(
        Row.rate(name + ", Halton: rate", "0.7", errors.curve(HALTON)).explainedBy(TWO_ANALOGS));
    out.add(Row.rate(name + ", Faure: rate", "0.85", errors.curve(FAURE)).explainedBy(TWO_ANALOGS));
    out.show(errors.plot("Figure 3: analog absorption, " + kind));
  }

  private static void boltzmann(ExperimentResult out, Workload work) {
    out.method(
        "u = ¼. The paper gives no sizes or runs; these are 40 runs at each of 20 sizes from 1,000 to 30,000. Errors are measured twice: from the paper's series, and from the integral 2√2·erf(√2·u)/(√π·u).");
    Integrand right = Integrands.builtIn("boltzmann");
    List<SequenceErrors> errors =
        SequenceErrors.run(
            work.study(1_000, 30_000, 20, 40), List.of(new AsPrinted(right), right), 5, work);
    out.add(
        Row.formula("The integral", Boltzmann.printedSeries(), right.integral(5))
            .explainedBy(WRONG_SERIES));
    out.add(Row.rate("Random: rate", "0.51", errors.get(0).curve(RANDOM)));
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      String name = sequence.label() + ": rate towards the ";
      ErrorCurve toSeries = errors.get(0).curve(sequence);
      ErrorCurve toIntegral = errors.get(1).curve(sequence);
      out.add(sequence, Row.rateBetween(name + "series", "0.61", "0.65", toSeries));
      out.add(
          Row.rateBetween(name + "integral", "0.61", "0.65", toIntegral).explainedBy(WRONG_SERIES));
    }
    out.show(errors.get(0).plot("Figure 5: errors from the paper's series"));
    out.show(errors.get(1).plot("Figure 5: errors from the integral"));
  }

  private static void pathIntegral(ExperimentResult out, Workload work) {
    out.method(
        "The real part of the integrand, with the start of the path on the first axis. The paper gives no sizes, runs or order of axes; these are 20 runs at each of 20 sizes from 1,000 to 30,000.");
    SequenceErrors errors =
        SequenceErrors.run(work.study(1_000, 30_000, 20, 20), "feynman-kac", 40, work);
    out.add(Row.rate("Random: rate", "0.49", errors.curve(RANDOM)));
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      out.add(
          sequence,
          Row.rateBetween(sequence.label() + ": rate", "0.61", "0.65", errors.curve(sequence)));
    }
    out.add(
        SOBOL,
        Row.notAbove("Halton's error over Sobol's", errors.curve(HALTON), errors.curve(SOBOL)));
    out.add(Row.below("Halton's error over Faure's", errors.curve(HALTON), errors.curve(FAURE)));
    out.show(errors.plot("Figure 6: the Feynman–Kac integral"));
  }

  /** The integrand with the paper's series as its integral. */
  private record AsPrinted(Integrand boltzmann) implements Integrand {
    @Override
    public String id() {
      return boltzmann.id();
    }

    @Override
    public double value(double[] x) {
      return boltzmann.value(x);
    }

    @Override
    public double integral(int dimension) {
      return Boltzmann.printedSeries();
    }
  }
}
