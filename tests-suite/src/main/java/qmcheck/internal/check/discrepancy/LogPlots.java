package qmcheck.internal.check.discrepancy;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import qmcheck.integration.Convergence;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Series;

/** The lines that the checks' plots share. */
public final class LogPlots {

  private LogPlots() {}

  /** Returns the source's line, from the base-10 logarithm at each position in the sizes. */
  public static Series subject(int[] sizes, IntToDoubleFunction log10) {
    return Plots.log10Line(ReferenceSobol.SUBJECT, Role.SUBJECT, sizes, log10);
  }

  /** Returns Sobol's line beside one with these sizes, from the base-10 logarithm at a size. */
  static Series sobol(int[] beside, IntToDoubleFunction log10AtSize) {
    int[] sizes = ReferenceSobol.sizesBeside(beside);
    return Plots.log10Line(
        ReferenceSobol.NAME, Role.REFERENCE, sizes, i -> log10AtSize.applyAsDouble(sizes[i]));
  }

  /** Returns the error σ/√N of random points. */
  public static Series randomError(int[] sizes, double variance) {
    return Plots.log10Line(
        "Random points",
        Role.THEORY,
        sizes,
        i -> Math.log10(Convergence.randomError(variance, sizes[i])));
  }

  public static Evidence.Curves overN(
      String title, String caption, String quantity, Series... lines) {
    return Plots.log10Plot(title, caption, quantity, List.of(lines));
  }
}
