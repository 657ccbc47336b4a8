package qmcheck.internal.papers;

import java.util.ArrayList;
import java.util.List;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Integrands;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.KoksmaHlawka;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Evidence;

/** Variation against variance: Morokoff and Caflisch (1995), sections 2 to 2.2. */
final class ProductExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "integration.table-1",
              "Integration, Table I: variation and the Koksma–Hlawka bound",
              ProductExperiments::variation),
          new Experiment(
              "integration.figures-1-2",
              "Integration, Figures 1 and 2: products in 5 to 30 dimensions",
              ProductExperiments::products));

  private ProductExperiments() {}

  private static ConvergenceStudy study(Workload work) {
    return work.study(1_000, 30_000, 26, 50);
  }

  private static void variation(ExperimentResult out, Workload work) {
    int s = 5;
    out.method(
        "The table's formulas at s = 5, against the values that follow from each function's factors. The first function is read as Π|4x − 2|, and the second's variation as (1 + 1/s)^s·(2^s − 1). The pair is integrated with Sobol' points, in 50 runs at each of 26 sizes.");
    moments(out, "product-kink", s, Math.pow(4.0 / 3, s) - 1, Math.pow(6, s) - Math.pow(2, s));
    double rootVariance = Math.pow(1 + 1.0 / (s * s + 2 * s), s) - 1;
    moments(out, "product-root", s, rootVariance, Math.pow(1 + 1.0 / s, s) * (Math.pow(2, s) - 1));
    double linearVariance = Math.pow(1 + 1 / (12 * Math.pow(s - 0.5, 2)), s) - 1;
    double linearVariation = (Math.pow(s, s) - Math.pow(s - 1, s)) / Math.pow(s - 0.5, s);
    moments(out, "product-linear", s, linearVariance, linearVariation);
    Integrand rising = Integrands.builtIn("product-rising");
    Integrand falling = Integrands.builtIn("product-falling");
    out.add(Row.formula("Variation of Πx", Math.pow(2, s) - 1, rising.variation(s).orElseThrow()));
    out.add(Row.formula("Variation of Π(1 − x)", 1, falling.variation(s).orElseThrow()));
    List<Convergence> pair =
        study(work).run(Sequence.SOBOL.afterSkip(), List.of(rising, falling), s);
    ErrorCurve up = ErrorCurve.relative("Πx", pair.get(0), rising.integral(s));
    ErrorCurve down = ErrorCurve.relative("Π(1 − x)", pair.get(1), falling.integral(s));
    out.add(Row.alike("Error on Πx over error on Π(1 − x)", up, down));

    KoksmaHlawka bounds =
        KoksmaHlawka.of(PointSets.first(Sequence.SOBOL.fromOrigin(), s, 128, 0), work.runner());
    out.add(Row.within("Greatest error over V·D*", "at most 1", bounds.greatestShare(), 0, 1));

    out.show(KoksmaHlawka.table(List.of(bounds)));
    out.show(
        Plots.errors(
            "Πx and Π(1 − x), s = 5",
            "Their variations are 31 and 1. If variation set the error, the lines would be far apart.",
            List.of(up, down),
            SequenceErrors.normalizedVariance(rising, s)));
  }

  private static void moments(
      ExperimentResult out, String id, int s, double variance, double variation) {
    Integrand f = Integrands.builtIn(id);
    out.add(Row.formula("Variance of " + f.description(), variance, f.variance(s).orElseThrow()));
    out.add(
        Row.formula("Variation of " + f.description(), variation, f.variation(s).orElseThrow()));
  }

  private static void products(ExperimentResult out, Workload work) {
    out.method("Sobol' points, in 50 runs at each of 26 sizes from 1,000 to 30,000.");
    List<Integer> dimensions = List.of(5, 10, 20, 30);
    List<Integrand> integrands =
        List.of(Integrands.builtIn("product-root"), Integrands.builtIn("product-linear"));
    List<List<Convergence>> found =
        work.map(dimensions, s -> study(work).run(Sequence.SOBOL.afterSkip(), integrands, s));
    for (int k = 0; k < integrands.size(); k++) {
      Integrand f = integrands.get(k);
      List<Evidence.Series> lines = new ArrayList<>();
      for (int i = 0; i < dimensions.size(); i++) {
        String name = "s = " + dimensions.get(i);
        ErrorCurve curve = new ErrorCurve(name, found.get(i).get(k));
        double variance = f.variance(dimensions.get(i)).orElseThrow();
        out.add(
            Row.belowRandom(f.description() + ", " + name + ": error over σ/√N", curve, variance));
        Evidence.Series random = curve.randomLine(variance);
        lines.add(curve.series(Evidence.Role.SUBJECT));
        lines.add(Plots.line("σ/√N, " + name, Evidence.Role.THEORY, random.x(), random.y()));
      }
      out.show(
          Plots.logLog(
              "Figure " + (k + 1) + ": " + f.description(),
              "The variation grows exponentially with s in Figure 1 and stays near 1 in Figure 2, yet the errors look alike.",
              "relative RMS error",
              lines));
    }
  }
}
