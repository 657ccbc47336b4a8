package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import qmcheck.internal.check.Advice;
import qmcheck.internal.check.AlignedBlocks;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Ranking;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.result.Finding;

/** The t-values of pairs taken one at a time: for scrambled nets, and nets in odd bases. */
final class CountedPairs {
  static final Size<Integer> AXES =
      new Size<>("Axes whose pairs are counted in cells", 32, 64, 256);
  static final Size<Integer> POINTS =
      new Size<>("Points counted in cells", 1 << 12, 1 << 14, 1 << 16);

  /** The t-values {@code t[j][i]} of all pairs at N = b^m. */
  private record Level(int m, double[][] t) {}

  private final CheckContext context;
  private final int base;
  private final ProjectionScan scan;

  private CountedPairs(CheckContext context) {
    this.context = context;
    this.base = context.recognition().netBase();
    int width = Math.min(context.dimension(), AXES.in(context));
    this.scan = ProjectionScan.pairs(width, context.runner());
  }

  static Finding.Draft judge(CheckContext context) {
    CountedPairs pairs = new CountedPairs(context);
    int base = pairs.base;
    List<Level> levels = pairs.measure();
    if (levels.isEmpty()) {
      return Finding.skipped(
          format("A t-value in base %d takes %d² aligned points with enough digits.", base, base));
    }
    if (levels.get(0).m() < 2) {
      return Finding.skipped(format("A t-value in base %d takes %d² points.", base, base));
    }
    Ranking top = pairs.scan.rank("t-values", 1, Scorer.of(levels.get(0).t()));
    int m = levels.get(0).m();
    return (base == 2 ? pairs.againstSobol(levels) : pairs.oddBase(m, top.worst()))
        .show(
            ProjectionPlots.histogram(
                base,
                m,
                "Lower t is better; at t = 0 every elementary box holds exactly its share.",
                Map.of(ReferenceSobol.SUBJECT, top.histogram())));
  }

  /** Returns the largest size that can be measured, and for a base-2 sequence all down to 2^8. */
  private List<Level> measure() {
    LinearNet net = context.structure().linearNet().orElse(null);
    if (net != null) {
      NetMatrices known = NetMatrices.of(context, net);
      int m = Math.min(known.reliableM(), TValues.digits(base, 1 << 24));
      return List.of(level(m, axes -> TValues.of(known.matrices(), m, axes).t()));
    }
    boolean allSizes = base == 2 && context.sets().kind() == AvailableSizes.Kind.SEQUENCE;
    int top = TValues.digits(base, context.sets().size(POINTS.in(context)));
    List<Level> levels = new ArrayList<>();
    for (int m = top; m >= 2 && (levels.isEmpty() || (allSizes && m >= 8)); m--) {
      AlignedBlocks blocks = AlignedBlocks.of(context, m);
      CellCounts cells =
          blocks.count() == 0
              ? null
              : CellCounts.of(blocks.first(context.sample(), scan.dimension()), base);
      if (cells != null && cells.resolved()) {
        levels.add(level(m, cells::t));
      }
    }
    return levels;
  }

  private Level level(int m, ToDoubleFunction<int[]> t) {
    return new Level(m, scan.pairScores("t-values", Scorer.each(t)));
  }

  private Finding.Draft againstSobol(List<Level> levels) {
    int top = levels.get(0).m();
    int width = scan.dimension();
    SobolPairs sobol = SobolPairs.of(context, width, top);
    Function<Level, Ranking.Entry> worstOf =
        at ->
            scan.rank(
                    "t-values",
                    1,
                    Scorer.each(p -> at.t()[p[1]][p[0]] - sobol.worstT(p[1] + 1, at.m())))
                .worst();
    Level level =
        Collections.max(levels, Comparator.comparingDouble(at -> worstOf.apply(at).score()));
    Ranking.Entry worst = worstOf.apply(level);
    int excess = (int) worst.score();
    Finding.Draft draft =
        Finding.pass(
            format(
                "By counting cells over %s and N up to 2^%d, the worst t is at most %d above built-in Sobol's.",
                scope(), top, Math.max(0, excess)));
    if (excess >= Excess.POOR) {
      AlignedBlocks blocks = AlignedBlocks.of(context, level.m());
      PairPicture picture = PairPicture.of(blocks.first(context.sample(), width), worst.axes());
      int t = (int) level.t()[picture.second()][picture.first()];
      draft = TValuesCheck.poor(worst.axes(), t, t - excess, level.m()).show(picture.scatter());
      // The gaps may be finer than the picture's grid.
      if (picture.box().count() < picture.box().expected()) {
        draft.witness(picture.witness(blocks.start()));
      }
    }
    return draft.measured("excess " + excess, "below " + Excess.POOR).figure("excess", excess);
  }

  /** There is no reference table in these bases, so only the worst possible t is a weakness. */
  private Finding.Draft oddBase(int m, Ranking.Entry worst) {
    int t = (int) worst.score();
    Finding.Draft draft =
        t < m - 1
            ? Finding.pass(format("Over %s at N = %d^%d, the worst t is %d.", scope(), base, m, t))
            : Finding.warn(
                    format(
                        "Dimensions %d and %d are not balanced together at N = %d^%d.",
                        worst.axes()[0] + 1, worst.axes()[1] + 1, base, m))
                .advice(Advice.forWeakProjection(context.recognition()))
                .symptomInProjection(worst.axes());
    return draft.measured("t = " + t, "below " + (m - 1));
  }

  private String scope() {
    return format(
        "the %s of the first %d dimensions", count(scan.count(), "pair"), scan.dimension());
  }
}
