package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** Applies the {@link CriterionRule}, which sees a poor row however deep in a table it lies. */
final class CriterionCheck {

  private static final int MOST_PLOTTED = 200;

  /** Earlier rows have too few choices to tell two searches apart. */
  private static final int MEAN_FROM = 21;

  private final ScanComparison scans;
  private final NetPairScan scan;
  private final double fails;

  /** The axes whose ratio warns or fails, the worst first. */
  private final List<Integer> poor;

  private CriterionCheck(ScanComparison scans, NetPairScan scan, int margin) {
    this.scans = scans;
    this.scan = scan;
    this.fails = CriterionRule.fails(margin);
    this.poor =
        IntStream.range(1, scan.dimension())
            .filter(axis -> scans.ratio(axis) >= CriterionRule.WARNS)
            .boxed()
            .sorted(Comparator.comparingDouble(scans::ratio).reversed())
            .toList();
  }

  static Finding.Draft of(ScanComparison scans, int margin) {
    return scans.scan() instanceof NetPairScan scan
        ? new CriterionCheck(scans, scan, margin).draft()
        : Finding.notApplicable("D(6) is a criterion of all pairs, and only windows were judged.");
  }

  private Finding.Draft draft() {
    int worst = greatest(scans::ratio, 1, scan.dimension());
    int highest = greatest(scan.summary()::joeKuoCriterion, 1, scan.dimension());
    List<Integer> failing =
        poor.stream().filter(axis -> scans.ratio(axis) >= fails).sorted().toList();
    OptionalDouble mean = meanRatio();
    Finding.Draft draft = poor.isEmpty() ? pass(worst, highest, mean) : poor(worst, failing);
    mean.ifPresent(ratio -> draft.figure("meanPercent", Math.round(100 * ratio)));
    return draft
        .measured(
            Text.format("%s times the baseline's greatest D(6)", scans.ratio(worst)),
            Text.format("warns at %s, fails at %s or more", CriterionRule.WARNS, fails))
        .figure("criterion", criterion(highest))
        .figure("dimension", highest + 1)
        .figure("ratioPercent", (long) (100 * scans.ratio(worst)))
        .figure("ratioDimension", worst + 1)
        .figure("failingDimensions", failing.size())
        .show(curves());
  }

  /** Returns the geometric mean of the candidate's D(6) over the baseline's, row by row. */
  private OptionalDouble meanRatio() {
    if (scan.maxM() < JoeKuoCriterion.MAX_M
        || !(scans.reference().covering(scan.dimension(), scan.maxM()).orElse(null)
            instanceof NetPairScan baseline)) {
      return OptionalDouble.empty();
    }
    return IntStream.range(MEAN_FROM - 1, scan.dimension())
        .mapToDouble(
            axis ->
                Math.log(
                    scan.summary().joeKuoCriterion(axis)
                        / baseline.summary().joeKuoCriterion(axis)))
        .average()
        .stream()
        .map(Math::exp)
        .findFirst();
  }

  private Finding.Draft pass(int worst, int highest, OptionalDouble mean) {
    String average =
        mean.isEmpty()
            ? ""
            : Text.format(
                " From dimension %d on, its geometric mean is %s times the baseline's.",
                MEAN_FROM, mean.getAsDouble());
    return Finding.pass(
        Text.format(
                "No dimension's D(6) is more than %s times the baseline's greatest up to there. Over m ≤ %d it is greatest in dimension %,d, at %,d.",
                scans.ratio(worst), scan.maxM(), highest + 1, criterion(highest))
            + average);
  }

  private Finding.Draft poor(int worst, List<Integer> failing) {
    boolean fail = !failing.isEmpty();
    List<Integer> named = (fail ? failing : poor).stream().sorted().map(axis -> axis + 1).toList();
    NetProjection pair = scan.decidingCriterion(worst);
    String others =
        Text.format(
            " In all, %,d have a ratio of %s or more: %s.",
            named.size(), fail ? fails : CriterionRule.WARNS, Listing.dimensions(named));
    String summary =
        Text.format(
            "At N = %s, %s have t = %d, so dimension %d has a D(6) of %s times the baseline's greatest up to there.%s",
            NetProjection.size(pair.m()),
            scans.name(pair.axes()),
            pair.t(),
            worst + 1,
            scans.ratio(worst),
            named.size() == 1 ? "" : others);
    EmptyBoxes gap = EmptyBoxes.of(pair).orElseThrow();
    Finding.Draft draft =
        new Finding.Draft(fail ? Status.FAIL : Status.WARN, summary)
            .witness(gap.witness() + Listing.runnersUp(poor, this::runnerUp))
            .cause(
                gap.explanation(),
                fail
                    ? scans.remedy()
                    : "This rule requires none. `qmcheck search --keep` finds better rows for the end of a table.")
            .show(table());
    // A plot walks all 2^m points.
    return pair.m() <= Excess.MAX_M ? draft.show(NetPairPlot.of(pair, "Deciding pair")) : draft;
  }

  private String runnerUp(int axis) {
    NetProjection pair = scan.decidingCriterion(axis);
    return Text.format(
        "%s: t = %d at N = 2^%d, a ratio of %s",
        pair.name(), pair.t(), pair.m(), scans.ratio(axis));
  }

  private Evidence.Table table() {
    return Listing.of(
        "Dimensions with a high D(6)",
        "Each is listed with the earlier dimension and the N that decide its D(6).",
        List.of("Pair", "N", "t", "D(6)", "Over the baseline's greatest"),
        poor,
        axis -> {
          NetProjection pair = scan.decidingCriterion(axis);
          return List.of(
              scans.name(pair.axes()),
              "2^" + pair.m(),
              Integer.toString(pair.t()),
              Text.format("%,d", criterion(axis)),
              Text.number(scans.ratio(axis)));
        });
  }

  private Evidence.Curves curves() {
    List<Series> series = new ArrayList<>();
    series.add(series("candidate", Role.SUBJECT, scan.summary()::joeKuoCriterion));
    if (scans.reference().covering(scan.dimension(), scan.maxM()).orElse(null)
        instanceof NetPairScan baseline) {
      series.add(series("baseline", Role.REFERENCE, baseline.summary()::joeKuoCriterion));
    }
    series.add(
        series(
            "fails from here", Role.THEORY, axis -> fails * scans.reference().criterion(axis + 1)));
    return new Evidence.Curves(
        "The Joe–Kuo criterion by dimension",
        "D(6) weighs a dimension's worst pair with an earlier one over all N, and lower is"
            + " better. A spike marks a poor row. In a long table, each point is the worst"
            + " of a run of rows.",
        new Axis("dimension", Scale.LINEAR),
        new Axis("D(6)", Scale.LOG),
        series);
  }

  private Series series(String name, Role role, IntToDoubleFunction value) {
    int end = scan.dimension();
    int run = (end - 1) / MOST_PLOTTED + 1;
    int[] axes =
        IntStream.iterate(1, from -> from < end, from -> from + run)
            .map(from -> greatest(value, from, Math.min(end, from + run)))
            .filter(axis -> value.applyAsDouble(axis) > 0)
            .toArray();
    return new Series(
        name,
        role,
        IntStream.of(axes).mapToDouble(axis -> axis + 1).toArray(),
        IntStream.of(axes).mapToDouble(value).toArray());
  }

  /** Returns the first axis in a range that has the greatest value. */
  private static int greatest(IntToDoubleFunction value, int from, int to) {
    return IntStream.range(from, to)
        .reduce(from, (a, b) -> value.applyAsDouble(b) > value.applyAsDouble(a) ? b : a);
  }

  private long criterion(int axis) {
    return Math.round(scan.summary().joeKuoCriterion(axis));
  }
}
