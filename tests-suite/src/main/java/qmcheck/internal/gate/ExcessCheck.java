package qmcheck.internal.gate;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** Applies the rule on the excess, and explains the projection that decided it. */
final class ExcessCheck {

  private final ScanComparison scans;
  private final int margin;
  private final String noun;

  private ExcessCheck(ScanComparison scans, int margin) {
    this.scans = scans;
    this.margin = margin;
    this.noun = scans.projections().noun();
  }

  static Finding.Draft of(ScanComparison scans, int margin) {
    ExcessCheck check = new ExcessCheck(scans, margin);
    Excess worst = scans.worst();
    String fails = "fails at " + margin + " or more";
    return (worst.value() > 0 ? check.worse() : check.noWorse())
        .measured("an excess of " + worst.value(), margin == 1 ? fails : "warns at 1, " + fails)
        .figure("excess", worst.value())
        .figure("margin", margin)
        .figure("dimensions", scans.dimension())
        .figure("maxM", scans.maxM())
        .show(check.overDimensions(scans.shownM()))
        .show(check.overSizes(worst.value() > 0 ? worst.dimension() : scans.dimension()));
  }

  private Finding.Draft noWorse() {
    String summary =
        Text.format(
            "For every d up to %,d and every N up to 2^%d, the worst %s among the first d dimensions is no worse than the baseline's.",
            scans.dimension(), scans.maxM(), noun);
    NetProjection shown = scans.scan().worst(scans.dimension(), scans.shownM());
    NetProjection baseline = scans.reference().worst(scans.dimension(), scans.shownM());
    Finding.Draft draft = Finding.pass(summary).show(scatters(shown, baseline));
    EmptyBoxes.of(shown).ifPresent(gap -> draft.witness(gap.witness() + " " + gap.explanation()));
    return draft;
  }

  private Finding.Draft worse() {
    List<Excess> offenders =
        scans.excesses().stream()
            .filter(e -> e.value() > 0)
            .sorted(Comparator.comparing(e -> !scans.fails(e, margin)))
            .toList();
    long failing = offenders.stream().filter(e -> scans.fails(e, margin)).count();
    boolean fails = failing > 0;
    Excess worst = offenders.get(0);
    NetProjection projection = worst.projection();
    EmptyBoxes gap = EmptyBoxes.of(projection).orElseThrow();
    String summary =
        summary(worst, projection, fails ? failing : offenders.size(), fails ? margin : 1);
    if (!fails && worst.value() >= margin) {
      summary +=
          " So deep in a table that happens by chance, and it only warns while the dimension's D(6) is in order.";
    }
    Finding.Draft draft =
        new Finding.Draft(fails ? Status.FAIL : Status.WARN, summary)
            .witness(gap.witness() + Listing.runnersUp(offenders, ExcessCheck::runnerUp))
            .cause(
                gap.explanation() + inBaseline(projection) + unevenAlone(projection), remedy(fails))
            .figure("firstDimension", projection.first() + 1)
            .figure("secondDimension", worst.dimension())
            .figure("m", worst.m())
            .figure("t", projection.t())
            .figure("baselineT", projection.t() - worst.value())
            .figure("failingDimensions", failing);
    gap.filledAt().ifPresent(m -> draft.figure("gapsFilledAtM", m));
    return draft.show(scatters(projection, worst.baseline())).show(table(offenders));
  }

  private String summary(Excess worst, NetProjection projection, long count, int least) {
    String others =
        Text.format(" In all, %,d dimensions have an excess of %d or more.", count, least);
    return Text.format(
        "At N = %s, %s have t = %d, where the worst %s among the baseline's first %d has t = %d.%s",
        NetProjection.size(worst.m()),
        scans.name(projection.axes()),
        projection.t(),
        noun,
        worst.dimension(),
        projection.t() - worst.value(),
        count == 1 ? "" : others);
  }

  private static String runnerUp(Excess excess) {
    NetProjection projection = excess.projection();
    return Text.format(
        "%s: t = %d at N = 2^%d, an excess of %d; the gaps stay until %s",
        projection.name(), projection.t(), excess.m(), excess.value(), until(projection));
  }

  private static String until(NetProjection projection) {
    OptionalInt filledAt = EmptyBoxes.of(projection).orElseThrow().filledAt();
    return filledAt.isPresent() ? "N = 2^" + filledAt.getAsInt() : "the last point";
  }

  private String inBaseline(NetProjection projection) {
    int dimension = projection.last() + 1;
    int digits = projection.m() - projection.t() + 1;
    int m = digits;
    while (m - scans.reference().worstT(dimension, m) < digits) {
      m++;
    }
    return Text.format(
        " Every %s among the baseline's first %d dimensions fills boxes of that %s evenly from N = 2^%d.",
        noun, dimension, projection.axes().length == 2 ? "area" : "volume", m);
  }

  /** Names an axis with t > 0 by itself, which a lattice or a higher-order net can have. */
  private static String unevenAlone(NetProjection projection) {
    return IntStream.of(projection.axes())
        .filter(axis -> TValues.of(projection.matrices(), projection.m(), axis).t() > 0)
        .mapToObj(
            axis ->
                Text.format(
                    " Dimension %d is uneven even by itself at this N. The gate judges every first"
                        + " 2^m points as those of a sequence, which is hard on a net that was built for one size.",
                    axis + 1))
        .findFirst()
        .orElse("");
  }

  private String remedy(boolean fails) {
    return fails || !(scans.candidate() instanceof GateInput.Table)
        ? scans.remedy()
        : "This rule requires none. `qmcheck repair --margin 1` looks for initial values with no excess.";
  }

  private static List<Evidence.Scatter> scatters(NetProjection ours, NetProjection baseline) {
    return NetPairPlot.beside(ours, baseline, "The baseline's worst");
  }

  private Evidence.Table table(List<Excess> offenders) {
    String heading = scans.projections().allPairs() ? "Pair" : "Window";
    return Listing.of(
        heading + "s worse than the baseline's worst",
        "Each dimension is listed once, with the "
            + noun
            + " and the N that give its greatest excess.",
        List.of(heading, "N", "t", "Baseline's worst t", "Excess", "Gaps stay until"),
        offenders,
        excess -> {
          NetProjection projection = excess.projection();
          return List.of(
              scans.name(projection.axes()),
              "2^" + excess.m(),
              Integer.toString(projection.t()),
              Integer.toString(projection.t() - excess.value()),
              Integer.toString(excess.value()),
              until(projection));
        });
  }

  /** W is a staircase in d, so only the ends of its steps are kept. */
  private Evidence.Curves overDimensions(int m) {
    IntUnaryOperator candidate = d -> scans.scan().worstT(d, m);
    IntUnaryOperator baseline = d -> scans.reference().worstT(d, m);
    int first = scans.projections().width();
    int last = scans.dimension();
    int[] corners =
        IntStream.rangeClosed(first, last)
            .filter(d -> d == first || d == last || steps(candidate, d) || steps(baseline, d))
            .toArray();
    return curves(
        Text.format("The worst t among the first d dimensions at N = 2^%d", m),
        new Axis("d", Scale.LOG),
        corners,
        candidate,
        baseline);
  }

  private static boolean steps(IntUnaryOperator w, int d) {
    return w.applyAsInt(d - 1) != w.applyAsInt(d + 1);
  }

  private Evidence.Curves overSizes(int dimension) {
    return curves(
        Text.format("The worst t among the first %,d dimensions at each N", dimension),
        new Axis("m, where N = 2^m", Scale.LINEAR),
        IntStream.rangeClosed(1, scans.maxM()).toArray(),
        m -> scans.scan().worstT(dimension, m),
        m -> scans.reference().worstT(dimension, m));
  }

  private Evidence.Curves curves(
      String title, Axis x, int[] at, IntUnaryOperator candidate, IntUnaryOperator baseline) {
    return new Evidence.Curves(
        title,
        "The excess is the greatest height of the candidate's line above the baseline's.",
        x,
        new Axis("worst t", Scale.LINEAR),
        List.of(
            series("candidate", Role.SUBJECT, at, candidate),
            series("baseline", Role.REFERENCE, at, baseline),
            series(
                "fails from here",
                Role.THEORY,
                at,
                baseline.andThen(t -> t + Math.min(margin, Excess.MAX_M)))));
  }

  private static Series series(String name, Role role, int[] at, IntUnaryOperator w) {
    return new Series(
        name,
        role,
        IntStream.of(at).asDoubleStream().toArray(),
        IntStream.of(at).map(w).asDoubleStream().toArray());
  }
}
