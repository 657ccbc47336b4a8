package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.br;
import static j2html.TagCreator.code;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import j2html.tags.specialized.ATag;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/**
 * Draws the findings of one result, and links to them.
 *
 * @param scope what their anchors start with; each member of a comparison has its own
 */
record FindingView(ReportWording wording, String scope) {
  private static final Pattern NOT_IN_ANCHOR = Pattern.compile("[^A-Za-z0-9.-]");

  static FindingView of(Result result) {
    return new FindingView(ReportWording.of(result), "check");
  }

  DomContent badge(Status status) {
    return badge(status, wording.word(status));
  }

  DomContent badge(Finding finding) {
    return badge(finding.status(), wording.word(finding));
  }

  private static DomContent badge(Status status, String word) {
    return strong(span(ReportWording.symbol(status)).attr("aria-hidden", "true"), text(" " + word))
        .withClasses("badge", status.word());
  }

  /** Returns the checks that do not apply, folded under one line. */
  DomContent notApplicable(List<Finding> findings) {
    return iff(
        !findings.isEmpty(), fold(wording.notApplicableLine(findings), cards(findings, false)));
  }

  static DomContent fold(String line, DomContent content) {
    return details(summary(line), content).withClass("fold");
  }

  ATag link(Finding finding, DomContent content) {
    return a(content).withHref("#" + anchor(finding));
  }

  DomContent tile(Finding finding) {
    String name = finding.title() + ": " + wording.word(finding);
    return link(finding, text(ReportWording.symbol(finding.status())))
        .withClass(finding.status().word())
        .withTitle(name)
        .attr("aria-label", name);
  }

  DomContent cards(List<Finding> findings, boolean open) {
    return div(each(findings, finding -> card(finding, open)));
  }

  /** The anchor is on the folded part, because a browser unfolds only what hides a target. */
  DomContent card(Finding finding, boolean open) {
    DomContent heading =
        summary(
            badge(finding),
            text(" "),
            b(InlineMarkup.of(finding.title())),
            br(),
            span(InlineMarkup.of(finding.summary())).withClass("says"),
            text(" "),
            small(evidenceCounts(finding.evidence())));
    String command = finding.command();
    DomContent body =
        div(
                facts(finding),
                EvidenceLayout.of(finding.evidence()),
                command == null
                    ? p(strong("Id: "), code(finding.id())).withClass("command")
                    : SetupView.command("Repeat this " + wording.noun(), command))
            .withId(anchor(finding));
    return details(heading, body)
        .withCondOpen(open)
        .withClasses("finding", finding.status().word());
  }

  private DomContent facts(Finding finding) {
    List<ReportWording.Detail> details = wording.details(finding);
    return iff(
        !details.isEmpty(),
        dl(each(details, detail -> each(dt(detail.label()), dd(InlineMarkup.of(detail.text())))))
            .withClass("facts"));
  }

  /** Says what a folded card holds, so that a reader can find a plot without opening them all. */
  private static String evidenceCounts(List<Evidence> evidence) {
    long tables = evidence.stream().filter(Evidence.Table.class::isInstance).count();
    StringJoiner evidenceCounts = new StringJoiner(", ");
    if (evidence.size() > tables) {
      evidenceCounts.add(Text.count(evidence.size() - tables, "plot"));
    }
    if (tables > 0) {
      evidenceCounts.add(Text.count(tables, "table"));
    }
    return evidenceCounts.toString();
  }

  /** Different ids give different anchors, whatever a plugin has put in them. */
  private String anchor(Finding finding) {
    return scope
        + "-"
        + NOT_IN_ANCHOR
            .matcher(finding.id())
            .replaceAll(match -> Text.format("_%x_", match.group().codePointAt(0)));
  }
}
