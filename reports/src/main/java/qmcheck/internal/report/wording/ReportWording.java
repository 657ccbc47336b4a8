package qmcheck.internal.report.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/** How one kind of result is put into words. */
public record ReportWording(Result.Kind kind) {
  /** The order in which findings are shown. */
  private static final List<Status> WORST_FIRST =
      List.of(Status.ERROR, Status.FAIL, Status.WARN, Status.SKIPPED, Status.PASS);

  /** One labelled part of a finding. */
  public record Detail(String label, String text) {}

  public static ReportWording of(Result result) {
    return new ReportWording(result.kind());
  }

  /** Returns whether the run was told to fail on a warning, and has one or worse. */
  public static boolean failsOnWarning(Result result) {
    // A comparison with a source that was not judged does not show the others' warnings.
    return Stream.concat(Stream.of(result), result.members().stream())
            .anyMatch(one -> one.verdict().compareTo(Verdict.WARN) >= 0)
        && result.setup().settings().contains(new Result.Setting(Result.Setting.FAIL_ON, "warn"));
  }

  /** Returns the result's notes, and why a mere warning failed the build if it did. */
  public static List<String> notes(Result result) {
    List<String> notes = new ArrayList<>(result.notes());
    if (result.verdict() != Verdict.FAIL && failsOnWarning(result)) {
      notes.add("Under --fail-on warn, a warning counts as a failure.");
    }
    return notes;
  }

  /** Returns all findings, by status and then in the order they were made. */
  public static List<Finding> worstFirst(Result result) {
    return result.checks().stream()
        .sorted(Comparator.comparingInt(finding -> WORST_FIRST.indexOf(finding.status())))
        .toList();
  }

  /** Returns the findings with a status, leaving out the checks that do not apply. */
  public static List<Finding> withStatus(Result result, Status status) {
    return result.checks().stream()
        .filter(f -> f.status() == status && !f.notApplicable())
        .toList();
  }

  public static List<Finding> notApplicable(Result result) {
    return result.checks().stream().filter(Finding::notApplicable).toList();
  }

  /** Returns the one line that stands for the checks that do not apply. */
  public String notApplicableLine(List<Finding> findings) {
    return Text.count(findings.size(), noun())
        + (findings.size() == 1 ? " does" : " do")
        + " not apply to this source";
  }

  /** Returns a sign that tells the statuses apart without colour. */
  public static String symbol(Status status) {
    return switch (status) {
      case PASS -> "✓";
      case WARN -> "▲";
      case FAIL -> "✕";
      case ERROR -> "!";
      case SKIPPED -> "–";
    };
  }

  /** Returns what the document is called. */
  public String document() {
    return switch (kind) {
      case RUN -> "qmcheck scorecard";
      case COMPARE -> "qmcheck comparison";
      case GATE -> "qmcheck gate";
      case REPRODUCE -> "qmcheck reproduction";
      case INTEGRATE -> "qmcheck integration";
    };
  }

  /** Returns the label of the advice. */
  public String adviceLabel() {
    return kind == Result.Kind.INTEGRATE ? "Answer" : "Next";
  }

  /** Returns what one of the result's findings is about. */
  public String noun() {
    return switch (kind) {
      case RUN, GATE, INTEGRATE -> "check";
      case COMPARE -> "generator";
      case REPRODUCE -> "experiment";
    };
  }

  public String word(Status status) {
    if (!reproduction()) {
      return status.word();
    }
    return switch (status) {
      case PASS -> "agrees";
      case WARN -> "differs";
      case SKIPPED -> "unjudged";
      case FAIL, ERROR -> status.word();
    };
  }

  public String word(Finding finding) {
    return finding.notApplicable() ? "n/a" : word(finding.status()) + acceptance(finding);
  }

  /** Returns what follows the status of a finding that was accepted, and otherwise nothing. */
  public static String acceptance(Finding finding) {
    return finding.counts() ? "" : ", accepted";
  }

  /** Returns the word for a whole result. A reproduction in which something differs is mixed. */
  public String verdict(Result result) {
    return reproduction() && result.verdict() == Verdict.WARN
        ? "mixed"
        : word(result.verdict().status());
  }

  /** Returns, for example, "25 checks: 1 failed, 2 warned, 22 passed". */
  public String totals(List<Finding> findings) {
    StringJoiner counts = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Status status : WORST_FIRST) {
      long count =
          findings.stream()
              .filter(f -> f.status() == status && !f.notApplicable() && f.counts())
              .count();
      if (count > 0) {
        counts.add(Text.format("%,d %s", count, outcome(status)));
      }
    }
    long accepted = findings.stream().filter(f -> !f.counts()).count();
    if (accepted > 0) {
      counts.add(Text.format("%,d accepted", accepted));
    }
    long others = findings.stream().filter(Finding::notApplicable).count();
    if (others > 0) {
      counts.add(Text.format("%,d not applicable", others));
    }
    return Text.count(findings.size(), noun()) + counts;
  }

  /** Returns the parts that a finding has besides its summary and its command. */
  public List<Detail> details(Finding finding) {
    List<Detail> details = statements(finding);
    add(details, "Explain", explainCommand(finding));
    return details;
  }

  /** Returns those parts that say something of the subject. */
  List<Detail> statements(Finding finding) {
    List<Detail> details = new ArrayList<>();
    add(details, reproduction() ? "Ours" : "Measured", finding.measured());
    add(details, reproduction() ? "The paper" : "Threshold", finding.threshold());
    add(details, "Witness", finding.witness());
    add(details, reproduction() ? "Reason" : "Cause", finding.cause());
    add(details, reproduction() ? "Advice" : "Remedy", finding.remedy());
    return details;
  }

  /** A plugin's check is not in the manual. */
  private @Nullable String explainCommand(Finding finding) {
    boolean documented =
        (kind == Result.Kind.RUN || kind == Result.Kind.GATE)
            && !finding.id().startsWith("plugin.");
    return documented && finding.status().gravity() > 0 && finding.symptomOf() == null
        ? "qmcheck explain " + Objects.requireNonNullElse(finding.causeId(), finding.id())
        : null;
  }

  /** Returns what findings of this status did: "passed", "ended in error". */
  public String outcome(Status status) {
    return switch (status) {
      case PASS -> reproduction() ? "agreed with the paper" : "passed";
      case WARN -> reproduction() ? "did not fully reproduce" : "warned";
      case FAIL -> "failed";
      case ERROR -> "ended in error";
      case SKIPPED -> reproduction() ? "not judged" : "skipped";
    };
  }

  private boolean reproduction() {
    return kind == Result.Kind.REPRODUCE;
  }

  private static void add(List<Detail> details, String label, @Nullable String text) {
    if (text != null && !text.isBlank()) {
      details.add(new Detail(label, text));
    }
  }
}
