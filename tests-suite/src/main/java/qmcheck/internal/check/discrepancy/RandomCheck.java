package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Coupling;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** On its best leading pair, where every sound construction is far ahead, T_N beats random. */
public final class RandomCheck implements Check {
  private static final int FEWEST_POINTS = 4096;
  private static final int LEADING = 4;

  /** Between sound constructions and a Latin hypercube, as measured in docs/checks.md. */
  private static final double FAR_BETTER = 0.3;

  @Override
  public String id() {
    return "discrepancy.random";
  }

  @Override
  public String title() {
    return "Discrepancy against random";
  }

  @Override
  public boolean canFail() {
    return true;
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample(FEWEST_POINTS);
    int base = context.recognition().netBase();
    int start = 0;
    int size = sample.size();
    if (base > 2) {
      // Between multiples of b^k, a net in a large base is a mere part of a sweep.
      int m =
          TValues.digits(base, context.recognition().structure().offset() == 0 ? size : size / 2);
      if (m < 3) {
        return Finding.skipped(
            format("A net in base %d is far better than random only from b³ points on.", base));
      }
      int block = (int) Math.round(Math.pow(base, m));
      start = (int) Math.floorMod(-context.recognition().structure().offset(), (long) block);
      size = (size - start) / block * block;
    }
    double[][] points =
        Arrays.copyOfRange(
            sample.points(start + size, Math.min(LEADING, sample.dimension())),
            start,
            start + size);
    int[] axes = {0};
    double ratio =
        sample.dimension() == 1
            ? L2Discrepancy.of(L2Metric.STAR, PointSets.project(points, 0), context.runner())
                .ratioToRandom()
            : Double.MAX_VALUE;
    PairDiscrepancy pairs = PairDiscrepancy.of(points, context.runner());
    for (int j = 1; j < points[0].length; j++) {
      for (int i = 0; i < j; i++) {
        double here = pairs.ratio(i, j);
        if (here < ratio) {
          ratio = here;
          axes = new int[] {i, j};
        }
      }
    }
    String measured =
        format(
            "%s in %s is %s times random at N = %,d",
            axes.length == 1 ? "T_N*" : "T_N", dimensions(axes), ratio, size);
    if (ratio < FAR_BETTER) {
      return Finding.pass(
              format(
                  "In %s the discrepancy is %s of that of random points.", dimensions(axes), ratio))
          .measured(measured, "below " + FAR_BETTER);
    }
    // Large bases and nearly rational steps are slow by nature, so for the rest a second test
    // decides.
    boolean certain =
        (base == 2 || context.recognition().structure() instanceof Structure.Lattice)
            && ratio >= 1
            && !context.sets().fragment();
    return new Finding.Draft(
            certain || Coupling.leadingAxesAreRandom(context) ? Status.FAIL : Status.WARN,
            "The discrepancy is no better than random in the first dimensions, where sound constructions are far better.")
        .measured(measured, "below " + FAR_BETTER)
        .cause(
            "The points have no low-discrepancy structure, or the parameters of the first dimensions are very poor.",
            "Use a low-discrepancy construction with published parameters.");
  }
}
