package qmcheck.internal.gate;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.AxisPair;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** Applies the gate's rule, and explains the pair that decided it. */
final class ExcessCheck {
  private static final int MOST_RUNNERS_UP = 4;

  private final PairComparison pairs;
  private final int margin;

  private ExcessCheck(PairComparison pairs, int margin) {
    this.pairs = pairs;
    this.margin = margin;
  }

  static Finding.Draft of(PairComparison pairs, int margin) {
    ExcessCheck check = new ExcessCheck(pairs, margin);
    Excess focus = pairs.focus();
    Finding.Draft draft = pairs.worst().value() > 0 ? check.worse(focus) : check.noWorse(focus);
    return draft
        .measured("an excess of " + pairs.worst().value(), check.threshold())
        .figure("excess", pairs.worst().value())
        .figure("margin", margin)
        .figure("dimensions", pairs.dimension())
        .figure("maxM", pairs.maxM())
        .show(check.overDimensions(focus.m()))
        .show(check.overSizes(pairs.worst().value() > 0 ? focus.dimension() : pairs.dimension()));
  }

  private Finding.Draft noWorse(Excess focus) {
    String summary =
        Text.format(
            "For every d up to %,d and every N up to 2^%d, the worst pair among the first d"
                + " dimensions is no worse than the baseline's.",
            pairs.dimension(), pairs.maxM());
    Finding.Draft draft = Finding.pass(summary).show(scatters(focus));
    EmptyBoxes.of(focus.pair())
        .ifPresent(gap -> draft.witness(gap.witness() + " " + gap.explanation()));
    return draft;
  }

  private Finding.Draft worse(Excess worst) {
    boolean fails = worst.value() >= margin;
    List<Excess> offenders = pairs.excesses().stream().filter(e -> e.value() > 0).toList();
    long failing = offenders.stream().filter(e -> e.value() >= margin).count();
    long count = fails ? failing : offenders.size();
    EmptyBoxes gap = EmptyBoxes.of(worst.pair()).orElseThrow();
    Finding.Draft draft =
        new Finding.Draft(
                fails ? Status.FAIL : Status.WARN, summary(worst, count, fails ? margin : 1))
            .witness(gap.witness() + runnersUp(offenders))
            .cause(gap.explanation() + inBaseline(worst) + unevenAlone(worst.pair()), remedy(fails))
            .figure("firstDimension", worst.pair().first() + 1)
            .figure("secondDimension", worst.dimension())
            .figure("m", worst.m())
            .figure("t", worst.pair().t())
            .figure("baselineT", worst.baseline().t())
            .figure("failingDimensions", failing);
    gap.filledAt().ifPresent(m -> draft.figure("gapsFilledAtM", m));
    return draft.show(scatters(worst)).show(table(offenders));
  }

  private String summary(Excess worst, long count, int least) {
    String others =
        Text.format(" In all, %,d dimensions have an excess of %d or more.", count, least);
    return Text.format(
        "At N = %s, %s%s have t = %d, where the worst pair among the baseline's first %d has t = %d.%s",
        AxisPair.size(worst.m()),
        worst.pair().name(),
        lines(worst.pair()),
        worst.pair().t(),
        worst.dimension(),
        worst.baseline().t(),
        count == 1 ? "" : others);
  }

  /** A console or a test's message shows no table, so the next few pairs go into the text. */
  private String runnersUp(List<Excess> offenders) {
    return offenders.stream()
        .skip(1)
        .limit(MOST_RUNNERS_UP)
        .map(
            excess ->
                Text.format(
                    "\nAlso %s: t = %d at N = 2^%d, an excess of %d; the gaps stay until %s.",
                    excess.pair().name(),
                    excess.pair().t(),
                    excess.m(),
                    excess.value(),
                    until(excess)))
        .collect(Collectors.joining());
  }

  private static String until(Excess excess) {
    OptionalInt filledAt = EmptyBoxes.of(excess.pair()).orElseThrow().filledAt();
    return filledAt.isPresent() ? "N = 2^" + filledAt.getAsInt() : "the last point";
  }

  private String inBaseline(Excess worst) {
    int digits = worst.m() - worst.pair().t() + 1;
    int m = digits;
    while (m - pairs.reference().worst(worst.dimension(), m).t() < digits) {
      m++;
    }
    return Text.format(
        " Every pair among the baseline's first %d dimensions fills boxes of that area evenly"
            + " from N = 2^%d.",
        worst.dimension(), m);
  }

  /** Names an axis with t > 0 by itself, which a lattice or a higher-order net can have. */
  private static String unevenAlone(AxisPair pair) {
    return IntStream.of(pair.first(), pair.second())
        .filter(axis -> TValues.of(pair.matrices(), pair.m(), axis).t() > 0)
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
    if (!(pairs.candidate() instanceof GateInput.Table)) {
      return "Choose another matrix for one dimension of each such pair. For Sobol' points,"
          + " `qmcheck repair` does that from the table of direction numbers.";
    }
    return fails
        ? "Change the initial values of one row of each such pair. `qmcheck repair` finds new ones."
        : "None is required. `qmcheck repair --margin 1` looks for initial values with no excess.";
  }

  private String threshold() {
    String fails = "fails at " + margin + " or more";
    return margin == 1 ? fails : "warns at 1, " + fails;
  }

  /** Dimension 1 has no line. */
  private String lines(AxisPair pair) {
    if (!(pairs.candidate() instanceof GateInput.Table file)) {
      return "";
    }
    int second = file.table().row(pair.second() + 1).line();
    return pair.first() == 0
        ? Text.format(" (line %d)", second)
        : Text.format(" (lines %d and %d)", file.table().row(pair.first() + 1).line(), second);
  }

  private static List<Evidence.Scatter> scatters(Excess excess) {
    return NetPairPlot.beside(excess.pair(), excess.baseline(), "The baseline's worst");
  }

  private Evidence.Table table(List<Excess> offenders) {
    return Listing.of(
        "Pairs worse than the baseline's worst",
        "Each dimension is listed once, with the earlier one and the N that give its greatest excess.",
        List.of("Pair", "N", "t", "Baseline's worst t", "Excess", "Gaps stay until"),
        offenders,
        excess ->
            List.of(
                excess.pair().name() + lines(excess.pair()),
                "2^" + excess.m(),
                Integer.toString(excess.pair().t()),
                Integer.toString(excess.baseline().t()),
                Integer.toString(excess.value()),
                until(excess)));
  }

  /** W is a staircase in d, so only the ends of its steps are kept. */
  private Evidence.Curves overDimensions(int m) {
    IntUnaryOperator candidate = d -> pairs.scan().worst(d, m).t();
    IntUnaryOperator baseline = d -> pairs.reference().worst(d, m).t();
    int last = pairs.dimension();
    int[] corners =
        IntStream.rangeClosed(2, last)
            .filter(d -> d == 2 || d == last || steps(candidate, d) || steps(baseline, d))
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
        IntStream.rangeClosed(1, pairs.maxM()).toArray(),
        m -> pairs.scan().worst(dimension, m).t(),
        m -> pairs.reference().worst(dimension, m).t());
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
