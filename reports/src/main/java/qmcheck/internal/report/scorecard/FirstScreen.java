package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.a;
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
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.internal.report.wording.FindingGroup;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/**
 * What a reviewer needs in ten seconds: the subject, the verdict, what to do, and the key figures.
 */
final class FirstScreen {
  private static final int LONG_NAME = 40;

  private FirstScreen() {}

  static DomContent of(Result result) {
    Result.Subject subject = result.subject();
    return header(
        p(ReportWording.of(result).document()).withClass("kicker"),
        h1(subject.name()).withCondClass(subject.name().length() > LONG_NAME, "long"),
        div(
                iff(!subject.description().isBlank(), p(subject.description()).withClass("lead")),
                recognition(subject))
            .withClass("about"),
        result.members().isEmpty() || result.advice().isEmpty() ? overview(result) : choice(result),
        SetupView.command("Repeat", result.setup().command()));
  }

  private static DomContent overview(Result result) {
    Integration integration = result.integration();
    if (integration != null) {
      return IntegrationView.of(result, integration, each(verdict(result), rows(result)));
    }
    DomContent overview =
        div(verdict(result), rows(result), advice(result), notes(result)).withClass("overview");
    return each(overview, iff(result.members().isEmpty(), KeyFigureView.tiles(result)));
  }

  /** A comparison opens with what to prefer, and the figures behind that. */
  private static DomContent choice(Result comparison) {
    DomContent choice =
        div(
            p(InlineMarkup.of(String.join(" ", comparison.advice()))).withClass("headline"),
            p(InlineMarkup.of(comparison.headline())).withClass("totals"));
    return div(
            div(choice).withClasses("verdict", "choice"),
            ComparisonSections.ranking(comparison),
            rows(comparison),
            notes(comparison))
        .withClass("overview");
  }

  static DomContent advice(Result result) {
    String steps = String.join(" ", result.advice());
    return iff(
        !steps.isEmpty(), p(strong("Next: "), InlineMarkup.of(steps)).withClasses("note", "next"));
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
    List<Finding> applying = result.checks().stream().filter(f -> !f.notApplicable()).toList();
    DomContent strip = span(each(applying, view::tile)).withClass("strip");
    return p(strip, text(" "), span(view.wording().totals(result.checks()))).withClass("totals");
  }

  private static DomContent rows(Result result) {
    FindingView view = FindingView.of(result);
    Stream<DomContent> groups = FindingGroup.in(result).stream().map(group -> row(group, view));
    List<DomContent> rows =
        switch (result.kind()) {
          case RUN, GATE, INTEGRATE ->
              Stream.concat(groups, untested(result, view).stream()).toList();
          case REPRODUCE -> groups.toList();
          case COMPARE -> ComparisonSections.verdictRows(result);
        };
    return iff(!rows.isEmpty(), ul().with(rows).withClass("rows"));
  }

  /**
   * One row names the checks that apply and could not run, since the verdict says nothing of them.
   */
  private static Optional<DomContent> untested(Result result, FindingView view) {
    List<Finding> skipped = ReportWording.withStatus(result, Status.SKIPPED);
    if (skipped.isEmpty()) {
      return Optional.empty();
    }
    DomContent link = a(Text.count(skipped.size(), "check") + " not run").withHref("#skipped");
    String titles = skipped.stream().map(Finding::title).collect(Collectors.joining("; "));
    return Optional.of(
        row(
            view.badge(Status.SKIPPED),
            link,
            titles + (skipped.size() == 1 ? ". " + skipped.get(0).summary() : ".")));
  }

  private static DomContent row(FindingGroup group, FindingView view) {
    Finding finding = group.finding();
    return row(
        view.badge(finding), view.link(finding, InlineMarkup.of(group.title())), group.summary());
  }

  static DomContent row(DomContent badge, DomContent link, String summary) {
    return li(badge, text(" "), link, br(), span(InlineMarkup.of(summary)));
  }
}
