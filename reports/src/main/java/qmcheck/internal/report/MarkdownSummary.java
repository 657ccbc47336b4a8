package qmcheck.internal.report;

import static qmcheck.internal.report.Markdown.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import qmcheck.internal.report.wording.ComparisonMatrix;
import qmcheck.internal.report.wording.FindingGroup;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** summary.md, for a CI job's summary page or a comment on a pull request. */
final class MarkdownSummary {
  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");
  private final ReportWording wording;

  private MarkdownSummary(ReportWording wording) {
    this.wording = wording;
  }

  static String of(Result result) {
    MarkdownSummary summary = new MarkdownSummary(ReportWording.of(result));
    summary.verdict(result);
    if (result.members().isEmpty()) {
      FindingGroup.in(result).forEach(summary::group);
      summary.folded(result, Status.SKIPPED);
      summary.folded(result, Status.PASS);
    } else {
      summary.matrix(result);
      result.members().forEach(summary::member);
    }
    if (!result.setup().command().isEmpty()) {
      summary.blocks.add("To repeat the whole run:");
      summary.blocks.add(Markdown.command(result.setup().command()));
    }
    return summary.blocks.toString();
  }

  private void verdict(Result result) {
    String badge = badge(result.verdict().status());
    blocks.add("## " + badge + ": " + wording.document() + ", " + text(result.subject().name()));
    blocks.add(text(result.headline()));
    String recognisedAs = result.subject().recognisedAs();
    if (recognisedAs != null) {
      blocks.add("Recognised as: " + text(recognisedAs));
    }
    if (result.members().isEmpty()) {
      blocks.add(wording.totals(result.checks()) + ".");
    }
    ReportWording.notes(result).forEach(note -> blocks.add("> " + text(note)));
  }

  private void group(FindingGroup group) {
    Finding finding = group.finding();
    String name = text(group.title()) + " (" + text(group.ids()) + ")";
    blocks.add("### " + badge(finding.status()) + ": " + name).add(text(finding.summary()));
    list(
        wording.details(finding).stream()
            .map(detail -> "**" + detail.label() + ":** " + text(detail.text()))
            .toList());
    if (!group.symptoms().isEmpty()) {
      blocks.add("Its symptoms in other checks:");
      list(group.symptoms().stream().map(symptom -> text(FindingGroup.line(symptom))).toList());
    }
    if (finding.command() != null) {
      blocks.add(Markdown.command(finding.command()));
    }
  }

  private void folded(Result result, Status status) {
    List<Finding> findings = ReportWording.withStatus(result, status);
    if (findings.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", "Id", "Summary"));
    for (Finding finding : findings) {
      rows.add(List.of(badge(finding.status()), text(finding.id()), text(finding.summary())));
    }
    String title = Text.count(findings.size(), wording.noun()) + " " + wording.outcome(status);
    blocks.add("<details><summary>" + title + "</summary>");
    blocks.add(Markdown.table(rows)).add("</details>");
  }

  private void matrix(Result comparison) {
    List<String> head = new ArrayList<>(List.of("Check"));
    comparison.members().forEach(member -> head.add(text(member.subject().name())));
    List<List<String>> rows = new ArrayList<>(List.of(head));
    for (ComparisonMatrix.Row row : ComparisonMatrix.of(comparison)) {
      List<String> cells = new ArrayList<>(List.of(text(row.id())));
      row.cells().forEach(cell -> cells.add(cell.map(f -> badge(f.status())).orElse("not run")));
      rows.add(cells);
    }
    blocks.add(Markdown.table(rows));
  }

  private void member(Result member) {
    String badge = badge(member.verdict().status());
    blocks.add("### " + badge + ": " + text(member.subject().name()));
    blocks.add(text(member.headline())).add(ReportWording.of(member).totals(member.checks()) + ".");
    member.notes().forEach(note -> blocks.add("> " + text(note)));
    list(FindingGroup.in(member).stream().map(this::oneLine).toList());
  }

  private String oneLine(FindingGroup group) {
    Finding finding = group.finding();
    return badge(finding.status()) + " " + text(group.ids() + ": " + group.summary());
  }

  private void list(List<String> items) {
    if (!items.isEmpty()) {
      blocks.add("- " + String.join("\n- ", items));
    }
  }

  private String badge(Status status) {
    return ReportWording.symbol(status) + " " + wording.word(status).toUpperCase(Locale.ROOT);
  }
}
