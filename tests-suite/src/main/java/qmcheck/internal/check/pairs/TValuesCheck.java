package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Comparator;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.sobol.JoeKuo;

/** The t-values of all pairs of a net, against those of the built-in Sobol' table. */
public final class TValuesCheck implements Check {
  /** The gate's margin: published tables stay within 2 of one another. */
  static final int POOR_EXCESS = GateRun.DEFAULT_MARGIN;

  @Override
  public String id() {
    return "pairs.t-values";
  }

  @Override
  public String title() {
    return "t-values of all pairs";
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(2);
    context.sample(Recognizer.FEWEST_POINTS);
    if (context.recognition().netBase() == 0
        || context.recognition().unexplainedAxes().length > 0) {
      return Finding.skipped("The points were not recognised as a net.");
    }
    if (context.recognition().structure() instanceof Structure.Net net
        && net.matrices().base() == 2) {
      return binary(context, net);
    }
    return CountedPairs.judge(context);
  }

  private static Finding.Draft binary(CheckContext context, Structure.Net recognised) {
    NetMatrices net = NetMatrices.of(context, recognised);
    int width = Math.min(context.dimension(), context.sizes().matrixPairAxes());
    int maxM = Math.min(Excess.MAX_M, net.reliableM());
    GeneratingMatrices sobol = JoeKuo.table().matrices(width);
    NetPairScan scan = NetPairScan.of(net.matrices(), width, maxM, context.runner());
    boolean same =
        recognised.construction().isStandardSobol() && maxM <= recognised.matrices().columns();
    NetPairScan yardstick = same ? scan : NetPairScan.of(sobol, width, maxM, context.runner());
    boolean fixed =
        context.sets().kind() != AvailableSizes.Kind.SEQUENCE || context.sets().fragment();
    Excess excess = fixed ? atFullSize(scan, yardstick) : Excess.of(scan, yardstick);
    int m = excess.value() >= POOR_EXCESS || fixed ? excess.m() : Math.min(maxM, 16);
    String pairs =
        count(Triangle.pairs(width), "pair")
            + (width < context.dimension() ? format(" of the first %,d dimensions", width) : "");
    Finding.Draft draft;
    if (excess.value() < POOR_EXCESS) {
      draft =
          Finding.pass(
              format(
                  "Over %s and N %s 2^%d, the worst t is %s.",
                  pairs,
                  fixed ? "=" : "up to",
                  maxM,
                  excess.value() <= 0
                      ? "never above built-in Sobol's"
                      : "at most " + excess.value() + " above built-in Sobol's"));
    } else {
      draft =
          poor(excess.pair().name(), excess.pair().t(), excess.baseline().t(), m)
              .show(NetPairPlot.beside(excess.pair(), excess.baseline(), ReferenceSobol.NAME));
      EmptyBoxes.of(excess.pair())
          .ifPresent(gap -> draft.witness(gap.witness() + " " + gap.explanation()));
    }
    return draft
        .measured("excess " + excess.value(), "below " + POOR_EXCESS)
        .figure("excess", excess.value())
        .show(ProjectionPlots.heatMap(scan.summary(), m))
        .show(
            ProjectionPlots.histogram(
                m,
                ReferenceSobol.SUBJECT,
                scan.summary(),
                ReferenceSobol.NAME,
                yardstick.summary()));
  }

  static Finding.Draft poor(String pair, int t, int sobol, int m) {
    return Finding.warn(
            format(
                "Some pairs are poor: %s have t = %d at N = 2^%d, where built-in Sobol' has at most %d.",
                pair, t, m, sobol))
        .cause(
            "The direction numbers or matrices are poor in two-dimensional projections, as those chosen without regard to them are.",
            "Use the Joe–Kuo D6 table, or mend a table with qmcheck repair.");
  }

  /** A net built for one size promises nothing of its first points. */
  private static Excess atFullSize(NetPairScan scan, NetPairScan yardstick) {
    return IntStream.range(1, scan.dimension())
        .mapToObj(
            axis ->
                new Excess(scan.worstOf(axis, scan.maxM()), yardstick.worst(axis + 1, scan.maxM())))
        .max(Comparator.comparingInt(Excess::value))
        .orElseThrow();
  }
}
