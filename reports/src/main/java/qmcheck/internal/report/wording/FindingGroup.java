package qmcheck.internal.report.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/**
 * An error, failure or warning, with its duplicates.
 *
 * @param repeats later findings that say just the same, as all do when a generator will not start
 * @param symptoms the findings that this one explains
 */
public record FindingGroup(Finding finding, List<Finding> repeats, List<Finding> symptoms) {

  private record Statement(
      Status status, boolean counts, String summary, List<ReportWording.Detail> details) {}

  /** Returns the errors, then the failures, then the warnings, each in the order they were made. */
  public static List<FindingGroup> in(Result result) {
    Map<Statement, List<Finding>> alike = new LinkedHashMap<>();
    for (Finding finding : Finding.gravestFirst(result.checks())) {
      List<ReportWording.Detail> details = ReportWording.of(result).statements(finding);
      Statement statement =
          new Statement(finding.status(), finding.counts(), finding.summary(), details);
      alike.computeIfAbsent(statement, key -> new ArrayList<>()).add(finding);
    }
    return alike.values().stream()
        .map(
            same ->
                new FindingGroup(same.get(0), same.subList(1, same.size()), symptoms(result, same)))
        .toList();
  }

  private static List<Finding> symptoms(Result result, List<Finding> roots) {
    return ReportWording.worstFirst(result).stream()
        .filter(finding -> roots.stream().anyMatch(root -> root.id().equals(finding.symptomOf())))
        .toList();
  }

  /** Returns a symptom in a line, with its status and id. */
  public static String line(Finding symptom) {
    return Text.format(
        "%s (%s): %s",
        symptom.id(),
        symptom.status().word() + ReportWording.acceptance(symptom),
        symptom.summary());
  }

  /** Returns the finding's summary, and how many symptoms it has. */
  public String summary() {
    return finding.summary()
        + (symptoms.isEmpty()
            ? ""
            : Text.format(" Its symptoms show in %s.", Text.count(symptoms.size(), "other check")));
  }

  /** Returns the finding's title, and how many say the same. */
  public String title() {
    return finding.title()
        + (repeats.isEmpty() ? "" : Text.format(", and %,d more", repeats.size()));
  }

  /** Returns the finding's id, followed by those of its repeats. */
  public String ids() {
    return finding.id() + repeats.stream().map(f -> ", " + f.id()).collect(Collectors.joining());
  }
}
