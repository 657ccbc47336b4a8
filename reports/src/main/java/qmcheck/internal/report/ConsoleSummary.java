package qmcheck.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.internal.report.wording.EstimateTable;
import qmcheck.internal.report.wording.FigureTable;
import qmcheck.internal.report.wording.FindingGroup;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/** A result for the terminal: findings, skips and key figures, and the verdict last. */
public final class ConsoleSummary {
  private static final int LABEL_WIDTH = 9;
  private static final int MIN_WIDTH = 40;
  private static final int MAX_TEXT_LENGTH = 2_000;

  private final StringBuilder out = new StringBuilder();
  private final ReportWording wording;
  private final int width;
  private final boolean colour;

  private ConsoleSummary(ReportWording wording, int width, boolean colour) {
    this.wording = wording;
    this.width = Math.max(MIN_WIDTH, width);
    this.colour = colour;
  }

  /**
   * Returns the summary, which ends in a line break and is safe to print as it is.
   *
   * @param width the terminal's columns; only a command or a single word runs past them
   * @param colour whether to colour the status words with ANSI codes
   */
  public static String of(Result result, int width, boolean colour) {
    ConsoleSummary summary = new ConsoleSummary(ReportWording.of(result), width, colour);
    summary.subject(result.subject());
    if (result.members().isEmpty()) {
      FindingGroup.in(result).forEach(summary::group);
      summary.skips(ReportWording.withStatus(result, Status.SKIPPED));
      summary.notApplicable(ReportWording.notApplicable(result));
    } else {
      result.members().forEach(summary::member);
    }
    summary.keyFigures(FigureTable.of(result));
    EstimateTable.of(result).ifPresent(summary::estimates);
    summary.verdict(result);
    return summary.out.toString();
  }

  private void subject(Result.Subject subject) {
    String description = subject.description().isBlank() ? "" : ": " + subject.description();
    wrap(0, "", TerminalText.line(subject.name() + description));
    if (subject.recognisedAs() != null) {
      wrap(0, "Recognised as: ", subject.recognisedAs());
    }
  }

  private void group(FindingGroup group) {
    Finding finding = group.finding();
    row(
        finding.status(),
        group.title() + " [" + group.ids() + "]" + ReportWording.acceptance(finding));
    wrap(LABEL_WIDTH, "", finding.summary());
    for (ReportWording.Detail detail : wording.details(finding)) {
      wrap(LABEL_WIDTH, Text.format("%-10s ", detail.label() + ":"), detail.text());
    }
    for (Finding symptom : group.symptoms()) {
      wrap(LABEL_WIDTH, "Symptom:   ", FindingGroup.line(symptom));
    }
    if (finding.command() != null) {
      // Left whole, so that it can be copied.
      out.append(" ".repeat(LABEL_WIDTH)).append("Repeat:    ");
      out.append(TerminalText.line(finding.command())).append('\n');
    }
  }

  private void skips(List<Finding> skipped) {
    if (skipped.isEmpty()) {
      return;
    }
    row(Status.SKIPPED, Text.count(skipped.size(), wording.noun()) + ", not tested");
    Map<String, String> idsByReason =
        skipped.stream()
            .collect(
                Collectors.groupingBy(
                    Finding::summary,
                    LinkedHashMap::new,
                    Collectors.mapping(Finding::id, Collectors.joining(", "))));
    idsByReason.forEach((reason, ids) -> wrap(LABEL_WIDTH, "- ", ids + ": " + reason));
  }

  private void notApplicable(List<Finding> findings) {
    if (!findings.isEmpty()) {
      out.append('\n');
      wrap(0, "", wording.notApplicableLine(findings) + ".");
    }
  }

  private void keyFigures(FigureTable table) {
    if (table.rows().isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Key figure"), table.columns().stream()).toList());
    // The explanation of each figure, by the number of the last line that the figure takes.
    Map<Integer, String> explanations = new HashMap<>();
    for (FigureTable.Row row : table.rows()) {
      rows.add(line(row.figure().title(), row, ConsoleSummary::cell));
      if (row.cells().stream().anyMatch(cell -> !cell.range().isEmpty())) {
        rows.add(line("  range", row, FigureTable.Cell::range));
      }
      if (row.cells().stream().anyMatch(FigureTable.Cell::leftOut)) {
        rows.add(line("", row, cell -> cell.leftOut() ? cell.place() : ""));
      }
      explanations.put(rows.size() - 1, row.explanation());
    }
    List<List<String>> blocks = ConsoleTable.blocks(rows, width);
    for (int b = 0; b < blocks.size(); b++) {
      out.append('\n');
      for (int i = 0; i < rows.size(); i++) {
        String line = blocks.get(b).get(i);
        out.append(line.isEmpty() ? "" : line + "\n");
        String explanation = explanations.get(i);
        if (b == 0 && explanation != null) {
          wrap(4, "", explanation);
        }
      }
    }
    boolean ranked = !table.rows().get(0).figure().ranks().isEmpty();
    wrap(0, "", table.legend() + (ranked ? " * marks the best, and = any other tie." : ""));
  }

  private void estimates(EstimateTable table) {
    if (table.rows().size() > 1) {
      for (List<String> block : ConsoleTable.blocks(table.rows(), width, EstimateTable.WIDEST)) {
        out.append('\n').append(String.join("\n", block)).append('\n');
      }
      wrap(0, "", table.legend());
    }
    out.append('\n');
    wrap(0, "", table.inputs());
  }

  private static List<String> line(
      String name, FigureTable.Row row, Function<FigureTable.Cell, String> text) {
    return Stream.concat(Stream.of(name), row.cells().stream().map(text)).toList();
  }

  private static String cell(FigureTable.Cell cell) {
    return cell.value() + (cell.best() ? " *" : cell.place().startsWith("tie") ? " =" : "");
  }

  private void member(Result member) {
    String totals = ReportWording.of(member).totals(member.checks());
    row(member.verdict().status(), member.subject().name() + " (" + totals + ")");
    for (FindingGroup group : FindingGroup.in(member)) {
      Finding finding = group.finding();
      String label = Text.format("%-6s", finding.status().word());
      wrap(
          LABEL_WIDTH,
          label,
          group.ids() + ReportWording.acceptance(finding) + ": " + group.summary());
    }
    if (member.verdict() == Verdict.SKIPPED) {
      wrap(LABEL_WIDTH, "", member.headline());
    }
    member.notes().forEach(note -> wrap(LABEL_WIDTH, "note  ", note));
  }

  private void verdict(Result result) {
    if (!ReportWording.notes(result).isEmpty()) {
      out.append('\n');
      ReportWording.notes(result).forEach(note -> wrap(0, "Note: ", note));
    }
    row(result.verdict().status(), result.headline());
    if (result.members().isEmpty()) {
      wrap(LABEL_WIDTH, "", wording.totals(result.checks()));
    }
    if (!result.advice().isEmpty()) {
      wrap(0, Text.format("%-9s", wording.adviceLabel() + ":"), String.join(" ", result.advice()));
    }
  }

  private void row(Status status, String text) {
    out.append('\n');
    String word = wording.word(status).toUpperCase(Locale.ROOT);
    int start = out.length();
    wrap(0, word + " ".repeat(LABEL_WIDTH - word.length()), TerminalText.line(text));
    if (colour) {
      out.insert(start + word.length(), "\033[0m").insert(start, ansi(status));
    }
  }

  private static String ansi(Status status) {
    return switch (status) {
      case PASS -> "\033[1;32m";
      case WARN -> "\033[1;33m";
      case FAIL, ERROR -> "\033[1;31m";
      case SKIPPED -> "\033[1m";
    };
  }

  private void wrap(int indent, String label, String text) {
    String safe = TerminalText.safe(TerminalText.clipped(text, MAX_TEXT_LENGTH)).strip();
    out.append(TerminalText.wrapped(" ".repeat(indent) + label, safe, width));
  }
}
