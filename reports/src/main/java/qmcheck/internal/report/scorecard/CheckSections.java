package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import qmcheck.internal.report.wording.FindingGroup;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** The body of a run or a gate: what went wrong, open, and then the rest, folded. */
final class CheckSections {
  private static final int MAX_KEY_PLOTS = 9;

  private CheckSections() {}

  static List<Section> of(Result result) {
    FindingView view = FindingView.of(result);
    List<FindingGroup> groups = FindingGroup.in(result);
    List<Finding> skipped = ReportWording.withStatus(result, Status.SKIPPED);
    List<Finding> passed = ReportWording.withStatus(result, Status.PASS);
    List<DomContent> keyPlots = keyPlots(passed, view);
    List<Section> sections = new ArrayList<>();
    if (!groups.isEmpty()) {
      sections.add(new Section("findings", "Findings", "", div(each(groups, s -> cards(s, view)))));
    }
    if (!keyPlots.isEmpty()) {
      String lead = "The leading plots of checks that passed. Each check holds the rest.";
      sections.add(new Section("plots", "Key plots", lead, EvidenceLayout.gallery(keyPlots)));
    }
    if (!skipped.isEmpty()) {
      String lead = "These were not tested, and count for nothing.";
      sections.add(new Section("skipped", "Skipped", lead, view.cards(skipped, false)));
    }
    List<Finding> others = ReportWording.notApplicable(result);
    if (!passed.isEmpty()) {
      String lead = "Open a check for what it measured, its threshold and its evidence.";
      sections.add(new Section("passed", "Passed", lead, view.cards(passed, false)));
    }
    if (!others.isEmpty()) {
      sections.add(new Section("not-applicable", "Not applicable", "", view.notApplicable(others)));
    }
    return sections;
  }

  private static DomContent cards(FindingGroup group, FindingView view) {
    return each(
        view.card(group.finding(), true),
        each(group.repeats(), repeat -> view.card(repeat, false)),
        iff(
            !group.symptoms().isEmpty(),
            div(p("Its symptoms in other checks:"), view.cards(group.symptoms(), false))
                .withClass("symptoms")));
  }

  /**
   * A check shows its most telling plot first. Scatters stay folded, being ten times the bytes, and
   * square plots go last, so that plots in a row are about as high as each other.
   */
  private static List<DomContent> keyPlots(List<Finding> passed, FindingView view) {
    return passed.stream()
        .flatMap(
            finding ->
                finding.evidence().stream()
                    .filter(shown -> shown instanceof Evidence.Curves || square(shown))
                    .limit(1)
                    .map(shown -> new KeyPlot(finding, shown)))
        .limit(MAX_KEY_PLOTS)
        .sorted(Comparator.comparing(key -> square(key.shown())))
        .map(key -> key.figure(view))
        .toList();
  }

  private static boolean square(Evidence shown) {
    return shown instanceof Evidence.HeatMap || shown instanceof Evidence.Spectrum;
  }

  private record KeyPlot(Finding finding, Evidence shown) {
    DomContent figure(FindingView view) {
      DomContent source = view.link(finding, InlineMarkup.of("See: " + finding.title()));
      return EvidenceLayout.captioned(shown, EvidenceLayout.plot(shown), source);
    }
  }
}
