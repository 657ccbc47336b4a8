package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.AlignedBlocks;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Padding;
import qmcheck.internal.check.Shortfall;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** On its best leading pair, where every sound construction is far ahead, T_N beats random. */
public final class RandomCheck extends BuiltInCheck {
  private static final int FEWEST_POINTS = 4096;
  private static final int LEADING = 4;

  /** T_N of a random pair lies within this factor of its mean 98 times in 100. */
  private static final double SPREAD = 1.5;

  /** Between sound constructions and a Latin hypercube, as {@code Calibration} measures them. */
  private static final double FAR_BETTER = 0.3;

  public RandomCheck() {
    super(
        Declaration.of(
                "discrepancy.random",
                "Discrepancy against random",
                Aspect.EVENNESS,
                "In its best pair among the first four dimensions, every sound construction is far more even than random points. That is the reason to use it. A net in a base b above 2 is judged in whole blocks of b³ points or more. A pair across padded groups is left out, and with no other pair the first dimension is judged alone.")
            .warns("The discrepancy T_N of that pair is not far below that of random points.")
            .fails(
                "Besides, pairs.coupling finds the first axes random, or a base-2 net or a lattice is worse than random.")
            .threshold(
                "T_N over that of random points",
                FAR_BETTER,
                "Sound generators were measured at up to 0.045, and a Latin hypercube at 0.45")
            .needs(Need.points(FEWEST_POINTS))
            .reports(UnevenProjection.class)
            .cannotSee("Later dimensions.")
            .mend("Look at how the generator computes its first dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    int width = Math.min(LEADING, sample.dimension());
    double[][] points =
        context.recognition().netBase() > 2
            ? AlignedBlocks.largest(context, 3).points(sample, width)
            : sample.points(sample.size(), width);
    return finding(context, bestProjection(context, points), points.length);
  }

  /** One or two axes, with their L2 discrepancy over that of random points. */
  private record Projection(double ratio, int... axes) {}

  private static Projection bestProjection(CheckContext context, double[][] points) {
    List<int[]> together =
        IntStream.range(1, points[0].length)
            .boxed()
            .flatMap(j -> IntStream.range(0, j).mapToObj(i -> new int[] {i, j}))
            .filter(pair -> !Padding.separates(context, pair))
            .toList();
    if (together.isEmpty()) {
      double[][] first = PointSets.project(points, new int[] {0});
      return new Projection(
          L2Discrepancy.of(L2Metric.STAR, first, context.runner()).ratioToRandom(), 0);
    }
    PairDiscrepancy pairs = PairDiscrepancy.of(points, context.runner());
    return together.stream()
        .map(pair -> new Projection(pairs.ratio(pair[0], pair[1]), pair))
        .min(Comparator.comparingDouble(Projection::ratio))
        .orElseThrow();
  }

  private static Finding.Draft finding(CheckContext context, Projection best, int size) {
    int[] axes = best.axes;
    double ratio = best.ratio;
    String measured =
        format(
            "%s in %s is %s times random at N = %,d",
            axes.length == 1 ? "T_N*" : "T_N", dimensions(axes), ratio, size);
    if (ratio < FAR_BETTER) {
      return Finding.pass(
              format(
                  "At N = %,d in %s, the discrepancy is %s of that of random points.",
                  size, dimensions(axes), ratio))
          .measured(measured, "below " + FAR_BETTER);
    }
    // Large bases and nearly rational steps converge slowly, so there the coupling test decides.
    boolean certain =
        (context.recognition().netBase() == 2 || context.structure().latticeVector().isPresent())
            && ratio >= 1
            && !context.sets().fragment();
    Finding.Draft draft =
        new Finding.Draft(
            certain || Coupling.leadingAxesAreRandom(context) ? Status.FAIL : Status.WARN,
            format(
                "In the first dimensions the discrepancy is %s random, where sound constructions stay below %s of it.",
                Shortfall.words(Ratio.within(ratio, SPREAD)), FAR_BETTER));
    return UnevenProjection.inSample(context, axes)
        .of(context, draft)
        .symptomInProjection(TValues.firstAxes(Math.min(LEADING, context.dimension())))
        .spoils(axes)
        .measured(measured, "below " + FAR_BETTER);
  }
}
