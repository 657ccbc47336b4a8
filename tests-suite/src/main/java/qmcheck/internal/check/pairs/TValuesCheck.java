package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.Optional;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.source.Sample;

/** The t-values of all pairs of a net, against those of the built-in Sobol' table. */
public final class TValuesCheck extends BuiltInCheck {

  private static final Size<Integer> MATRIX_AXES =
      new Size<>(
          "Axes whose pairs get t from matrices", 2048, JoeKuo.DIMENSIONS, JoeKuo.DIMENSIONS);

  /** A pair of a base-2 net whose t is well above the worst of built-in Sobol'. */
  public record PoorPair() implements Symptom {}

  public TValuesCheck() {
    super(
        Declaration.of(
                "pairs.t-values",
                "t-values of all pairs",
                Aspect.NET,
                "Measures how finely each pair of dimensions of a net fills its square. The measure is the t-value: 0 is best, and each step doubles the boxes that may be empty.")
            .warns(
                "In base 2, a pair's t exceeds the worst of built-in Sobol' by the margin, at some N up to 2^24.")
            .warns(
                "In another base, where there is no reference table, a pair has the worst possible t.")
            .threshold(
                "Margin", Excess.POOR, "That of the gate, calibrated on the published tables")
            .sizes(MATRIX_AXES, CountedPairs.AXES, CountedPairs.POINTS)
            .needs(Need.axes(2), Need.RECOGNITION)
            .reports(PoorPair.class)
            .cannotSee("Points that are no net, and interlaced nets, whose t is high by design.")
            .mend("Use more points, or put the variables that interact on other dimensions."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (context.recognition().netBase() == 0
        || context.recognition().unexplainedAxes().length > 0) {
      return Finding.notApplicable("The points were not recognised as a net.");
    }
    if (context.structure().construction().interlacing() > 1) {
      return Finding.notApplicable(
          "An interlaced net has high t-values by design. It is built for smooth integrands, and not for equal counts in boxes.");
    }
    return context
        .structure()
        .linearNet()
        .filter(net -> net.netBase() == 2)
        .map(net -> binary(context, net))
        .orElseGet(() -> CountedPairs.judge(context));
  }

  private static Finding.Draft binary(CheckContext context, LinearNet recognised) {
    NetMatrices net = NetMatrices.of(context, recognised);
    int width = Math.min(context.dimension(), MATRIX_AXES.in(context));
    int known = Math.min(Excess.MAX_M, net.reliableM());
    int sampled = Math.min(known, TValues.digits(2, context.sample().size()));
    int maxM = Math.max(sampled, NetScan.distinctUpTo(net.matrices(), known));
    NetPairScan scan = NetPairScan.of(net.matrices(), width, maxM, context.runner());
    boolean inPlace = context.usage().sourceAxis(width - 1) == width - 1;
    // The table is matched only as far as the first matrix is regular.
    boolean same =
        inPlace
            && recognised.construction().isStandardSobol()
            && maxM <= recognised.matrices().columns()
            && TValues.of(net.matrices(), maxM, new int[] {0}).t() == 0;
    SobolPairs sobol =
        same ? new SobolPairs(scan, context.usage()) : SobolPairs.of(context, width, maxM);
    // A net built for one size promises nothing of its first points.
    boolean oneSize =
        context.sets().kind() != AvailableSizes.Kind.SEQUENCE || context.sets().fragment();
    Excess excess = Excess.byDimension(scan, sobol, oneSize ? maxM : 0).get(0);
    boolean poor = excess.value() >= Excess.POOR;
    int m = poor || oneSize ? excess.m() : Math.min(maxM, 16);
    return (poor
            ? poor(context, recognised, excess, inPlace)
            : pass(context, scan, oneSize, excess.value(), recognised.reliableM()))
        .measured("excess " + excess.value(), "below " + Excess.POOR)
        .figure("excess", excess.value())
        .show(ProjectionPlots.heatMap(scan.summary(), m))
        .show(
            ProjectionPlots.histogram(
                m,
                ReferenceSobol.SUBJECT,
                scan,
                ReferenceSobol.NAME,
                inPlace ? sobol.scan() : null));
  }

  private static Finding.Draft pass(
      CheckContext context, NetPairScan scan, boolean oneSize, int excess, int verified) {
    int width = scan.dimension();
    return Finding.pass(
        format(
            "Over %s%s and N %s 2^%d, the worst t is %s above built-in Sobol's.%s",
            count(Triangle.pairs(width), "pair"),
            width < context.dimension() ? format(" of the first %,d dimensions", width) : "",
            oneSize ? "=" : "up to",
            scan.maxM(),
            excess <= 0 ? "never" : "at most " + excess,
            verified < scan.maxM()
                ? format(
                    " Beyond 2^%d that rests on the matrices that the source declares, and not on its points.",
                    verified)
                : ""));
  }

  private static Finding.Draft poor(
      CheckContext context, LinearNet net, Excess excess, boolean inPlace) {
    NetProjection pair = excess.projection();
    boolean plain = net.shift() == LinearNet.Shift.NONE && net.offset() == 0;
    return poor(pair.axes(), pair.t(), excess.baseline().t(), pair.m())
        .witness(witness(context, net, EmptyBoxes.of(pair).orElseThrow()))
        .show(
            plain && inPlace
                ? NetPairPlot.beside(pair, excess.baseline(), ReferenceSobol.NAME)
                : List.of(
                    NetPairPlot.of(
                        pair, plain ? "Worst pair" : "Worst pair, moved to start at the origin")));
  }

  /**
   * The matrices give the net from the origin, and a block's first point says where it has moved.
   */
  private static String witness(CheckContext context, LinearNet net, EmptyBoxes boxes) {
    if (net.shift() == LinearNet.Shift.MODULO_ONE) {
      return "Subtract the first point from every point, modulo 1. " + boxes.pattern();
    }
    long start = Math.floorMod(-net.offset(), 1L << boxes.projection().m());

    Sample sample = context.sample();
    Optional<EmptyBoxes> moved =
        (start < sample.size()
                ? Optional.of(PointSets.column(sample.axes(), (int) start))
                : context.farPoints().tryAt(start, 1).map(axes -> PointSets.column(axes, 0)))
            .map(boxes::movedTo);
    int end = (int) Math.min(sample.size(), start + (1L << boxes.projection().m()));
    // A value on the edge of a box may follow the matrices and still lie on its other side.
    if (moved
        .filter(box -> box.holdsAny(sample.axes(), (int) Math.min(start, end), end))
        .isPresent()) {
      int[] pair = boxes.projection().axes();
      return PairPicture.of(sample, pair[0], pair[1]).witness();
    }
    return moved.map(box -> box.witness(start) + " ").orElse("")
        + (net.offset() == 0 ? boxes.explanation() : boxes.pattern());
  }

  static Finding.Draft poor(int[] pair, int t, int sobol, int m) {
    return Finding.warn(
            format(
                "Some pairs are poor: %s have t = %d at N = 2^%d, where built-in Sobol' has at most %d.",
                Text.dimensions(pair), t, m, sobol))
        .symptom(new PoorPair())
        .symptomInProjection(pair);
  }
}
