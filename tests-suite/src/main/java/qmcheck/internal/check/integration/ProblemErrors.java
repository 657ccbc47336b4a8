package qmcheck.internal.check.integration;

import java.util.List;
import java.util.OptionalDouble;
import qmcheck.integration.Convergence;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Text;

/**
 * How the generator did on one problem, beside built-in Sobol' and random points.
 *
 * @param size the N at which the errors are judged
 * @param variance N times the mean square error of random points
 * @param allowed the greatest error that random points could make; infinite if that is unknown
 * @param predictedRate what theory expects of a sound generator, if it says
 */
record ProblemErrors(
    String name,
    int dimension,
    int size,
    ErrorStudy.Outcome subject,
    ErrorStudy.Outcome sobol,
    double variance,
    double allowed,
    OptionalDouble predictedRate) {

  static final List<String> COLUMNS =
      List.of(
          "Problem",
          "s",
          "N",
          "Error",
          "Sobol's error",
          "σ/√N",
          "Allowed",
          "Rate",
          "Sobol's rate",
          "Predicted rate");

  double randomError() {
    return Convergence.randomError(variance, size);
  }

  /** Returns the error over σ/√N. */
  Ratio toRandom() {
    return Ratio.exact(subject.error() == 0 ? 0 : subject.error() / randomError());
  }

  boolean judged() {
    return Double.isFinite(allowed);
  }

  boolean excessive() {
    return excess() > 1;
  }

  /** Returns the error over the allowance. */
  double excess() {
    return subject.error() == 0 ? 0 : subject.error() / allowed;
  }

  List<String> row() {
    return List.of(
        name,
        Integer.toString(dimension),
        Text.format("%,d", size),
        Text.number(subject.error()),
        Text.number(sobol.error()),
        Text.number(randomError()),
        judged() ? Text.number(allowed) : "not judged",
        subject.curve().rate(),
        sobol.curve().rate(),
        predictedRate.isPresent() ? Text.number(predictedRate.getAsDouble()) : "");
  }

  /** Returns the plot, unless there is no line to draw. */
  List<Evidence.Curves> plot() {
    Evidence.Series line = subject.curve().series(Evidence.Role.SUBJECT);
    if (line.x().length < 2) {
      return List.of();
    }
    return List.of(
        Plots.logLog(
            name + ", s = " + dimension,
            "Lower is better. Random points follow σ/√N, and a good generator falls away below it.",
            "RMS error",
            List.of(
                line,
                sobol.curve().series(Evidence.Role.REFERENCE),
                subject.curve().randomLine(variance))));
  }
}
