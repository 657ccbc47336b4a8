package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.List;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.sobol.Violation;

/** Tells the reader where a comparison did not have two full sides. */
final class CoverageNotes {
  private CoverageNotes() {}

  static List<String> notes(ScanComparison scans, int margin) {
    List<String> notes = new ArrayList<>();
    for (GateInput side : List.of(scans.candidate(), scans.baseline())) {
      if (side instanceof GateInput.Net net) {
        notes.addAll(net.notes());
      }
    }
    if (scans.maxM() < Excess.MAX_M) {
      notes.add(
          Text.format(
              "Only the first 2^%d points of %s are known, so m = %d to %d was not judged.",
              scans.maxM(), scans.candidate().name(), scans.maxM() + 1, Excess.MAX_M));
    }
    scans.projections().leftOut(scans.dimension()).ifPresent(notes::add);
    addBaselineNotes(scans, notes);
    int horizon = scans.reference().horizon(scans.dimension(), scans.maxM(), margin);
    if (horizon < scans.dimension()) {
      notes.add(
          Text.format(
              "From dimension %,d on, the baseline itself has %ss so near the worst possible t"
                  + " that no valid row there can have an excess of %d. The other rules still apply.",
              horizon + 1, scans.projections().noun(), margin));
    }
    return notes;
  }

  private static void addBaselineNotes(ScanComparison scans, List<String> notes) {
    GateInput baseline = scans.baseline();
    if (baseline.dimension() < Math.min(scans.dimension(), JoeKuo.DIMENSIONS)) {
      notes.add(
          Text.format(
              "The baseline ends at dimension %,d. Later dimensions were held against %s.",
              baseline.dimension(), GateInput.Table.BUILT_IN.name()));
    }
    int reach = Math.max(baseline.dimension(), JoeKuo.DIMENSIONS);
    if (scans.dimension() > reach) {
      notes.add(
          Text.format(
              "No baseline reaches past dimension %,d. Later dimensions were held against the"
                  + " worst up to there.",
              reach));
    }
    if (baseline.columns() < scans.maxM()) {
      notes.add(
          Text.format(
              "Only the first 2^%d points of the baseline are known. Larger N was held against %s.",
              baseline.columns(), GateInput.Table.BUILT_IN.name()));
    }
    if (!baseline.builtIn() && baseline instanceof GateInput.Table table) {
      List<Violation> faults =
          table.table().first(Math.min(table.dimension(), scans.dimension())).faults();
      if (!faults.isEmpty()) {
        notes.add(
            Text.format(
                "The baseline is itself invalid, which may make the gate lenient (%s). Impossible"
                    + " numbers in it were read as the nearest valid ones.",
                faults.get(0)));
      }
    }
  }
}
