package qmcheck.internal.report;

import static qmcheck.internal.report.Markdown.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import qmcheck.internal.report.wording.ComparisonMatrix;
import qmcheck.internal.report.wording.EstimateTable;
import qmcheck.internal.report.wording.FigureTable;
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
    summary.keyFigures(FigureTable.of(result));
    EstimateTable.of(result).ifPresent(summary::estimates);
    if (result.members().isEmpty()) {
      FindingGroup.in(result).forEach(summary::group);
      summary.skipped(ReportWording.withStatus(result, Status.SKIPPED));
      List<Finding> passed = ReportWording.withStatus(result, Status.PASS);
      summary.folded(summary.counted(passed, Status.PASS), passed);
      List<Finding> others = ReportWording.notApplicable(result);
      summary.folded(summary.wording.notApplicableLine(others), others);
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
    if (!result.advice().isEmpty()) {
      blocks.add("**" + wording.adviceLabel() + ":** " + text(String.join(" ", result.advice())));
    }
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
    blocks.add("### " + badge(finding) + ": " + name).add(text(finding.summary()));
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

  private void keyFigures(FigureTable table) {
    if (table.rows().isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Key figure", table.columns().stream().map(Markdown::text)));
    for (FigureTable.Row row : table.rows()) {
      String name = "**" + text(row.figure().title()) + ":** " + text(row.explanation());
      rows.add(row(name, row.cells().stream().map(MarkdownSummary::cell)));
    }
    blocks.add(Markdown.table(rows)).add(text(table.legend()));
  }

  private void estimates(EstimateTable table) {
    if (table.rows().size() > 1) {
      List<List<String>> cells =
          table.rows().stream().map(row -> row.stream().map(Markdown::text).toList()).toList();
      blocks.add(Markdown.table(cells)).add(text(table.legend()));
    }
    blocks.add(text(table.inputs()));
  }

  private static String cell(FigureTable.Cell cell) {
    String remark = String.join("; ", cell.notes());
    String words = text(cell.value() + (remark.isEmpty() ? "" : " (" + remark + ")"));
    return cell.best() ? "**" + words + "**" : words;
  }

  private void skipped(List<Finding> findings) {
    if (!findings.isEmpty()) {
      blocks.add("### " + counted(findings, Status.SKIPPED)).add(table(findings));
    }
  }

  private String counted(List<Finding> findings, Status status) {
    return Text.count(findings.size(), wording.noun()) + " " + wording.outcome(status);
  }

  private void folded(String title, List<Finding> findings) {
    if (!findings.isEmpty()) {
      fold(title, table(findings));
    }
  }

  private void fold(String title, String content) {
    blocks.add("<details><summary>" + title + "</summary>").add(content).add("</details>");
  }

  private String table(List<Finding> findings) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", "Id", "Summary"));
    findings.forEach(f -> rows.add(List.of(badge(f), text(f.id()), text(f.summary()))));
    return Markdown.table(rows);
  }

  private void matrix(Result comparison) {
    List<ComparisonMatrix.Row> all = ComparisonMatrix.of(comparison);
    List<ComparisonMatrix.Row> folded =
        all.stream().filter(ComparisonMatrix.Row::uneventful).toList();
    if (folded.size() < all.size()) {
      blocks.add(matrix(comparison, all.stream().filter(row -> !row.uneventful()).toList()));
    }
    if (!folded.isEmpty()) {
      fold(ComparisonMatrix.folded(folded.size()), matrix(comparison, folded));
    }
  }

  private String matrix(Result comparison, List<ComparisonMatrix.Row> checks) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Check", comparison.members().stream().map(m -> text(m.subject().name()))));
    for (ComparisonMatrix.Row check : checks) {
      rows.add(
          row(
              text(check.id()),
              check.cells().stream().map(cell -> cell.map(this::badge).orElse("not run"))));
    }
    return Markdown.table(rows);
  }

  private static List<String> row(String first, Stream<String> others) {
    return Stream.concat(Stream.of(first), others).toList();
  }

  private String badge(Finding finding) {
    return finding.notApplicable()
        ? wording.word(finding)
        : badge(finding.status()) + ReportWording.acceptance(finding);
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
    return badge(finding) + " " + text(group.ids() + ": " + group.summary());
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
