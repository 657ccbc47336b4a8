package qmcheck.internal.check.discrepancy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.integration.Convergence;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Text;

/** Log-log plots over the number of points. */
public final class LogPlots {

  private LogPlots() {}

  /** Returns the source's line, from the base-10 logarithm at each position in the sizes. */
  public static Series subject(int[] sizes, IntToDoubleFunction log10) {
    return line(ReferenceSobol.SUBJECT, Role.SUBJECT, sizes, log10);
  }

  static Series sobol(int[] sizes, IntToDoubleFunction log10) {
    return line(ReferenceSobol.NAME, Role.REFERENCE, sizes, log10);
  }

  /** Returns the error σ/√N of random points. */
  public static Series randomError(int[] sizes, double variance) {
    return line(
        "Random points",
        Role.THEORY,
        sizes,
        i -> Math.log10(Convergence.randomError(variance, sizes[i])));
  }

  static Series line(String name, Role role, int[] sizes, IntToDoubleFunction log10) {
    // An error of exactly 0 has no logarithm, so it is drawn at the rounding error of a double.
    double[] y =
        IntStream.range(0, sizes.length)
            .mapToDouble(log10)
            .map(v -> Double.isFinite(v) ? v : -16)
            .toArray();
    return new Series(name, role, Arrays.stream(sizes).asDoubleStream().toArray(), y);
  }

  /** Words the trend of a quantity that follows N^−rate. */
  public static String trend(double rate) {
    return rate > 0 ? Text.format("It falls as N^−%s", rate) : "It does not fall with N";
  }

  public static Evidence.Curves overN(
      String title, String caption, String quantity, Series... lines) {
    return new Evidence.Curves(
        title,
        caption,
        new Axis("points N", Scale.LOG),
        new Axis(quantity, Scale.LOG10_GIVEN),
        List.of(lines));
  }
}
