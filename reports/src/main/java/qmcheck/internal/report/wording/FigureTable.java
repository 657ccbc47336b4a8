package qmcheck.internal.report.wording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/**
 * The key figures as a table: a row for each figure, and a column for each member of a comparison,
 * or for the generator and its two references.
 */
public record FigureTable(List<String> columns, List<Row> rows) {
  private static final Cell NONE = new Cell("–", "", false, "");

  /** One figure. In a comparison it is the best member's. */
  public record Row(KeyFigure figure, List<Cell> cells) {
    /** Returns what the figure means and where it was measured. */
    public String explanation() {
      return figure.meaning() + (figure.scope().isEmpty() ? "" : " (" + figure.scope() + ")") + ".";
    }
  }

  /**
   * One value, with its margin.
   *
   * @param place such as "best", "tied 2nd"; empty where there is no ranking
   * @param remark why it is not ranked, or what else belongs to it
   */
  public record Cell(String value, String place, boolean best, String remark) {}

  public static FigureTable of(Result result) {
    if (result.members().isEmpty()) {
      return new FigureTable(
          List.of("This generator", "Sobol'", "Random"),
          result.keyFigures().stream().map(FigureTable::ofRun).toList());
    }
    return new FigureTable(
        result.members().stream().map(member -> member.subject().name()).toList(),
        result.keyFigures().stream()
            .map(figure -> ofComparison(figure, result.members()))
            .toList());
  }

  /** Returns how to read the table's margins and places. */
  public String legend() {
    List<Cell> cells = rows.stream().flatMap(row -> row.cells.stream()).toList();
    String direction = "Lower is better, except for counts of points and indices.";
    String margins =
        cells.stream().anyMatch(cell -> cell.value.contains("±") || cell.value.contains("÷"))
            ? " A margin (±, ×/÷) is a 95% interval over seeds or blocks."
            : "";
    return direction
        + margins
        + (cells.stream().anyMatch(cell -> cell.place.startsWith("tie"))
            ? " Values within noise are tied."
            : "");
  }

  private static Row ofRun(KeyFigure figure) {
    String remark =
        Stream.of(figure.standing(), figure.detail())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; "));
    Cell own = new Cell(withMargin(figure), "", false, remark);
    return new Row(
        figure,
        List.of(own, reference(figure, figure.sobol()), reference(figure, figure.random())));
  }

  private static Cell reference(KeyFigure figure, @Nullable Double value) {
    return value == null ? NONE : new Cell(figure.format(value), "", false, "");
  }

  private static Row ofComparison(KeyFigure best, List<Result> members) {
    List<Cell> cells = new ArrayList<>();
    for (Result member : members) {
      int rank = best.ranks().get(cells.size());
      cells.add(
          member.keyFigures().stream()
              .filter(own -> own.id().equals(best.id()))
              .findFirst()
              .map(own -> ranked(own, rank, best))
              .orElse(NONE));
    }
    return new Row(best, cells);
  }

  private static Cell ranked(KeyFigure own, int rank, KeyFigure best) {
    if (rank < 1) {
      return new Cell(
          withMargin(own),
          "",
          false,
          own.scope().equals(best.scope()) ? "" : "not ranked: " + own.scope());
    }
    if (best.ranks().stream().allMatch(other -> other <= 1)) {
      return new Cell(withMargin(own), "tie", false, "");
    }
    String tied = Collections.frequency(best.ranks(), rank) > 1 ? "tied " : "";
    return new Cell(withMargin(own), tied + (rank == 1 ? "best" : ordinal(rank)), rank == 1, "");
  }

  private static String withMargin(KeyFigure figure) {
    return figure.format(figure.value()) + margin(figure);
  }

  /**
   * Returns " ±3%", or nothing. An interval is symmetric in the logarithm, so a wide one is "
   * ×/÷2".
   */
  public static String margin(KeyFigure figure) {
    KeyFigure.Interval interval = figure.interval();
    if (interval == null) {
      return "";
    }
    double factor = interval.high() / figure.value();
    return factor < 1.3
        ? Text.format(" ±%d%%", (long) Math.ceil(100 * (factor - 1)))
        : " ×/÷" + Text.number(factor, 2);
  }

  private static String ordinal(int rank) {
    int last = rank % 100 / 10 == 1 ? 0 : rank % 10;
    return rank + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
