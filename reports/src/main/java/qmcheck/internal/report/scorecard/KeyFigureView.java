package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.b;
import static j2html.TagCreator.br;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.i;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import j2html.tags.specialized.TrTag;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.report.wording.FigureTable;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/** Draws the key figures: a tile for each in a run, and a ranked table in a comparison. */
final class KeyFigureView {
  private KeyFigureView() {}

  static DomContent tiles(Result run) {
    return iff(
        !run.keyFigures().isEmpty(),
        div(each(run.keyFigures(), KeyFigureView::tile))
            .withClass("figures")
            .withId("key-figures"));
  }

  private static DomContent tile(KeyFigure figure) {
    double longest =
        Stream.of(figure.value(), figure.sobol(), figure.random())
            .filter(Objects::nonNull)
            .mapToDouble(x -> x)
            .max()
            .orElseThrow();
    String direction =
        figure.better() == KeyFigure.Better.LOWER ? "Lower is better" : "Higher is better";
    KeyFigure.Interval interval = figure.interval();
    String margin =
        interval == null
            ? null
            : Text.format(
                "%s at 95%%, over %s", FigureTable.margin(figure).strip(), interval.over());
    String facts =
        Stream.of(figure.scope(), figure.detail(), margin)
            .filter(fact -> fact != null && !fact.isEmpty())
            .collect(Collectors.joining("; "));
    return div(
        h3(InlineMarkup.of(figure.title())),
        p(InlineMarkup.of(figure.meaning() + ". " + direction + ".")).withClass("meaning"),
        div(
                bar("This one", figure, figure.value(), longest),
                bar("Sobol'", figure, figure.sobol(), longest),
                bar("Random", figure, figure.random(), longest))
            .withClass("bars"),
        div(
            p(Objects.requireNonNullElse(figure.standing(), "")).withClass("standing"),
            iff(figure.range() != null, p("Single integrands: " + FigureTable.range(figure)))),
        p(InlineMarkup.of(facts)).withClass("scope"));
  }

  private static DomContent bar(
      String name, KeyFigure figure, @Nullable Double value, double longest) {
    if (value == null) {
      return each();
    }
    String width = "width:" + Math.round(100 * value / longest) + "%";
    return p(
        span(name + " "), span(i().withStyle(width)), b(InlineMarkup.of(figure.format(value))));
  }

  /** Returns the table of a comparison, under a head that names the members and their verdicts. */
  static DomContent ranking(Result comparison, TrTag head, DomContent verdicts) {
    FigureTable table = FigureTable.of(comparison);
    DomContent rows = each(verdicts, each(table.rows(), KeyFigureView::row));
    return div(
            TableView.scrolling("Key figures by generators", head, rows),
            p(table.legend()).withClass("scope"))
        .withClasses("matrix", "ranking")
        .withId("key-figures");
  }

  private static DomContent row(FigureTable.Row row) {
    DomContent name =
        th(
                b(InlineMarkup.of(row.figure().title())),
                br(),
                small(InlineMarkup.of(row.explanation())))
            .attr("scope", "row");
    return tr(name, each(row.cells(), KeyFigureView::cell));
  }

  private static DomContent cell(FigureTable.Cell cell) {
    List<String> notes = cell.notes();
    DomContent under = each(notes, (i, note) -> small((i == 0 && cell.best() ? "★ " : "") + note));
    // A browser would break a margin after its slash, so the value and the margin are kept whole.
    DomContent value =
        each(
            List.of(cell.value().split("(?<= )(?=×/÷|±)", -1)),
            part -> span(InlineMarkup.of(part)));
    return td(value, br(), under).withCondClass(cell.best(), "best");
  }
}
