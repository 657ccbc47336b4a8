package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceDiscrepancies;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.cause.ProjectionCause;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.sobol.JoeKuo;

/** T_N and T_N* over N, beside random points and built-in Sobol' of the same size. */
public final class CurvesCheck extends BuiltInCheck {
  /** The origin dominates T_N* and T_N spreads widely, so the wrap-around discrepancy decides. */
  private static final L2Metric DECIDING = L2Metric.WRAP_AROUND;

  private static final int DECIDING_DIMENSIONS = 8;

  /** The built-in sequences measure up to 1.7 times Sobol's in eight dimensions. */
  private static final double FAR_WORSE = 4;

  /** Random sets themselves measure within about a tenth of their mean in eight dimensions. */
  private static final double ABOVE_RANDOM = 1.5;

  /** One metric of the source and of Sobol' at each size. */
  private record Curve(
      L2Metric metric, int width, int[] sizes, List<L2Value> subject, List<L2Value> sobol) {
    L2Value last() {
      return subject.get(sizes.length - 1);
    }

    L2Value lastOfSobol() {
      return sobol.get(sizes.length - 1);
    }

    int size() {
      return sizes[sizes.length - 1];
    }

    double overSobol() {
      return Math.pow(10, last().log10() - lastOfSobol().log10());
    }
  }

  public CurvesCheck() {
    super("discrepancy.curves", "T_N and T_N* against Sobol'", Status.WARN);
  }

  @Override
  public void expect(BatterySizes sizes, int dimension) {
    L2Discrepancy.expect(L2Metric.STAR, dimension, size(sizes, dimension));
    L2Discrepancy.expect(
        DECIDING, Math.min(DECIDING_DIMENSIONS, dimension), size(sizes, dimension) / 4);
  }

  /** The kernel's cost is proportional to s·N². */
  private static int size(BatterySizes sizes, int dimension) {
    return Integer.highestOneBit(
        (int) Math.sqrt(sizes.curveOperations() / Math.max(32, dimension)));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.sample(16);
    int s = Math.min(context.dimension(), JoeKuo.DIMENSIONS);
    double budget = context.sizes().curveOperations();
    int size = context.sets().size(size(context.sizes(), s));
    // A set that cannot be cut to fewer points is cut to fewer dimensions.
    int width = (int) Math.min(s, budget / size / size);
    if (width < Math.min(2, s)) {
      return Finding.skipped(
          format(
              "Comparing all pairs of %s is beyond this battery; qmcheck measure gives the number.",
              count(size, "point")));
    }
    List<Curve> curves = new ArrayList<>();
    for (int shown : width > 2 ? new int[] {2, width} : new int[] {width}) {
      int points = shown < width ? size / 4 : size;
      curves.add(curve(context, L2Metric.UNANCHORED, shown, points));
      curves.add(curve(context, L2Metric.STAR, shown, points));
    }
    Curve deciding = curve(context, DECIDING, Math.min(DECIDING_DIMENSIONS, width), size / 4);
    return finding(context, deciding, curves.get(0), curves.get(1))
        .show(curves.stream().map(CurvesCheck::plot).toList());
  }

  /** The summary quotes T_N and T_N* in few dimensions, where they tell good points from random. */
  private static Finding.Draft finding(
      CheckContext context, Curve deciding, Curve unanchored, Curve star) {
    int n = deciding.size();
    Finding.Draft draft =
        deciding.overSobol() > FAR_WORSE && deciding.last().ratioToRandom() > ABOVE_RANDOM
            ? ProjectionCause.atSize(context, n, context.firstAxes(deciding.width()))
                .explain(
                    Finding.warn(
                        format(
                            "At N = %,d the first %s are worse than random points, and far worse than Sobol'.",
                            n, count(deciding.width(), "dimension"))))
            : Finding.pass(
                format(
                    "At N = %,d in %s, T_N is %s times random and T_N* %s times; built-in Sobol' has %s and %s.",
                    star.size(),
                    count(star.width(), "dimension"),
                    ratio(unanchored.last()),
                    ratio(star.last()),
                    ratio(unanchored.lastOfSobol()),
                    ratio(star.lastOfSobol())));
    return draft.measured(
        format(
            "wrap-around discrepancy in the first %s at N = %,d: %s times Sobol's and %s times random",
            count(deciding.width(), "dimension"),
            n,
            deciding.overSobol(),
            deciding.last().ratioToRandom()),
        format("at most %s times Sobol's, or %s times random", FAR_WORSE, ABOVE_RANDOM));
  }

  private static Curve curve(CheckContext context, L2Metric metric, int width, int wanted) {
    AvailableSizes sets = context.sets();
    int[] sizes = sets.sizes(Math.max(16, wanted));
    int largest = sizes[sizes.length - 1];
    List<L2Value> sobol = ReferenceDiscrepancies.at(metric, width, sizes, context.runner());
    if (sets.kind() == AvailableSizes.Kind.SIZED) {
      List<L2Value> subject =
          Arrays.stream(sizes)
              .mapToObj(
                  size -> L2Discrepancy.of(metric, sets.points(size, width), context.runner()))
              .toList();
      return new Curve(metric, width, sizes, subject, sobol);
    }
    double[][] points = sets.points(largest, width);
    // Many libraries give the very points of the reference, whose values are at hand.
    List<L2Value> subject =
        Arrays.deepEquals(points, ReferenceSobol.sobol(largest, width))
            ? sobol
            : L2Discrepancy.at(metric, points, sizes, context.runner());
    return new Curve(metric, width, sizes, subject, sobol);
  }

  private static String ratio(L2Value value) {
    return Math.abs(value.log10Ratio()) < 300
        ? format("%s", value.ratioToRandom())
        : format("1e%d", Math.round(value.log10Ratio()));
  }

  private static Evidence.Curves plot(Curve curve) {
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
        LogPlots.subject(curve.sizes(), i -> curve.subject().get(i).log10()),
        LogPlots.sobol(curve.sizes(), i -> curve.sobol().get(i).log10()),
        Plots.log10Line(
            "Random points",
            Role.THEORY,
            curve.sizes(),
            i -> curve.sobol().get(i).log10() - curve.sobol().get(i).log10Ratio()));
  }
}
