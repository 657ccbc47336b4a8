package qmcheck.internal.gate.repair;

import java.util.List;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable.Row;

/** How a search for a repair ended. */
public sealed interface RepairResult {

  /**
   * Rows that make the gate accept the table; none if it does already.
   *
   * @param offending how many projections failed the gate
   * @param noun the word for one of them
   * @param fewest whether it is proven that fewer rows would not do
   */
  record Found(List<Row> rows, long offending, String noun, boolean fewest)
      implements RepairResult {
    /** Returns what was done, in a sentence. */
    public String summary() {
      if (rows.isEmpty()) {
        return "No row had to change.";
      }
      String pairs = offending == 0 ? "" : " to mend " + Text.count(offending, "offending " + noun);
      String least = fewest && rows.size() > 1 ? ", and no fewer would do" : "";
      return "Changed " + Text.count(rows.size(), "row") + pairs + least + ".";
    }
  }

  /** No repair, with the reason in sentences. */
  record NotFound(String reason) implements RepairResult {}
}
