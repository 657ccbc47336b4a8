package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.report.wording.EstimateTable;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/** The first screen of an integration: the answer, its two plots, and the estimates. */
final class IntegrationView {
  private IntegrationView() {}

  /** The verdict, with its findings, goes first only if something failed. */
  static DomContent of(Result result, Integration integration, DomContent verdict) {
    boolean failed = result.verdict() == Verdict.FAIL;
    DomContent plots = div(EvidenceLayout.of(integration.plots())).withClass("measured");
    return div(
            iff(failed, verdict),
            answer(result.advice()),
            iff(!integration.plots().isEmpty(), plots),
            iff(!failed, verdict),
            figures(new EstimateTable(integration)),
            FirstScreen.notes(result))
        .withClass("overview");
  }

  private static DomContent answer(List<String> advice) {
    return div(each(
            IntStream.range(0, advice.size())
                .<DomContent>mapToObj(
                    i -> p(InlineMarkup.of(advice.get(i))).withCondClass(i == 0, "headline"))))
        .withClasses("verdict", "choice", "answer");
  }

  private static DomContent figures(EstimateTable table) {
    List<List<String>> rows = table.rows();
    Evidence.Table estimates =
        new Evidence.Table("Estimates", table.legend(), rows.get(0), rows.subList(1, rows.size()));
    return div(iff(rows.size() > 1, TableView.of(estimates)), p(InlineMarkup.of(table.inputs())))
        .withClass("measured");
  }
}
