package qmcheck.internal.papers;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;

/** The relative errors of one integrand in one dimension, with each of the four sequences. */
record Trials(Integrand integrand, int dimension, List<ErrorCurve> curves) {

  /** Runs the integrands on the same points, and returns their trials in the same order. */
  static List<Trials> run(
      ConvergenceStudy study, List<Integrand> integrands, int dimension, ParallelRunner runner) {
    List<List<Convergence>> bySequence =
        runner.map(
            "sequences",
            Sequence.ALL.size(),
            i -> study.run(Sequence.ALL.get(i).started(), integrands, dimension));
    return IntStream.range(0, integrands.size())
        .mapToObj(
            k ->
                of(
                    integrands.get(k),
                    dimension,
                    bySequence.stream().map(all -> all.get(k)).toList()))
        .toList();
  }

  private static Trials of(Integrand f, int dimension, List<Convergence> bySequence) {
    double integral = f.integral(dimension);
    return new Trials(
        f,
        dimension,
        IntStream.range(0, bySequence.size())
            .mapToObj(
                i -> ErrorCurve.relative(Sequence.ALL.get(i).label(), bySequence.get(i), integral))
            .toList());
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
    StringBuilder caption = new StringBuilder("Lower is better. Fitted rates:");
    curves.forEach(
        curve ->
            caption.append(' ').append(curve.name()).append(' ').append(curve.rate()).append(';'));
    caption.setCharAt(caption.length() - 1, '.');
    return Plots.errors(
        title, caption.toString(), curves, normalizedVariance(integrand, dimension));
  }
}
