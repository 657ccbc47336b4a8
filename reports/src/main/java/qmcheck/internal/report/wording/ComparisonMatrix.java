package qmcheck.internal.report.wording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** Lays out a comparison as checks by members. */
public final class ComparisonMatrix {
  private ComparisonMatrix() {}

  /** One check, with a cell for each member; the cell is empty if that member did not run it. */
  public record Row(String id, String title, List<Optional<Finding>> cells) {
    /** Returns whether the check gives no reason to prefer a member: each passed, if it applies. */
    public boolean uneventful() {
      return cells.stream()
          .allMatch(
              cell -> cell.filter(f -> f.status() == Status.PASS || f.notApplicable()).isPresent());
    }
  }

  /** Returns the line under which so many uneventful rows are folded. */
  public static String folded(int rows) {
    return Text.count(rows, "check") + " with no finding for any generator";
  }

  /** Returns a row for every check that any member has, in the order first met. */
  public static List<Row> of(Result comparison) {
    Map<String, String> titles = new LinkedHashMap<>();
    for (Result member : comparison.members()) {
      member.checks().forEach(finding -> titles.putIfAbsent(finding.id(), finding.title()));
    }
    return titles.entrySet().stream().map(e -> row(comparison, e.getKey(), e.getValue())).toList();
  }

  private static Row row(Result comparison, String id, String title) {
    return new Row(
        id,
        title,
        comparison.members().stream()
            .map(member -> member.checks().stream().filter(f -> f.id().equals(id)).findFirst())
            .toList());
  }
}
