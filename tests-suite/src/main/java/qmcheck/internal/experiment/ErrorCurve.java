package qmcheck.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import qmcheck.integration.Convergence;
import qmcheck.integration.Convergence.Level;
import qmcheck.integration.PowerLaw;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** The outcome of a convergence study, under the name that a plot gives it. */
public record ErrorCurve(String name, Convergence convergence) {

  /** Returns the curve of errors divided by the size of the true answer. */
  public static ErrorCurve relative(String name, Convergence absolute, double exact) {
    UnaryOperator<Level> scale = level -> new Level(level.size(), level.error() / Math.abs(exact));
    return new ErrorCurve(name, new Convergence(absolute.levels().stream().map(scale).toList()));
  }

  public List<Level> levels() {
    return convergence.levels();
  }

  /** Returns the level with the most points. */
  public Level last() {
    return levels().get(levels().size() - 1);
  }

  public Optional<PowerLaw> fit() {
    return convergence.fit();
  }

  /** Returns the fitted rate with its 95% interval, in words. */
  public String rate() {
    return fit()
        .map(law -> Text.format("%s ± %s", law.rate(), Text.number(law.rateMargin(0.95), 1)))
        .orElse("no fit");
  }

  public Evidence.Series series(Evidence.Role role) {
    double[] sizes = levels().stream().mapToDouble(Level::size).toArray();
    return Plots.line(name, role, sizes, levels().stream().mapToDouble(Level::error).toArray());
  }

  /** Returns σ/√N over the same sizes. */
  public Evidence.Series randomLine(double variance) {
    double[] ends = {levels().get(0).size(), last().size()};
    return Plots.formula("σ/√N", ends, n -> Convergence.randomError(variance, n));
  }
}
