package qmcheck.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Gathers the rows and plots of one experiment, and words its finding. */
final class ExperimentResult {
  private static final int MOST_NAMED = 3;

  private final List<Row> rows = new ArrayList<>();
  private final List<Evidence> evidence = new ArrayList<>();
  private String method = "";
  private @Nullable String unjudged;

  void add(Row row) {
    rows.add(row);
  }

  /** Adds a row, with the known reason why a sequence's points differ from the paper's. */
  void add(Sequence sequence, Row row) {
    rows.add(row.explainedBy(sequence.difference()));
  }

  void show(Evidence shown) {
    evidence.add(shown);
  }

  /** Says how the experiment was run, and above all what the paper leaves open. */
  void method(String sentences) {
    method = sentences;
  }

  /** Says why this experiment only shows its figures. */
  void leaveUnjudged(String reason) {
    unjudged = reason;
  }

  Finding.Draft draft() {
    if (unjudged != null) {
      return Finding.skipped(unjudged).show(evidence);
    }
    List<Row> differing = rows.stream().filter(row -> !row.agrees()).toList();
    Finding.Draft draft = differing.isEmpty() ? Finding.pass(agreement()) : warning(differing);
    Row leading = (differing.isEmpty() ? rows : differing).get(0);
    return draft
        .measured(leading.ours() + " (" + leading.quantity() + ")", leading.paper())
        .show(table())
        .show(evidence);
  }

  private String agreement() {
    return Text.format("Agrees with the paper in %s.", Text.count(rows.size(), "comparison"));
  }

  private Finding.Draft warning(List<Row> differing) {
    String named =
        differing.stream()
            .limit(MOST_NAMED)
            .map(row -> row.quantity() + " (paper " + row.paper() + ", ours " + row.ours() + ")")
            .collect(Collectors.joining("; "));
    String summary =
        Text.format(
            "%d of %d comparisons agree. Not reproduced: %s%s.",
            rows.size() - differing.size(),
            rows.size(),
            named,
            differing.size() > MOST_NAMED
                ? "; and " + (differing.size() - MOST_NAMED) + " more"
                : "");
    List<String> reasons = new ArrayList<>();
    differing.stream().map(Row::reason).filter(Objects::nonNull).distinct().forEach(reasons::add);
    long unexplained = differing.stream().filter(row -> row.reason() == null).count();
    if (unexplained > 0) {
      reasons.add(Text.format("No reason is known for %s.", Text.count(unexplained, "row")));
    }
    return Finding.warn(summary)
        .cause(String.join(" ", reasons), "Check the rows that differ before quoting them.");
  }

  private Evidence.Table table() {
    return new Evidence.Table(
        "The paper and qmcheck",
        method,
        List.of("Quantity", "Paper", "Ours", "Allowed", "Agrees"),
        rows.stream().map(Row::cells).toList());
  }
}
