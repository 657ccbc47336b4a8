package qmcheck.internal.papers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Integrands;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.result.Evidence;

/** The relative errors of one integrand in one dimension, with each of the four sequences. */
record SequenceErrors(Integrand integrand, int dimension, List<ErrorCurve> curves) {

  /** Runs the integrands on the same points, and returns their errors in the same order. */
  static List<SequenceErrors> run(
      ConvergenceStudy study, List<Integrand> integrands, int dimension, Workload work) {
    List<List<Convergence>> found =
        work.map(Sequence.ALL, sequence -> study.run(sequence.afterSkip(), integrands, dimension));
    List<SequenceErrors> all = new ArrayList<>();
    for (int k = 0; k < integrands.size(); k++) {
      double integral = integrands.get(k).integral(dimension);
      List<ErrorCurve> curves = new ArrayList<>();
      for (int i = 0; i < found.size(); i++) {
        curves.add(ErrorCurve.relative(Sequence.ALL.get(i).label(), found.get(i).get(k), integral));
      }
      all.add(new SequenceErrors(integrands.get(k), dimension, curves));
    }
    return all;
  }

  static SequenceErrors run(
      ConvergenceStudy study, String integrand, int dimension, Workload work) {
    return run(study, List.of(Integrands.builtIn(integrand)), dimension, work).get(0);
  }

  /** Returns the variance of the integrand once it is scaled to integrate to 1. */
  static OptionalDouble normalizedVariance(Integrand f, int dimension) {
    return f.variance(dimension).stream()
        .map(v -> v / Math.pow(f.integral(dimension), 2))
        .findAny();
  }

  double variance() {
    return normalizedVariance(integrand, dimension).orElseThrow();
  }

  ErrorCurve curve(Sequence sequence) {
    return curves.get(Sequence.ALL.indexOf(sequence));
  }

  Evidence plot(String title) {
    String caption =
        curves.stream()
            .map(curve -> curve.name() + " " + curve.rate())
            .collect(joining("; ", "Lower is better. Fitted rates: ", "."));
    return Plots.errors(title, caption, curves, normalizedVariance(integrand, dimension));
  }
}
