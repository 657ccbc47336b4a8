package qmcheck.internal.battery;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import qmcheck.internal.result.Finding;

/** Marks the findings that the user already knows of, by the id of a check, a group or a cause. */
record Acceptance(List<String> ids) {
  /** Returns the findings, with the known ones and their symptoms accepted. */
  List<Finding> mark(List<Finding> findings) {
    Set<String> known =
        findings.stream()
            .filter(f -> ids.stream().anyMatch(id -> names(id, f)))
            .map(Finding::id)
            .collect(Collectors.toSet());
    return findings.stream()
        .map(f -> known.contains(f.id()) || known.contains(f.symptomOf()) ? f.asAccepted() : f)
        .toList();
  }

  /** Returns a note for each id that is mistyped, or whose defect is gone. */
  List<String> notes(List<Finding> findings) {
    return ids.stream()
        .filter(id -> findings.stream().noneMatch(f -> names(id, f)))
        .map(id -> "--accept " + id + " matches no finding of this run, and had no effect.")
        .toList();
  }

  private static boolean names(String id, Finding finding) {
    return finding.status().gravity() > 0
        && (finding.id().equals(id)
            || finding.id().startsWith(id + ".")
            || id.equals(finding.causeId()));
  }
}
