package qmcheck.internal.gate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionPlots;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Reports how the projections spread over the t-values, which the worst alone does not tell. */
final class DistributionCheck {

  private final ScanComparison scans;
  private final String noun;

  private DistributionCheck(ScanComparison scans) {
    this.scans = scans;
    this.noun = scans.projections().noun();
  }

  static Finding.Draft of(ScanComparison scans) {
    return new DistributionCheck(scans).draft(scans.shownM());
  }

  private Finding.Draft draft(int m) {
    long[] counts = scans.scan().histogram(m);
    long total = LongStream.of(counts).sum();
    String ours =
        Text.format(
            "Over %s at N = 2^%d, the mean t is %s and the worst is %s.",
            Text.count(total, noun), m, mean(counts), worst(counts));
    String theirs =
        baseline(m)
            .map(scan -> scan.histogram(m))
            .map(before -> Text.format(" The baseline has %s and %s.", mean(before), worst(before)))
            .orElse("");
    Finding.Draft draft =
        Finding.pass(ours + theirs + " This is reported and decides nothing.")
            .figure(noun + "s", total)
            .figure("m", m)
            .figure("worstT", counts.length - 1)
            .show(
                ProjectionPlots.histogram(
                    m, "candidate", scans.scan(), "baseline", baseline(m).orElse(null)));
    if (scans.scan() instanceof NetPairScan pairs) {
      draft.show(ProjectionPlots.heatMap(pairs.summary(), m));
    }
    return draft.show(
        new Evidence.Table(
            "The t-values at each N",
            "Every " + noun + " is counted, with no sampling.",
            List.of("N", "Mean t", "Worst t", "Baseline's mean t", "Baseline's worst t"),
            IntStream.rangeClosed(1, scans.maxM()).mapToObj(this::row).toList()));
  }

  private List<String> row(int m) {
    long[] ours = scans.scan().histogram(m);
    Optional<long[]> theirs = baseline(m).map(scan -> scan.histogram(m));
    return List.of(
        "2^" + m,
        mean(ours),
        worst(ours),
        theirs.map(DistributionCheck::mean).orElse("–"),
        theirs.map(this::worst).orElse("–"));
  }

  private Optional<NetScan> baseline(int m) {
    return scans.reference().covering(scans.dimension(), m);
  }

  private static String mean(long[] counts) {
    double sum = IntStream.range(0, counts.length).mapToLong(t -> t * counts[t]).sum();
    return Text.number(sum / LongStream.of(counts).sum());
  }

  private String worst(long[] counts) {
    int t = counts.length - 1;
    return Text.format("%d (%s)", t, Text.count(counts[t], noun));
  }
}
