package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.source.Sample;

final class WrongScale extends UsageCause {
  /** N uniform values leave a gap of more than so many N-ths at an end with probability e^−32. */
  private static final double WIDEST_GAP = 32;

  /** The interval [low, high) that an axis fills. */
  private record Bounds(double low, double high) {
    static final Bounds UNIT = new Bounds(0, 1);

    /** Takes the simplest numbers just beyond the least and the greatest value. */
    static Bounds of(double[] values) {
      DoubleSummaryStatistics range =
          Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
      double gap = (range.getMax() - range.getMin()) / values.length;
      if (!(gap > 0 && Double.isFinite(gap))) {
        return UNIT;
      }
      boolean whole = Arrays.stream(values).allMatch(x -> x == Math.rint(x));
      double above =
          whole
              ? Math.max(range.getMax() + 1, Math.nextUp(range.getMax()))
              : Math.nextUp(range.getMax());
      double widest = gap * Math.min(WIDEST_GAP, values.length / 16.0);
      return new Bounds(0.0 - simplest(-range.getMin(), gap, widest), simplest(above, gap, widest));
    }

    @Override
    public String toString() {
      return "[" + words(low) + ", " + words(high) + ")";
    }
  }

  private record AllBounds(List<Bounds> byAxis) {}

  WrongScale() {
    super(
        "wrong-scale",
        "a wrong scale",
        "once scaled to [0, 1)",
        "The points are scaled to other bounds, such as [−1, 1) or those of a model's parameters, or are integers that were never divided. Named if they are uniform between bounds that do not grow with N.",
        "Give the points before they are scaled, or map each coordinate back by (x − low)/(high − low).");
    explains(RangeCheck.OutOfRange.class, (bad, context) -> test(context));
  }

  /** Maps each axis from its bounds to [0, 1). */
  static MappedValues rescaled(CheckContext context) {
    List<Bounds> bounds = bounds(context);
    return new MappedValues(
        context,
        (n, j, x) ->
            j < bounds.size()
                ? (x - bounds.get(j).low) / (bounds.get(j).high - bounds.get(j).low)
                : x);
  }

  private static List<Bounds> bounds(CheckContext context) {
    Sample sample = context.firstDraw().sample();
    return context.once(
            AllBounds.class,
            () ->
                new AllBounds(
                    shared(
                        IntStream.range(0, sample.dimension())
                            .mapToObj(j -> Bounds.of(sample.asGiven(j)))
                            .toList())))
        .byAxis;
  }

  /**
   * An axis that fills slowly stops short of its ends, so those of the first serve if they nearly
   * fit.
   */
  private static List<Bounds> shared(List<Bounds> own) {
    Bounds first = own.get(0);
    double slack = (first.high - first.low) / 50;
    return own.stream()
            .allMatch(
                b ->
                    b.low >= first.low
                        && b.low < first.low + slack
                        && b.high <= first.high
                        && b.high > first.high - slack)
        ? Collections.nCopies(own.size(), first)
        : own;
  }

  private static Optional<Explanation> test(CheckContext context) {
    Sample sample = context.firstDraw().sample();
    if (MappedValues.axesOutside(sample).length == 0) {
      return Optional.empty();
    }
    List<Bounds> bounds = bounds(context);
    int[] axes =
        IntStream.range(0, bounds.size()).filter(j -> !bounds.get(j).equals(Bounds.UNIT)).toArray();
    MappedValues scaled = rescaled(context);
    // Multiples of a step that are never reduced modulo 1 are uniform too, but climb for ever. A
    // set may have one axis n/N.
    long climbing =
        Arrays.stream(axes)
            .filter(j -> scaled.distance(IntStream.of(j), sample.size() / 2) > 0.4)
            .limit(2)
            .count();
    if (!scaled.areUniform(axes) || climbing >= Math.min(2, axes.length)) {
      return Optional.empty();
    }
    Bounds first = bounds.get(axes[0]);
    if (Arrays.stream(axes).allMatch(j -> bounds.get(j).equals(first))) {
      boolean whole = Arrays.stream(sample.asGiven(axes[0])).allMatch(x -> x == Math.rint(x));
      return scaled
          .explain(
              format(
                  "The coordinates %s %s%s, and not [0, 1).",
                  whole ? "are whole numbers that fill" : "fill", first, scaled.where(axes)),
              "Scaled from those bounds to [0, 1), the values are uniform.")
          .map(
              found ->
                  first.low == 0
                      ? found.withRemedy(
                          "Divide by "
                              + words(first.high)
                              + ", or give the points before they are scaled.")
                      : found);
    }
    String listed =
        Arrays.stream(axes)
            .limit(4)
            .mapToObj(j -> bounds.get(j) + " in " + dimensions(j))
            .collect(Collectors.joining(", "));
    return scaled.explain(
        "The coordinates are scaled to bounds that differ by dimension, and not to [0, 1).",
        format(
            "The values are uniform on about %s%s.", listed, axes.length > 4 ? ", and so on" : ""));
  }

  /**
   * Returns the simplest number from {@code least} on: a round one within {@code widest}, or else
   * the shortest within {@code gap}.
   */
  private static double simplest(double least, double gap, double widest) {
    double power = Math.scalb(1.0, Math.getExponent(least));
    DoubleStream round =
        DoubleStream.of(
            0,
            least > power ? 2 * power : Math.copySign(power, least),
            roundedUp(least, 1),
            Math.PI * Math.ceil(least / Math.PI - 1e-15) * (Math.abs(least) < 7 ? 1 : 0),
            roundedUp(least, 2));
    return DoubleStream.concat(
            round.filter(x -> x >= least && x <= least + widest),
            IntStream.rangeClosed(3, 17)
                .mapToDouble(digits -> roundedUp(least, digits))
                .filter(x -> x <= least + gap))
        .findFirst()
        .orElse(least);
  }

  private static double roundedUp(double x, int digits) {
    return BigDecimal.valueOf(x).round(new MathContext(digits, RoundingMode.CEILING)).doubleValue();
  }

  private static String words(double bound) {
    double size = Math.abs(bound);
    int exponent = Math.getExponent(size);
    return (bound < 0 ? "−" : "")
        + (exponent >= 16 && size == Math.scalb(1.0, exponent) ? "2^" + exponent : number(size, 6));
  }
}
