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

  static List<String> notes(PairComparison pairs, int margin) {
    List<String> notes = new ArrayList<>();
    for (GateInput side : List.of(pairs.candidate(), pairs.baseline())) {
      if (side instanceof GateInput.Net net) {
        notes.addAll(net.notes());
      }
    }
    if (pairs.maxM() < Excess.MAX_M) {
      notes.add(
          Text.format(
              "Only the first 2^%d points of %s are known, so m = %d to %d was not judged.",
              pairs.maxM(), pairs.candidate().name(), pairs.maxM() + 1, Excess.MAX_M));
    }
    addBaselineNotes(pairs, notes);
    int horizon = pairs.reference().horizon(pairs.dimension(), pairs.maxM(), margin);
    if (horizon < pairs.dimension()) {
      notes.add(
          Text.format(
              "From dimension %,d on, the baseline itself has pairs so near the worst possible t"
                  + " that no valid row there can have an excess of %d.",
              horizon + 1, margin));
    }
    return notes;
  }

  private static void addBaselineNotes(PairComparison pairs, List<String> notes) {
    GateInput baseline = pairs.baseline();
    if (baseline.dimension() < Math.min(pairs.dimension(), JoeKuo.DIMENSIONS)) {
      notes.add(
          Text.format(
              "The baseline ends at dimension %,d. Later dimensions were held against %s.",
              baseline.dimension(), GateInput.Table.BUILT_IN.name()));
    }
    int reach = Math.max(baseline.dimension(), JoeKuo.DIMENSIONS);
    if (pairs.dimension() > reach) {
      notes.add(
          Text.format(
              "No baseline reaches past dimension %,d. Later dimensions were held against the"
                  + " worst pairs up to there.",
              reach));
    }
    if (baseline.columns() < pairs.maxM()) {
      notes.add(
          Text.format(
              "Only the first 2^%d points of the baseline are known. Larger N was held against %s.",
              baseline.columns(), GateInput.Table.BUILT_IN.name()));
    }
    if (!baseline.builtIn() && baseline instanceof GateInput.Table table) {
      List<Violation> faults =
          RowsCheck.faults(table.first(Math.min(table.dimension(), pairs.dimension())));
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
