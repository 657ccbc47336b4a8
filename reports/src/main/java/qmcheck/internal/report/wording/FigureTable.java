package qmcheck.internal.report.wording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/**
 * The key figures as a table: a row for each figure, and a column for each member of a comparison,
 * or for the generator and its two references.
 *
 * @param sizes sentences on members that were measured otherwise than the rest, or nothing
 */
public record FigureTable(List<String> columns, List<Row> rows, String sizes) {
  private static final String BEST = "best";
  private static final String NOT_RANKED = "not ranked";
  private static final Cell NONE = Cell.of("–");

  /** One figure. In a comparison it is the best member's, and the scope is the commonest. */
  public record Row(KeyFigure figure, String scope, List<Cell> cells) {
    /** Returns what the figure means and where it was measured. */
    public String explanation() {
      return figure.meaning() + (scope.isEmpty() ? "" : " (" + scope + ")") + ".";
    }
  }

  /**
   * One value, with its margin.
   *
   * @param range from the least to the greatest of the values in a mean, or nothing
   * @param place such as "best", "tied 2nd", "not ranked"; empty where there is no ranking
   * @param remark what else belongs to it
   */
  public record Cell(String value, String range, String place, String remark) {
    static Cell of(String value) {
      return new Cell(value, "", "", "");
    }

    static Cell of(KeyFigure figure, String place, String remark) {
      String value = figure.format(figure.value()) + margin(figure);
      return new Cell(value, FigureTable.range(figure), place, remark);
    }

    public boolean best() {
      return place.endsWith(BEST);
    }

    public boolean leftOut() {
      return place.equals(NOT_RANKED);
    }

    /** Returns the place, the range and the remark, where there are any. */
    public List<String> notes() {
      return Stream.of(place, range, remark).filter(note -> !note.isEmpty()).toList();
    }
  }

  public static FigureTable of(Result result) {
    if (result.members().isEmpty()) {
      return new FigureTable(
          List.of("This generator", "Sobol'", "Random"),
          result.keyFigures().stream().map(FigureTable::ofRun).toList(),
          "");
    }
    return new FigureTable(
        result.members().stream().map(member -> member.subject().name()).toList(),
        result.keyFigures().stream().map(figure -> ofComparison(figure, result.members())).toList(),
        sizes(result));
  }

  /** Returns how to read the table's margins and places. */
  public String legend() {
    List<Cell> cells = rows.stream().flatMap(row -> row.cells.stream()).toList();
    String direction = "Lower is better, except for counts of points, gains and indices.";
    String margins =
        cells.stream().anyMatch(cell -> cell.value.contains("±") || cell.value.contains("÷"))
            ? " A margin (±, ×/÷) is a 95% interval over randomizations."
            : "";
    String ranges =
        cells.stream().anyMatch(cell -> !cell.range.isEmpty())
            ? " A range (… to …) spans the single integrands in a mean."
            : "";
    String ties =
        cells.stream().anyMatch(cell -> cell.place.startsWith("tie"))
            ? " Values within noise of each other, or linked by a chain of such, are tied."
            : "";
    return direction + margins + ranges + ties + sizes;
  }

  /** Says where members were measured, on the first figure on which they differ in that. */
  private static String sizes(Result comparison) {
    for (KeyFigure best : comparison.keyFigures()) {
      String usual = usualScope(best, comparison.members());
      List<String> others = new ArrayList<>();
      for (Result member : comparison.members()) {
        ownFigure(member, best)
            .filter(own -> !own.scope().equals(usual))
            .ifPresent(own -> others.add(member.subject().name() + " (" + own.scope() + ")"));
      }
      if (best.size() != null && !others.isEmpty()) {
        return Text.format(
            " Measured otherwise than the rest: %s. Near sizes are ranked by each one's ratio to Sobol' at its own size; other dimensions and far sizes are not ranked.",
            String.join(", ", others));
      }
    }
    return "";
  }

  /** Returns the scope that most of the ranked members have. */
  private static String usualScope(KeyFigure best, List<Result> members) {
    List<String> scopes = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      if (best.ranks().get(i) > 0) {
        ownFigure(members.get(i), best).ifPresent(own -> scopes.add(own.scope()));
      }
    }
    return scopes.stream()
        .max(Comparator.comparingInt(scope -> Collections.frequency(scopes, scope)))
        .orElse(best.scope());
  }

  private static Optional<KeyFigure> ownFigure(Result member, KeyFigure best) {
    return member.keyFigures().stream().filter(own -> own.id().equals(best.id())).findFirst();
  }

  private static Row ofRun(KeyFigure figure) {
    String remark =
        Stream.of(figure.standing(), figure.detail())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; "));
    Cell own = Cell.of(figure, "", remark);
    return new Row(
        figure,
        figure.scope(),
        List.of(own, reference(figure, figure.sobol()), reference(figure, figure.random())));
  }

  private static Cell reference(KeyFigure figure, @Nullable Double value) {
    return value == null ? NONE : Cell.of(figure.format(value));
  }

  private static Row ofComparison(KeyFigure best, List<Result> members) {
    String scope = usualScope(best, members);
    List<Cell> cells = new ArrayList<>();
    for (Result member : members) {
      int rank = best.ranks().get(cells.size());
      cells.add(ownFigure(member, best).map(own -> ranked(own, rank, best, scope)).orElse(NONE));
    }
    return new Row(best, scope, cells);
  }

  private static Cell ranked(KeyFigure own, int rank, KeyFigure best, String usualScope) {
    boolean usual = own.scope().equals(usualScope);
    if (rank < 1) {
      return usual ? Cell.of(own, "", "") : Cell.of(own, NOT_RANKED, own.scope());
    }
    KeyFigure.Size size = own.size();
    String remark = usual || size == null ? "" : "at " + Text.count(size.points(), "point");
    if (best.ranks().stream().allMatch(other -> other <= 1)) {
      return Cell.of(own, "tie", remark);
    }
    String tied = Collections.frequency(best.ranks(), rank) > 1 ? "tied " : "";
    return Cell.of(own, tied + (rank == 1 ? BEST : ordinal(rank)), remark);
  }

  /** Returns "2.3 to 15,000", or nothing. */
  public static String range(KeyFigure figure) {
    KeyFigure.Range range = figure.range();
    return range == null ? "" : figure.format(range.low()) + " to " + figure.format(range.high());
  }

  /** Returns " ±3%", or nothing. An interval is symmetric in log, so a wide one is " ×/÷2". */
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
