package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.br;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.List;
import qmcheck.internal.report.wording.FindingGroup;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** What a reviewer needs in ten seconds: the subject, the verdict, what is wrong, the command. */
final class FirstScreen {
  private static final int LONG_NAME = 40;

  private FirstScreen() {}

  static DomContent of(Result result) {
    Result.Subject subject = result.subject();
    return header(
        p(ReportWording.of(result).document()).withClass("kicker"),
        h1(subject.name()).withCondClass(subject.name().length() > LONG_NAME, "long"),
        iff(!subject.description().isBlank(), p(subject.description()).withClass("lead")),
        recognition(subject),
        div(verdict(result), rows(result), notes(result)).withClass("overview"),
        SetupView.command("Repeat", result.setup().command()));
  }

  static DomContent recognition(Result.Subject subject) {
    String recognisedAs = subject.recognisedAs();
    return recognisedAs == null
        ? each()
        : p(span("Recognised as "), strong(recognisedAs)).withClass("recognised");
  }

  static DomContent notes(Result result) {
    return each(
        ReportWording.notes(result),
        note -> p(strong("Note: "), InlineMarkup.of(note)).withClass("note"));
  }

  private static DomContent verdict(Result result) {
    ReportWording wording = ReportWording.of(result);
    Status status = result.verdict().status();
    DomContent word =
        h2(
            iff(result.kind() == Result.Kind.COMPARE, small("Worst verdict: ")),
            span(ReportWording.symbol(status)).attr("aria-hidden", "true"),
            text(" " + wording.verdict(result)));
    return div(
            word, div(p(InlineMarkup.of(result.headline())).withClass("headline"), totals(result)))
        .withClasses("verdict", status.word());
  }

  /** One tile for each finding, so that the proportions show before a word is read. */
  private static DomContent totals(Result result) {
    if (result.kind() == Result.Kind.COMPARE) {
      return each(); // Its headline counts the members already.
    }
    FindingView view = FindingView.of(result);
    DomContent strip = span(each(result.checks(), view::tile)).withClass("strip");
    return p(strip, text(" "), span(view.wording().totals(result.checks()))).withClass("totals");
  }

  private static DomContent rows(Result result) {
    FindingView view = FindingView.of(result);
    List<DomContent> rows =
        switch (result.kind()) {
          case RUN, GATE, REPRODUCE ->
              FindingGroup.in(result).stream().map(group -> row(group, view)).toList();
          case COMPARE -> ComparisonSections.verdictRows(result);
        };
    return iff(!rows.isEmpty(), ul().with(rows).withClass("rows"));
  }

  private static DomContent row(FindingGroup group, FindingView view) {
    Finding finding = group.finding();
    return row(
        view.badge(finding.status()),
        view.link(finding, InlineMarkup.of(group.title())),
        group.summary());
  }

  static DomContent row(DomContent badge, DomContent link, String summary) {
    return li(badge, text(" "), link, br(), span(InlineMarkup.of(summary)));
  }
}
