package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.small;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import j2html.tags.specialized.TrTag;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** Tables that scroll inside themselves, so that the page never does. */
final class TableView {
  /** A figure, perhaps with a sign before it or a short unit after it, or a mark for none. */
  private static final Pattern FIGURE = Pattern.compile("[-+−±<>≤≥≈~ ]{0,3}\\d.{0,22}|[-–—∞]?|n/a");

  private static final int LONGEST_UNWRAPPED = 28;

  private static final int ROWS_IN_VIEW = 15;

  private TableView() {}

  static DomContent of(Evidence.Table table) {
    List<String> styles =
        IntStream.range(0, table.columns().size()).mapToObj(i -> style(table, i)).toList();
    TrTag head = tr();
    for (int i = 0; i < styles.size(); i++) {
      head.with(
          th(InlineMarkup.of(table.columns().get(i)))
              .attr("scope", "col")
              .withClass(styles.get(i)));
    }
    return figure(
            h3(
                InlineMarkup.of(table.title()),
                iff(
                    table.rows().size() > ROWS_IN_VIEW,
                    small(" (" + Text.count(table.rows().size(), "row") + ")"))),
            scrolling(
                table.title(),
                head,
                each(
                    table.rows(),
                    row -> row(row, styles).withCondClass(differs(table, row), "warn"))),
            figcaption(InlineMarkup.of(table.caption())))
        .withClass("tabular");
  }

  /** The old attributes keep the cells apart where CSS is blocked. */
  static DomContent scrolling(String name, DomContent head, DomContent rows) {
    return div(table(thead(head), tbody(rows)).attr("border", 1).attr("cellpadding", 4))
        .withClass("scroll")
        .attr("role", "region")
        .attr("aria-label", name)
        .withTabindex(0);
  }

  /** The one row in thirty that disagrees with a paper should not have to be searched for. */
  private static boolean differs(Evidence.Table table, List<String> row) {
    int column = table.columns().indexOf("Agrees");
    return column >= 0 && column < row.size() && row.get(column).equals("no");
  }

  private static TrTag row(List<String> cells, List<String> styles) {
    TrTag row = tr();
    for (int i = 0; i < Math.min(cells.size(), styles.size()); i++) {
      row.with(td(InlineMarkup.of(cells.get(i))).withClass(styles.get(i)));
    }
    return row;
  }

  private static String style(Evidence.Table table, int column) {
    List<String> cells =
        table.rows().stream().filter(row -> column < row.size()).map(r -> r.get(column)).toList();
    if (cells.stream().anyMatch(cell -> cell.length() > LONGEST_UNWRAPPED)) {
      return "prose";
    }
    long figures = cells.stream().filter(cell -> FIGURE.matcher(cell).matches()).count();
    return column > 0 && 2 * figures > cells.size() ? "number" : "name";
  }
}
