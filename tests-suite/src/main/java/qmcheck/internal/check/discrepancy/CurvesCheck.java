package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.SuitedSizes;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.sobol.JoeKuo;

/** T_N and T_N* over N, beside random points and built-in Sobol' of the same size. */
public final class CurvesCheck extends BuiltInCheck {
  private static final Size<Double> WIDE_OPERATIONS =
      new Size<>(
          "Bound on s·N² for the L2 curves in all dimensions, which decide nothing",
          0x1p25,
          0x1p27,
          0x1p41);

  private static final Size<Integer> POINTS =
      new Size<>(
          "Greatest N for the L2 curves in up to eight dimensions", 1 << 12, 1 << 14, 1 << 16);

  /** The origin dominates T_N* and T_N spreads widely, so the wrap-around discrepancy decides. */
  private static final L2Metric DECIDING = L2Metric.WRAP_AROUND;

  private static final int DECIDING_DIMENSIONS = 8;

  /** The built-in sequences measure up to 1.7 times Sobol's in eight dimensions. */
  private static final double FAR_WORSE = 4;

  /** Random sets themselves measure within about a tenth of their mean in eight dimensions. */
  private static final double ABOVE_RANDOM = 1.5;

  /** Three sizes, from 16 points on, are the fewest that show a trend. */
  private static final int FEWEST_IN_WIDE_CURVE = 64;

  /** A set that cannot be cut may cost this many times the 8·N² of the battery's own N. */
  private static final int WHOLE_SET_COST = 64;

  /** One metric at increasing sizes. */
  private record Curve(L2Metric metric, int width, int[] sizes, List<L2Value> values) {
    L2Value last() {
      return values.get(sizes.length - 1);
    }

    int size() {
      return sizes[sizes.length - 1];
    }

    L2Value at(int size) {
      return values.get(Arrays.binarySearch(sizes, size));
    }

    /** Returns Sobol's curve beside this one. */
    Curve sobol(CheckContext context) {
      int[] powers = ReferenceSobol.sizesBeside(sizes);
      double[][] points = ReferenceSobol.sobol(powers[powers.length - 1], width, context.usage());
      return new Curve(
          metric, width, powers, L2Discrepancy.at(metric, points, powers, context.runner()));
    }

    /** Returns the ratio to random of a curve of Sobol', at any size that it spans. */
    double ratioToRandom(int size) {
      return ReferenceSobol.at(size, n -> at(n).ratioToRandom());
    }
  }

  public CurvesCheck() {
    super(
        Declaration.of(
                "discrepancy.curves",
                "T_N and T_N* against Sobol'",
                Aspect.DISCREPANCY,
                "Plots how the unevenness of the points falls as N grows, beside random points and built-in Sobol'. The curves of T_N and T_N* decide nothing: in high dimension a few points dominate the one, and the origin the other.")
            .warns(
                "The wrap-around discrepancy of the first eight axes is well above both that of random points and Sobol's.")
            .threshold(
                "Over random points",
                ABOVE_RANDOM,
                "Random sets measure within about a tenth of their mean")
            .threshold(
                "Over Sobol'", FAR_WORSE, "The built-in sequences measure up to 1.7 times Sobol's")
            .sizes(POINTS, WIDE_OPERATIONS)
            .reports(UnevenProjection.class)
            .cannotSee("Axes after the eighth.")
            .mend("Use more points."));
  }

  @Override
  public void expect(BatterySizes sizes, int dimension) {
    L2Discrepancy.expect(L2Metric.STAR, dimension, wideSize(sizes, dimension));
    L2Discrepancy.expect(DECIDING, Math.min(DECIDING_DIMENSIONS, dimension), POINTS.in(sizes));
  }

  /** The kernel's cost is proportional to s·N². */
  private static int wideSize(BatterySizes sizes, int dimension) {
    int affordable = (int) Math.sqrt(WIDE_OPERATIONS.in(sizes) / Math.max(32, dimension));
    return Math.max(FEWEST_IN_WIDE_CURVE, Integer.highestOneBit(affordable));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.sample(16);
    int s = Math.min(context.dimension(), JoeKuo.DIMENSIONS);
    int wanted = POINTS.in(context);
    int[] sizes = SuitedSizes.upTo(context, wanted);
    int size = sizes[sizes.length - 1];
    // A set that cannot be cut to fewer points is cut to fewer dimensions.
    double affordable = WHOLE_SET_COST * DECIDING_DIMENSIONS * Math.pow((double) wanted / size, 2);
    int width = (int) Math.min(Math.min(DECIDING_DIMENSIONS, s), affordable);
    int narrow = Math.min(2, s);
    if (width < narrow) {
      return Finding.skipped(
          format(
              "Comparing all pairs of %s is beyond this battery; qmcheck measure gives the number.",
              count(size, "point")));
    }
    List<Curve> curves = new ArrayList<>(shown(context, narrow, sizes));
    int wide = wideSize(context.sizes(), s);
    int[] wideSizes = SuitedSizes.upTo(context, wide);
    if (s > narrow && wideSizes[wideSizes.length - 1] <= 2 * wide) {
      curves.addAll(shown(context, s, wideSizes));
    }
    List<Curve> sobol = curves.stream().map(curve -> curve.sobol(context)).toList();
    // T_N and T_N* are quoted in few dimensions, where they tell good points from random ones.
    String summary =
        format(
            "At N = %,d in %s, T_N is %s times random and T_N* %s times; built-in Sobol' has %s and %s.",
            size,
            count(narrow, "dimension"),
            curves.get(0).last().ratioToRandom(),
            curves.get(1).last().ratioToRandom(),
            sobol.get(0).ratioToRandom(size),
            sobol.get(1).ratioToRandom(size));
    return finding(context, curve(context, DECIDING, width, new int[] {size}), summary)
        .show(
            IntStream.range(0, curves.size())
                .mapToObj(i -> plot(curves.get(i), sobol.get(i)))
                .toList());
  }

  private static List<Curve> shown(CheckContext context, int width, int[] sizes) {
    return List.of(
        curve(context, L2Metric.UNANCHORED, width, sizes),
        curve(context, L2Metric.STAR, width, sizes));
  }

  /** Sobol's value is computed only where it can decide. */
  private static Finding.Draft finding(CheckContext context, Curve deciding, String passed) {
    int n = deciding.size();
    String axes = count(deciding.width(), "dimension");
    Ratio toRandom = Ratio.exact(deciding.last().ratioToRandom());
    String measured =
        format(
            "wrap-around discrepancy in the first %s at N = %,d: %s times random",
            axes, n, toRandom.value());
    Finding.Draft draft = Finding.pass(passed);
    if (toRandom.value() > ABOVE_RANDOM) {
      Ratio toSobol = Ratio.exact(toRandom.value() / deciding.sobol(context).ratioToRandom(n));
      measured += format(" and %s times Sobol's", toSobol.value());
      if (toSobol.value() > FAR_WORSE) {
        draft =
            UnevenProjection.atSize(context, n, context.firstAxes(deciding.width()))
                .of(
                    context,
                    Finding.warn(
                        format(
                            "At N = %,d the first %s are %s random points, and %s Sobol'.",
                            n, axes, toRandom.words(), toSobol.words())));
      }
    }
    return draft.measured(
        measured, format("at most %s times random, or %s times Sobol's", ABOVE_RANDOM, FAR_WORSE));
  }

  private static Curve curve(CheckContext context, L2Metric metric, int width, int[] sizes) {
    AvailableSizes sets = context.sets();
    ParallelRunner runner = context.runner();
    List<L2Value> values =
        sets.kind() == AvailableSizes.Kind.SIZED
            ? Arrays.stream(sizes)
                .mapToObj(size -> L2Discrepancy.of(metric, sets.points(size, width), runner))
                .toList()
            : L2Discrepancy.at(metric, sets.points(sizes[sizes.length - 1], width), sizes, runner);
    return new Curve(metric, width, sizes, values);
  }

  private static Evidence.Curves plot(Curve curve, Curve sobol) {
    String name = curve.metric() == L2Metric.STAR ? "T_N*" : "T_N";
    String reading =
        curve.width() <= 2
            ? "In so few dimensions a sound generator falls nearly as 1/N, well below the random line."
            : curve.metric() == L2Metric.STAR
                ? "A point at or near the origin dominates T_N* in high dimension, so lying above the random line is no defect."
                : "In high dimension the few points nearest the centre decide T_N, so sound generators lie far to either side of the random line until N nears 6^s.";
    return LogPlots.overN(
        format("%s in %s", name, count(curve.width(), "dimension")),
        "Lower is better. " + reading,
        name,
        LogPlots.subject(curve.sizes(), i -> curve.values().get(i).log10()),
        LogPlots.sobol(curve.sizes(), n -> sobol.at(n).log10()),
        Plots.log10Line(
            "Random points",
            Role.THEORY,
            sobol.sizes(),
            i -> sobol.values().get(i).log10() - sobol.values().get(i).log10Ratio()));
  }
}
