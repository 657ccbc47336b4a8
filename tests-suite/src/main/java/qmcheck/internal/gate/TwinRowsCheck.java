package qmcheck.internal.gate;

import java.util.List;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.gate.TwinRows.Twin;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.projection.EmptyBoxes;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairPlot;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Fails a candidate that brings in {@link TwinRows}, as a pasted row does. */
final class TwinRowsCheck {

  private TwinRowsCheck() {}

  static Finding.Draft of(ScanComparison scans) {
    List<Twin> twins = scans.twins();
    int limit = TwinRows.limit(scans.dimension());
    if (!twins.isEmpty()) {
      return fail(scans, twins).figure("twins", twins.size());
    }
    if (scans.candidate().columns() < limit) {
      return Finding.skipped(
          Text.format(
              "Telling twins among %,d dimensions takes 2^%d points.", scans.dimension(), limit));
    }
    return Finding.pass(
            Text.format(
                "No two dimensions%s share more leading direction numbers than chance explains, unless they do in the baseline. At dimension %,d that is %d.",
                scans.projections().allPairs() ? "" : " of a window", scans.dimension(), limit - 1))
        .figure("twins", 0);
  }

  private static Finding.Draft fail(ScanComparison scans, List<Twin> twins) {
    Twin twin = twins.get(0);
    int[] axes = {twin.first(), twin.second()};
    List<Integer> named = twins.stream().map(each -> each.second() + 1).toList();
    String others =
        Text.format(
            " In all, %,d have an earlier twin: %s.", named.size(), Listing.dimensions(named));
    String summary =
        Text.format(
            "The first %,d points are the same in %s.%s",
            1L << twin.shared(), scans.name(axes), twins.size() == 1 ? "" : others);
    GeneratingMatrices matrices = scans.scan().matrices();
    int m = Math.min(twin.shared(), Excess.MAX_M);
    NetProjection pair = new NetProjection(matrices, axes, m, TValues.of(matrices, m, axes).t());
    return Finding.fail(summary)
        .measured(
            twin.shared() + " leading direction numbers in common",
            "fewer than " + TwinRows.limit(twin.second() + 1))
        .witness(
            EmptyBoxes.of(pair).orElseThrow().witness()
                + Listing.runnersUp(
                    twins,
                    each ->
                        Text.dimensions(each.first(), each.second())
                            + ", which share "
                            + each.shared()))
        .cause(
            Text.format(
                "They share their first %d direction numbers, which chance does not explain. That happens when initial values are pasted, or filled in with a constant.",
                twin.shared()),
            scans.remedy())
        .figure("firstDimension", twin.first() + 1)
        .figure("secondDimension", twin.second() + 1)
        .figure("shared", twin.shared())
        .show(NetPairPlot.of(pair, "Twins"))
        .show(
            Listing.of(
                "Twin rows",
                "Each dimension is listed with its first twin.",
                List.of("Pair", "Direction numbers in common"),
                twins,
                each ->
                    List.of(
                        scans.name(each.first(), each.second()), Integer.toString(each.shared()))));
  }
}
