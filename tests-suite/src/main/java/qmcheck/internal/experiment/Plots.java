package qmcheck.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Text;

/** Draws quantities against the number of points, with both axes logarithmic. */
public final class Plots {
  private Plots() {}

  public static Evidence.Curves logLog(
      String title, String caption, String quantity, List<Series> series) {
    return overN(title, caption, new Axis(quantity, Scale.LOG), series);
  }

  /** Plots lines made by {@link #log10Line}, for a quantity that may not fit a double. */
  public static Evidence.Curves log10Plot(
      String title, String caption, String quantity, List<Series> series) {
    return overN(title, caption, new Axis(quantity, Scale.LOG10_GIVEN), series);
  }

  private static Evidence.Curves overN(String title, String caption, Axis y, List<Series> series) {
    List<Series> drawn = series.stream().filter(line -> line.x().length > 0).toList();
    return new Evidence.Curves(title, caption, new Axis("points N", Scale.LOG), y, drawn);
  }

  /** Plots relative errors, with the line of random points if the relative variance is known. */
  public static Evidence.Curves errors(
      String title, String caption, List<ErrorCurve> curves, OptionalDouble variance) {
    Series[] random = variance.stream().mapToObj(curves.get(0)::randomLine).toArray(Series[]::new);
    return curves(title, caption, "relative RMS error", curves, random);
  }

  /** Plots measured curves, and then formulas. */
  public static Evidence.Curves curves(
      String title, String caption, String quantity, List<ErrorCurve> curves, Series... formulas) {
    Stream<Series> measured = curves.stream().map(curve -> curve.series(Role.SUBJECT));
    return logLog(title, caption, quantity, Stream.concat(measured, Stream.of(formulas)).toList());
  }

  /** Returns a line without the values that a logarithmic axis cannot show. */
  public static Series line(String name, Role role, double[] x, double[] y) {
    int[] shown =
        IntStream.range(0, x.length).filter(i -> y[i] > 0 && Double.isFinite(y[i])).toArray();
    return new Series(
        name,
        role,
        IntStream.of(shown).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(shown).mapToDouble(i -> y[i]).toArray());
  }

  /** Returns a line of base-10 logarithms. An exact 0 is drawn at a double's rounding error. */
  public static Series log10Line(String name, Role role, int[] sizes, IntToDoubleFunction log10) {
    DoubleStream y = IntStream.range(0, sizes.length).mapToDouble(log10);
    double[] x = IntStream.of(sizes).asDoubleStream().toArray();
    return new Series(name, role, x, y.map(v -> Double.isFinite(v) ? v : -16).toArray());
  }

  /** Words the trend of a quantity that follows N^−rate. */
  public static String trend(double rate) {
    return rate > 0 ? Text.format("It falls as N^−%s", rate) : "It does not fall with N";
  }

  /** Returns a line, with a band if its values have intervals. */
  public static Series band(String name, Role role, int[] x, IntFunction<Estimate> estimate) {
    List<Estimate> y = IntStream.of(x).mapToObj(estimate).toList();
    boolean banded = y.stream().anyMatch(Estimate::hasInterval);
    return new Series(
        name,
        role,
        IntStream.of(x).asDoubleStream().toArray(),
        y.stream().mapToDouble(Estimate::value).toArray(),
        banded ? y.stream().mapToDouble(Estimate::low).toArray() : null,
        banded ? y.stream().mapToDouble(Estimate::high).toArray() : null);
  }

  public static Series formula(String name, double[] x, DoubleUnaryOperator formula) {
    return line(name, Role.THEORY, x, Arrays.stream(x).map(formula).toArray());
  }

  /** Returns sizes from 2^from to 2^to, so many to each doubling. */
  public static int[] sizes(int from, int to, int perDoubling) {
    return IntStream.rangeClosed(from * perDoubling, to * perDoubling)
        .map(i -> (int) Math.round(Math.pow(2, (double) i / perDoubling)))
        .distinct()
        .toArray();
  }
}
