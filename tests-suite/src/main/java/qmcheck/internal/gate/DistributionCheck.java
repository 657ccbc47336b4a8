package qmcheck.internal.gate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Reports how the pairs spread over the t-values, which the worst pair alone does not tell. */
final class DistributionCheck {
  private DistributionCheck() {}

  static Finding.Draft of(PairComparison pairs) {
    int m = pairs.focus().m();
    PairSummary ours = pairs.scan().summary();
    PairSummary theirs = baseline(pairs, m);
    long[] counts = ours.histogram(m);
    long total = Triangle.pairs(pairs.dimension());
    String summary =
        Text.format(
            "Over %s at N = 2^%d, the mean t is %s and the worst is %s.",
            Text.count(total, "pair"), m, mean(counts), worst(counts));
    if (theirs != null) {
      long[] before = theirs.histogram(m);
      summary += Text.format(" The baseline has %s and %s.", mean(before), worst(before));
    }
    return Finding.pass(summary + " This is reported and decides nothing.")
        .figure("pairs", total)
        .figure("m", m)
        .figure("worstT", counts.length - 1)
        .show(ProjectionPlots.histogram(m, "candidate", ours, "baseline", theirs))
        .show(ProjectionPlots.heatMap(ours, m))
        .show(table(pairs));
  }

  private static Evidence.Table table(PairComparison pairs) {
    return new Evidence.Table(
        "The t-values at each N",
        "Every pair is counted, with no sampling.",
        List.of("N", "Mean t", "Worst t", "Baseline's mean t", "Baseline's worst t"),
        IntStream.rangeClosed(1, pairs.maxM()).mapToObj(m -> row(pairs, m)).toList());
  }

  private static List<String> row(PairComparison pairs, int m) {
    long[] ours = pairs.scan().summary().histogram(m);
    PairSummary theirs = baseline(pairs, m);
    return List.of(
        "2^" + m,
        mean(ours),
        worst(ours),
        theirs == null ? "–" : mean(theirs.histogram(m)),
        theirs == null ? "–" : worst(theirs.histogram(m)));
  }

  private static @Nullable PairSummary baseline(PairComparison pairs, int m) {
    NetPairScan scan = pairs.reference().covering(pairs.dimension(), m);
    return scan == null ? null : scan.summary();
  }

  private static String mean(long[] counts) {
    double sum = IntStream.range(0, counts.length).mapToLong(t -> t * counts[t]).sum();
    return Text.number(sum / LongStream.of(counts).sum());
  }

  private static String worst(long[] counts) {
    int t = counts.length - 1;
    return Text.format("%d (%s)", t, Text.count(counts[t], "pair"));
  }
}
