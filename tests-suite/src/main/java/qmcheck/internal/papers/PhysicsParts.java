package qmcheck.internal.papers;

import static qmcheck.internal.papers.Sequence.FAURE;
import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;
import static qmcheck.internal.papers.Sequence.SOBOL;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.integrand.Boltzmann;
import qmcheck.internal.integrand.Integrands;
import qmcheck.internal.parallel.ParallelRunner;

/** The three problems from physics: Morokoff and Caflisch (1995), sections 2.3 to 2.5. */
final class PhysicsParts {
  static final List<Part> ALL =
      List.of(
          new Part(
              "integration.figures-3-4",
              "Integration, Figures 3 and 4: absorption in a slab",
              PhysicsParts::absorption),
          new Part(
              "integration.figure-5",
              "Integration, Figure 5: the Boltzmann collision integral",
              PhysicsParts::boltzmann),
          new Part(
              "integration.figure-6",
              "Integration, Figure 6: a path integral in 40 dimensions",
              PhysicsParts::pathIntegral));

  private static final String TWO_ANALOGS =
      "The paper prints the weighted integrand and the variance of the 0/1 one, and Figure 3 can show only one of them.";
  private static final String WRONG_SERIES =
      "The paper's series is 0.08% below the integral of its integrand. That offset puts a floor under the errors and flattens the fitted rates.";

  private PhysicsParts() {}

  private static void absorption(PartResult out, ParallelRunner runner) {
    out.method(
        "100 runs at each of 50 sizes from 1,000 to 30,000, in 20 dimensions with γ = ½. The smooth integrand has a product where the paper prints a sum.");
    List<Integrand> integrands =
        Stream.of("absorption-analog", "absorption-weighted", "absorption-smooth")
            .map(Integrands::builtIn)
            .toList();
    List<Trials> trials =
        Trials.run(
            ConvergenceStudy.logSpaced(1_000, 30_000, 50).withRuns(100), integrands, 20, runner);
    Trials smooth = trials.get(2);
    out.add(
        Row.formula(
            "Chance of crossing the slab", 2 - Math.exp(0.5), smooth.integrand().integral(20)));
    analog(out, "0/1", trials.get(0));
    analog(out, "weighted", trials.get(1));
    out.add(
        Row.constant("Smooth: normalized variance", "0.0742", smooth.variance())
            .ifNot(
                "The smooth variance is exact here, as a sum of moments; the paper's last digit is off."));
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      out.add(
          Row.rate("Smooth, " + sequence.label() + ": rate", "0.95", smooth.curve(sequence))
              .ifNot(sequence.difference()));
    }
    out.add(
        Row.below(
            "Smooth: Halton's error over Faure's", smooth.curve(HALTON), smooth.curve(FAURE)));
    out.show(smooth.plot("Figure 4: smooth absorption"));
  }

  private static void analog(PartResult out, String kind, Trials trials) {
    String name = "Analog, " + kind;
    out.add(
        Row.constant(name + ": normalized variance", "1.8467", trials.variance())
            .ifNot(TWO_ANALOGS));
    out.add(Row.rate(name + ", Halton: rate", "0.7", trials.curve(HALTON)).ifNot(TWO_ANALOGS));
    out.add(Row.rate(name + ", Faure: rate", "0.85", trials.curve(FAURE)).ifNot(TWO_ANALOGS));
    out.show(trials.plot("Figure 3: analog absorption, " + kind));
  }

  private static void boltzmann(PartResult out, ParallelRunner runner) {
    out.method(
        "u = ¼. The paper gives no sizes or runs; these are 40 runs at each of 20 sizes from 1,000 to 30,000. Errors are measured twice: from the paper's series, and from the integral 2√2·erf(√2·u)/(√π·u).");
    Integrand right = Integrands.builtIn("boltzmann");
    List<Trials> trials =
        Trials.run(
            ConvergenceStudy.logSpaced(1_000, 30_000, 20).withRuns(40),
            List.of(new AsPrinted(right), right),
            5,
            runner);
    out.add(
        Row.formula("The integral", Boltzmann.printedSeries(), right.integral(5))
            .ifNot(WRONG_SERIES));
    out.add(Row.rate("Random: rate", "0.51", trials.get(0).curve(RANDOM)));
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      out.add(
          Row.rateBetween(
                  sequence.label() + ": rate towards the series",
                  "0.61",
                  "0.65",
                  trials.get(0).curve(sequence))
              .ifNot(sequence.difference()));
      out.add(
          Row.rateBetween(
                  sequence.label() + ": rate towards the integral",
                  "0.61",
                  "0.65",
                  trials.get(1).curve(sequence))
              .ifNot(WRONG_SERIES));
    }
    out.show(trials.get(0).plot("Figure 5: errors from the paper's series"));
    out.show(trials.get(1).plot("Figure 5: errors from the integral"));
  }

  private static void pathIntegral(PartResult out, ParallelRunner runner) {
    out.method(
        "The real part of the integrand, with the start of the path on the first axis. The paper gives no sizes, runs or order of axes; these are 20 runs at each of 20 sizes from 1,000 to 30,000.");
    Trials trials =
        Trials.run(
                ConvergenceStudy.logSpaced(1_000, 30_000, 20).withRuns(20),
                List.of(Integrands.builtIn("feynman-kac")),
                40,
                runner)
            .get(0);
    out.add(Row.rate("Random: rate", "0.49", trials.curve(RANDOM)));
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      out.add(
          Row.rateBetween(sequence.label() + ": rate", "0.61", "0.65", trials.curve(sequence))
              .ifNot(sequence.difference()));
    }
    out.add(
        Row.notAbove("Halton's error over Sobol's", trials.curve(HALTON), trials.curve(SOBOL))
            .ifNot(SOBOL.difference()));
    out.add(Row.below("Halton's error over Faure's", trials.curve(HALTON), trials.curve(FAURE)));
    out.show(trials.plot("Figure 6: the Feynman–Kac integral"));
  }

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
