package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.List;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** The body of a reproduction, which is read like a paper: all open, and in the given order. */
final class ExperimentSections {
  private ExperimentSections() {}

  static List<Section> of(Result result) {
    FindingView view = FindingView.of(result);
    DomContent contents = ul(each(result.checks(), f -> entry(f, view))).withClass("contents");
    String lead = "Each sets our figure beside the paper's, and says whether the two agree.";
    return List.of(
        new Section("contents", "Contents", "", contents),
        new Section("experiments", "Experiments", lead, view.cards(result.checks(), true)));
  }

  private static DomContent entry(Finding finding, FindingView view) {
    return li(
        view.badge(finding.status()),
        text(" "),
        view.link(finding, InlineMarkup.of(finding.title())));
  }
}
