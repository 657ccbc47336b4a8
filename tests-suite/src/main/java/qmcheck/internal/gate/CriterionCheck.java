package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Axis;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Evidence.Scale;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Reports D(6), which Joe and Kuo (2008) minimised row by row to choose their initial values. */
final class CriterionCheck {
  /** The greatest m in their definition. */
  static final int MAX_M = 31;

  private static final int MOST_PLOTTED = 200;

  private CriterionCheck() {}

  static Finding.Draft of(PairComparison pairs) {
    NetPairScan ours = pairs.scan();
    int worst = worstAxis(ours, 1, ours.dimension());
    String summary =
        Text.format(
            "D(6) over m ≤ %d is greatest in dimension %,d, at %,d.",
            ours.maxM(), worst + 1, rounded(ours, worst));
    List<Series> series = new ArrayList<>(List.of(series("candidate", Role.SUBJECT, ours)));
    // Values from scans of different depth do not compare.
    NetPairScan theirs = pairs.reference().covering(ours.dimension(), ours.maxM());
    if (theirs != null) {
      series.add(series("baseline", Role.REFERENCE, theirs));
      summary +=
          Text.format(
              " The baseline's greatest is %,d.",
              rounded(theirs, worstAxis(theirs, 1, theirs.dimension())));
    }
    return Finding.pass(summary + " This is reported and decides nothing.")
        .figure("criterion", rounded(ours, worst))
        .figure("dimension", worst + 1)
        .show(
            new Evidence.Curves(
                "The Joe–Kuo criterion by dimension",
                "D(6) weighs a dimension's worst pair with an earlier one over all N, and lower is"
                    + " better. A spike marks a poor row. In a long table, each point is the worst"
                    + " of a run of rows.",
                new Axis("dimension", Scale.LINEAR),
                new Axis("D(6)", Scale.LOG),
                series));
  }

  private static Series series(String name, Role role, NetPairScan scan) {
    int run = (scan.dimension() - 1) / MOST_PLOTTED + 1;
    IntToDoubleFunction criterion = scan.summary()::joeKuoCriterion;
    int[] axes =
        IntStream.iterate(1, from -> from < scan.dimension(), from -> from + run)
            .map(from -> worstAxis(scan, from, Math.min(scan.dimension(), from + run)))
            .filter(axis -> criterion.applyAsDouble(axis) > 0)
            .toArray();
    return new Series(
        name,
        role,
        IntStream.of(axes).mapToDouble(axis -> axis + 1).toArray(),
        IntStream.of(axes).mapToDouble(criterion).toArray());
  }

  private static int worstAxis(NetPairScan scan, int from, int to) {
    IntToDoubleFunction d6 = scan.summary()::joeKuoCriterion;
    return IntStream.range(from, to)
        .reduce(from, (a, b) -> d6.applyAsDouble(b) > d6.applyAsDouble(a) ? b : a);
  }

  private static long rounded(NetPairScan scan, int axis) {
    return Math.round(scan.summary().joeKuoCriterion(axis));
  }
}
