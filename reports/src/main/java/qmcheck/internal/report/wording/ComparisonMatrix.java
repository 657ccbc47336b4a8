package qmcheck.internal.report.wording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** Lays out a comparison as checks by members. */
public final class ComparisonMatrix {
  private ComparisonMatrix() {}

  /** One check, with a cell for each member; the cell is empty if that member did not run it. */
  public record Row(String id, String title, List<Optional<Finding>> cells) {}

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
