package qmcheck.internal.report.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import qmcheck.internal.result.Evidence.Scale;

/** An axis that has been fitted to its values. Its ends are in the units of {@link Tick#at}. */
record PlotAxis(Scale scale, double low, double high, List<Tick> ticks) {
  /** The share of the range that is left free at each end, so that markers are not cut. */
  private static final double MARGIN = 0.04;

  /** Fits an axis to values, and labels it in powers of two if it is a log axis of such sizes. */
  static PlotAxis around(Scale scale, double[] values) {
    double[] places = places(scale, values);
    DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
    double low = places.length == 0 ? 0 : range.getMin();
    double high = places.length == 0 ? 1 : range.getMax();
    double size = Math.max(scale == Scale.LINEAR ? 1e-280 : 1, Math.max(-low, high));
    double margin = MARGIN * (high - low);
    if (high - low < 1e-7 * size) {
      margin = scale == Scale.LINEAR ? (size > 1e-280 ? size / 2 : 1) : 0.35;
    }
    return between(scale, low - margin, high + margin, values);
  }

  /** Fits an axis to the lengths of bars: from zero or, on a log axis, from under the shortest. */
  static PlotAxis forBars(Scale scale, double[] values) {
    if (scale == Scale.LINEAR) {
      double[] withZero = DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0)).toArray();
      PlotAxis axis = around(scale, withZero);
      boolean negative = Arrays.stream(values).anyMatch(value -> value < 0);
      return negative ? axis : between(scale, 0, axis.high, values);
    }
    PlotAxis axis = around(scale, values);
    return new PlotAxis(
        scale, axis.low - 0.3, axis.high, Ticks.logarithmic(axis.low - 0.3, axis.high));
  }

  /** Returns a linear axis with given ends and ticks. */
  static PlotAxis linear(double low, double high, List<Tick> ticks) {
    return new PlotAxis(Scale.LINEAR, low, high, ticks);
  }

  /** Returns how far along the axis a value lies, from 0 to 1, or NaN if it has no place on it. */
  double fraction(double value) {
    return fractionAt(place(scale, value));
  }

  double fractionAt(double place) {
    return (place - low) / (high - low);
  }

  private static PlotAxis between(Scale scale, double low, double high, double[] values) {
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    if (scale == Scale.LINEAR) {
      return new PlotAxis(scale, low, high, Ticks.linear(low, high, whole));
    }
    boolean binary = scale == Scale.LOG && whole && powersOfTwo(values);
    return new PlotAxis(
        scale, low, high, binary ? Ticks.binary(low, high) : Ticks.logarithmic(low, high));
  }

  /** Tells sizes such as 16, 23, 32, 45, 64 from 1, 2, 5, 10, 20, 50. */
  private static boolean powersOfTwo(double[] values) {
    double[] sizes = Arrays.stream(values).filter(value -> value > 2).distinct().toArray();
    long powers =
        Arrays.stream(sizes).filter(n -> n == Math.scalb(1.0, Math.getExponent(n))).count();
    return powers >= Math.min(2, sizes.length) && 4 * powers >= sizes.length;
  }

  private static double[] places(Scale scale, double[] values) {
    return Arrays.stream(values).map(v -> place(scale, v)).filter(Double::isFinite).toArray();
  }

  /** Leaves out what no axis could hold without overflow, as a damaged file might ask for. */
  private static double place(Scale scale, double value) {
    double place = scale == Scale.LOG ? StrictMath.log10(value) : value;
    return Math.abs(place) < (scale == Scale.LINEAR ? 1e300 : 1e9) ? place : Double.NaN;
  }
}
