package qmcheck.internal.check.discrepancy;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.SuitedSizes;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Ratio;

/** D_N* on the leading axes: exact in one and two dimensions, and for a small set in more. */
public final class StarCheck extends BuiltInCheck {
  private static final Size<Integer> AXES =
      new Size<>("Greatest dimension of an exact D*", 4, 5, 6);

  private static final Size<Integer> POINTS =
      new Size<>("Greatest N for D* in one and two dimensions", 1 << 12, 1 << 14, 1 << 16);

  /** The exact sweep in two dimensions is quadratic. */
  private static final int MOST_POINTS = 1 << 16;

  private static final int SMALL_SET = 128;

  /**
   * The root mean square of √N·D_N* for random points. On a line it is Kolmogorov's π/√12. In the
   * plane it was measured: 1.22 at N = 64, 1.24 at 1,024 and 1.25 at 4,096.
   */
  private static final double[] RANDOM = {Math.PI / Math.sqrt(12), 1.25};

  public StarCheck() {
    super(
        Declaration.of(
                "discrepancy.star",
                "Star discrepancy D_N*",
                Aspect.DISCREPANCY,
                "Finds the box at the origin whose count is furthest from its share, exactly: over N in the first two dimensions, and for a small set in a few more.")
            .warns("D_N* of the first two axes is above what random points would have.")
            .statistical("Hoeffding's bound for random points")
            .sizes(POINTS, AXES)
            .reports(UnevenProjection.class)
            .cannotSee("Later dimensions.")
            .mend("Look at how the generator computes its first dimensions."));
  }

  /** Returns the root mean square of D_N* for random points, in one or two dimensions. */
  public static double random(int dimension, int size) {
    return RANDOM[dimension - 1] / Math.sqrt(size);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.sample();
    int[] sizes = SuitedSizes.upTo(context, POINTS.in(context));
    int size = sizes[sizes.length - 1];
    int width = Math.min(size > MOST_POINTS ? 1 : 2, context.dimension());
    List<Supremum> curve =
        Arrays.stream(sizes)
            .mapToObj(n -> StarDiscrepancy.of(context.sets().points(n, width), context.runner()))
            .toList();
    return finding(context, curve.get(sizes.length - 1), size, width)
        .show(plot(context, width, sizes, curve))
        .show(smallSets(context));
  }

  private static Finding.Draft finding(CheckContext context, Supremum last, int size, int width) {
    // Hoeffding's bound over the boxes of a grid of step 1/N, which brackets every box within s/N.
    double bound = FalseAlarms.uniformityBound(size, Math.pow(size, width)) + (double) width / size;
    Ratio toRandom = Ratio.exact(last.value() / random(width, size));
    String where = width == 1 ? "the first dimension" : "the first two dimensions";
    Finding.Draft draft =
        last.value() <= bound
            ? Finding.pass(
                format(
                    "In %s, D_N* is exactly %s at N = %,d.", where, number(last.value(), 6), size))
            : UnevenProjection.atSize(context, size, context.firstAxes(width))
                .of(
                    context,
                    Finding.warn(
                        format(
                            "In %s, D_N* is %s times that of random points at N = %,d, which is %s random.",
                            where, toRandom.value(), size, toRandom.words())));
    return draft
        .measured(
            "D_N* = " + number(last.value(), 6),
            format("%s, which random points stay below", bound))
        .witness(witness(last.witness(), size));
  }

  private static Evidence plot(CheckContext context, int width, int[] sizes, List<Supremum> curve) {
    return LogPlots.overN(
        "D_N* in " + count(width, "dimension"),
        "The greatest error of any box at the origin. Lower is better; random points fall only as 1/√N.",
        "D_N*",
        LogPlots.subject(sizes, i -> Math.log10(curve.get(i).value())),
        LogPlots.sobol(sizes, n -> Math.log10(sobol(context, n, width).value())),
        Plots.log10Line("1/√N", Role.THEORY, sizes, i -> -Math.log10(sizes[i]) / 2));
  }

  private static Supremum sobol(CheckContext context, int size, int width) {
    return StarDiscrepancy.of(ReferenceSobol.sobol(size, width, context.usage()), context.runner());
  }

  private static Evidence.Table smallSets(CheckContext context) {
    int size = SuitedSizes.near(context, SMALL_SET);
    int widest = Math.min(context.dimension(), size > 4 * SMALL_SET ? 1 : AXES.in(context));
    List<List<String>> rows = new ArrayList<>();
    for (int width = 1; width <= widest; width++) {
      Supremum own = StarDiscrepancy.of(context.sets().points(size, width), context.runner());
      rows.add(List.of(Integer.toString(width), text(own), sobolText(context, size, width)));
    }
    return new Evidence.Table(
        format("D_N* of %s", count(size, "point")),
        "On the first s axes. A range gives proven bounds where the exact value is beyond the budget.",
        List.of("s", ReferenceSobol.SUBJECT, ReferenceSobol.NAME),
        rows);
  }

  private static String sobolText(CheckContext context, int size, int width) {
    return Integer.bitCount(size) == 1
        ? text(sobol(context, size, width))
        : "about " + number(ReferenceSobol.at(size, n -> sobol(context, n, width).value()), 3);
  }

  private static String text(Supremum star) {
    return star.exact()
        ? number(star.value(), 6)
        : number(star.lower(), 4) + " to " + number(star.upper(), 4);
  }

  private static String witness(Box box, int size) {
    String end = box.edges() == Box.Edges.CLOSED ? "]" : ")";
    List<String> sides =
        IntStream.range(0, box.upper().length)
            .mapToObj(j -> "[0, " + number(box.upper()[j], 6) + end)
            .toList();
    return format(
        "Of %s, the box %s holds %,d and should hold %s.",
        count(size, "point"), String.join(" × ", sides), box.count(), number(box.expected(), 6));
  }
}
